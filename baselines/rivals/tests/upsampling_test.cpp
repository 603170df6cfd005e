#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc.hpp>

#include "dense.hpp"
#include "rivals/ar.hpp"
#include "rivals/common.hpp"
#include "rivals/generalized.hpp"
#include "rivals/guided.hpp"
#include "rivals/jbu.hpp"
#include "rivals/nlm_wls.hpp"
#include "rivals/rgdr.hpp"
#include "rivals/wls.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace baselines;

/// At a factor of 3, each sample sits on a pixel.
Prepared threefold() {
  return prepare_depth(noisy_step({7, 4}, 1, 1), noisy_step({21, 12}, 3, 2), {.range = Range{}});
}

TEST(Jbu, MatchesItsFormula) {
  const Prepared input = threefold();
  const cv::Mat_<float> result = jbu(input, {0.9, 30});
  for (int y = 0; y < result.rows; ++y) {
    for (int x = 0; x < result.cols; ++x) {
      double sum = 0;
      double total = 0;
      for (int row = std::max(0, y / 3 - 2); row <= std::min(3, y / 3 + 2); ++row) {
        for (int column = std::max(0, x / 3 - 2); column <= std::min(6, x / 3 + 2); ++column) {
          const cv::Point at(3 * column + 1, 3 * row + 1);
          const cv::Point away = at - cv::Point(x, y);
          const double weight =
              gaussian(away.ddot(away) / 9, 0.9) *
              gaussian(mean_square(input.problem.guide, at, input.problem.guide, {x, y}), 30);
          sum += weight * input.samples.at<float>(row, column);
          total += weight;
        }
      }
      EXPECT_NEAR(result(y, x), sum / total, 1e-2);
    }
  }
}

TEST(Guided, MatchesOpenCvAwayFromTheBorder) {
  for (const int guide_channels : {1, 3}) {
    const Problem problem = small_problem({40, 30}, 3, guide_channels);
    cv::Mat expected;
    cv::ximgproc::guidedFilter(problem.guide, problem.target, expected, 3, 20);
    const cv::Rect inside(6, 6, 28, 18);
    EXPECT_LT(max_difference(guided_filter(problem, {3, 20})(inside), expected(inside)), 0.02);
  }
}

TEST(Guided, CutsItsWindowsAtTheBorder) {
  const Problem problem{noise({9, 6}, 1, 0, 255, 1), cv::Mat::zeros(6, 9, CV_32F), {}};
  const Dense box = pair_matrix({9, 6}, 2, [](auto, auto) { return 1; });
  const Dense mean = row_sums(box).inv() * box;
  EXPECT_LT(max_difference(as_columns(guided_filter(problem, {2, 100})),
                           mean * mean * as_columns(problem.target)),
            1e-2);
}

TEST(Wls, MatchesADenseSolve) {
  const Problem problem = small_problem();
  const Dense kappa = pair_matrix({19, 11}, 3, [&](cv::Point i, cv::Point j) {
    return gaussian((i - j).ddot(i - j), 3) *
           gaussian(mean_square(problem.guide, i, problem.guide, j), 8);
  });
  const cv::Mat expected = dense_solve(Dense(Dense::eye(kappa.size()) + 2 * 0.7 * laplacian(kappa)),
                                       as_columns(problem.target), {19, 11});
  EXPECT_LT(max_difference(minimise(problem, wls_as_rgif({0.7, 3, 8})).image, expected), 0.1);
}

TEST(Ar, MatchesADenseSolve) {
  const Prepared input = threefold();
  const cv::Size size = input.problem.target.size();
  cv::Mat_<cv::Vec3f> yuv;
  cv::cvtColor(input.problem.guide, yuv, cv::COLOR_BGR2YUV);
  const auto colour = [&](cv::Point p) {
    return cv::Vec3d(yuv(cv::borderInterpolate(p.y, size.height, cv::BORDER_REFLECT),
                         cv::borderInterpolate(p.x, size.width, cv::BORDER_REFLECT)));
  };
  for (const bool sum_first : {false, true}) {
    Dense a = pair_matrix(size, 4, [&](cv::Point i, cv::Point j) {
      double distance = 0;
      for (int index = 0; index < 49; ++index) {
        const cv::Point k(index % 7 - 3, index / 7 - 3);
        const cv::Vec3d shape = colour(i) - colour(i + k);
        const cv::Vec3d step = colour(i + k) - colour(j + k);
        distance += std::exp(-shape.dot(shape) / (6 * 400)) *
                    (sum_first ? std::pow(step[0] + step[1] + step[2], 2) : step.dot(step));
      }
      return i == j
                 ? 0
                 : std::exp(-distance / (6 * 6400)) *
                       gaussian(mean_square(input.problem.target, i, input.problem.target, j), 9);
    });
    const Dense error = Dense::eye(a.size()) - row_sums(a).inv() * a;
    Dense p = Dense::zeros(a.size());
    Dense rhs = Dense::zeros(a.rows, 1);
    for (int sample = 0; sample < 28; ++sample) {
      const int pixel = (sample / 7 * 3 + 1) * 21 + sample % 7 * 3 + 1;
      p(pixel, pixel) = 1;
      rhs(pixel) = input.samples.at<float>(sample);
    }
    const cv::Mat expected = dense_solve(Dense(p + error.t() * error / 0.5), rhs, size);
    EXPECT_LT(max_difference(autoregressive(input, {0.5, 9, 80, 20, sum_first, 1e-6}), expected),
              0.05);
  }
}

TEST(Rgdr, SweepMatchesItsFormula) {
  const Problem problem = small_problem({34, 9});
  const cv::Mat_<float> b = rgdr_bandwidth(problem.target);
  const Dense w = pair_matrix({34, 9}, 9, [&](cv::Point i, cv::Point j) {
    return gaussian((i - j).ddot(i - j), 9) *
           gaussian(mean_square(problem.guide, i, problem.guide, j), 10) *
           gaussian(mean_square(problem.target, i, problem.target, j), std::min(b(i), b(j)));
  });
  const Dense identity = Dense::eye(w.size());
  const cv::Mat expected =
      dense_solve(Dense(0.05 * identity + 1.9 * row_sums(w)),
                  Dense((0.05 * identity + 1.9 * w) * as_columns(problem.target)), {34, 9});
  EXPECT_LT(max_difference(rgdr(problem, {.sweeps = 1}), expected), 1e-3);
}

TEST(Rgdr, BandwidthOfASquareEqualsThatOfAWiderImage) {
  const cv::Mat wide = noisy_step({50, 49}, 1, 1);
  const cv::Rect inside(0, 0, 30, 49);
  EXPECT_EQ(max_difference(rgdr_bandwidth(wide.colRange(0, 49).clone())(inside),
                           rgdr_bandwidth(wide)(inside)),
            0);
}

TEST(Rgdr, BandwidthFollowsRelativeSmoothness) {
  for (const auto& [slope, bandwidth] :
       {std::pair(0.1, 10), std::pair(1.0, 4), std::pair(2.0, 7), std::pair(4.0, 10)}) {
    cv::Mat_<float> ramp(3, 61);
    for (int x = 0; x < 61; ++x) ramp.col(x).setTo(100 + slope * (x - 30));
    EXPECT_EQ(rgdr_bandwidth(ramp).at<float>(1, 30), bandwidth) << slope;
    // Twice the window sees as much of half the slope.
    EXPECT_EQ(rgdr_bandwidth(ramp / 2 + 50, 14).at<float>(1, 30), bandwidth) << slope;
  }
}

TEST(Generalized, StepMatchesADenseSolve) {
  Problem problem = small_problem();
  cv::normalize(problem.target, problem.target, 0, 255, cv::NORM_MINMAX);
  cv::normalize(problem.guide.reshape(1), problem.guide.reshape(1), 0, 255, cv::NORM_MINMAX);
  const double total = std::pow(1 + 2 * gaussian(1, 2) + 2 * gaussian(4, 2), 2);
  const Dense m = pair_matrix({19, 11}, 2, [&](cv::Point i, cv::Point j) {
    const double step = std::sqrt(mean_square(problem.target, i, problem.target, j)) / 255;
    return i == j ? 0
                  : gaussian((i - j).ddot(i - j), 2) / total *
                        (step <= 0.4 ? 0.5 / std::max(step, 1e-3) : 1e-7);
  });
  const Dense g = pair_matrix({19, 11}, 2, [&](cv::Point i, cv::Point j) {
    return 1 / std::sqrt(cv::norm(problem.guide.at<cv::Vec3f>(i), problem.guide.at<cv::Vec3f>(j),
                                  cv::NORM_L1) /
                             765 +
                         1e-3);
  });
  const cv::Mat expected = dense_solve(Dense(row_sums(m) + 2 * 0.3 * laplacian(Dense(m.mul(g)))),
                                       Dense(m * as_columns(problem.target)), {19, 11});
  EXPECT_LT(mean_difference(generalized_smoothing(problem, {0.3, 0.4, 2, 1, 1}), expected), 0.1);
}

TEST(NlmWls, SharpensAnEdgeThatTheGuideShows) {
  cv::Mat truth(64, 64, CV_32F, cv::Scalar(60));
  truth.colRange(32, 64).setTo(160);
  cv::Mat guide;
  truth.convertTo(guide, CV_8U);
  cv::Mat small;
  cv::resize(truth, small, {8, 8}, 0, 0, cv::INTER_AREA);
  const Prepared input =
      prepare_depth(small + noise({8, 8}, 1, -8, 8, 1), guide, {.range = Range{}});
  EXPECT_LT(mean_difference(nlm_wls(input, {}), truth),
            0.4 * mean_difference(input.problem.target, truth));
}

}  // namespace
}  // namespace rgif::test
