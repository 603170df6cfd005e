// The rivals that reweight or build their weights from gradients, each against a dense solve of the
// equations in its header.
#include <algorithm>
#include <array>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/slic.hpp>

#include "dense.hpp"
#include "rivals/nlm_wls.hpp"
#include "rivals/rtv.hpp"
#include "rivals/scale_map.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

const SolverOptions kExact{.tolerance = 1e-7};

/// The forward differences along both axes, as matrices. They are 0 in the last column or row.
std::array<Dense, 2> difference_matrices(cv::Size size) {
  const auto along = [&](cv::Point step) {
    return pair_matrix(size, 1, [&](cv::Point i, cv::Point j) {
      return cv::Rect({}, size).contains(i + step) ? int{j == i + step} - int{j == i} : 0;
    });
  };
  return {along({1, 0}), along({0, 1})};
}

/// A Gaussian blur as a matrix, with the border mirrored about its last pixel.
Dense blur_matrix(cv::Size size, double sigma) {
  const auto along = [&](int from, int to, int length) {
    double sum = 0;
    for (int k = -2 * length; k <= 2 * length; ++k) {
      if (cv::borderInterpolate(from + k, length, cv::BORDER_REFLECT_101) == to)
        sum += gaussian(k * k, sigma);
    }
    return sum;
  };
  const Dense weights = pair_matrix(size, size.area(), [&](cv::Point i, cv::Point j) {
    return along(i.x, j.x, size.width) * along(i.y, j.y, size.height);
  });
  return Dense(row_sums(weights).inv() * weights);
}

/// A diagonal matrix of `entry(i)`.
template <class Entry>
Dense diagonal_of(int count, const Entry& entry) {
  Dense matrix = Dense::zeros(count, count);
  for (int i = 0; i < count; ++i) matrix(i, i) = entry(i);
  return matrix;
}

Dense solution_of(const Dense& matrix, const Dense& rhs) { return Dense(matrix.inv() * rhs); }

TEST(Rtv, MatchesADenseSolve) {
  const cv::Mat picture = noisy_step({12, 8}, 3, 1);
  const int count = picture.size().area();
  const std::array<Dense, 2> d = difference_matrices(picture.size());
  const Dense f(as_columns(picture) / 255);
  Dense u = f.clone();
  for (const double sigma : {1.5, 0.75, 0.5}) {
    const Dense across(d[0] * u), down(d[1] * u), blurred(blur_matrix(picture.size(), sigma) * u);
    Dense matrix = Dense::eye(count, count);
    for (const Dense& difference : d) {
      const Dense inherent(difference * blurred);
      const Dense w = diagonal_of(count, [&](int i) {
        double total = 0;
        for (int c = 0; c < 3; ++c) total += std::hypot(across(i, c), down(i, c)) / 3;
        return 1 / (std::max(total, 0.02) *
                    std::max(cv::norm(inherent.row(i), cv::NORM_L1) / 3, 0.001));
      });
      matrix += 0.0002 / 2 * difference.t() * w * difference;
    }
    u = solution_of(matrix, f);
  }
  for (const bool factorise : {true, false}) {
    const cv::Mat result = baselines::relative_total_variation(
        picture, {.lambda = 0.0002, .sigma = 1.5, .iterations = 3, .factorise = factorise});
    EXPECT_LT(max_difference(as_columns(result), 255 * u), 0.02);
  }
}

TEST(ScaleMap, MatchesADenseSolve) {
  const cv::Size size(12, 8);
  const int count = size.area();
  const Problem problem{noisy_step(size, 1, 1), noise(size, 1, 0, 255, 2), {}};
  const baselines::ScaleMapOptions options{.lambda = 0.2, .beta = 2, .rounds = 3, .solver = kExact};
  const std::array<Dense, 2> d = difference_matrices(size);
  const Dense f(as_columns(problem.target) / 255), guide(as_columns(problem.guide) / 255);
  const std::array g{Dense(d[0] * guide), Dense(d[1] * guide)};
  const auto reweighted = [&](const Dense& error) {
    return diagonal_of(count,
                       [&](int i) { return 1 / (std::pow(std::abs(error(i)), 1.1) + 1e-4); });
  };
  std::array<Dense, 2> ratio;  // Takes u to d_k u / g_k.
  Dense smoothness = Dense::zeros(count, count);
  for (int k = 0; k < 2; ++k) {
    ratio[k] = diagonal_of(count,
                           [&](int i) {
                             return (g[k](i) < 0 ? -1 : 1) / std::max(std::abs(g[k](i)), 0.004);
                           }) *
               d[k];
    for (int l = 0; l < 2; ++l) {
      const Dense tensor = diagonal_of(count, [&](int i) {
        const cv::Vec2d normal(-g[1](i), g[0](i));
        return (normal[k] * normal[l] + (k == l ? 0.01 : 0)) / (normal.dot(normal) + 0.02);
      });
      smoothness += options.beta * d[k].t() * tensor * d[l];
    }
  }
  Dense s = Dense::ones(count, 1);
  Dense u = f.clone();
  for (int round = 0; round < options.rounds; ++round) {
    const std::array a{reweighted(Dense(s - ratio[0] * u)), reweighted(Dense(s - ratio[1] * u))};
    s = solution_of(Dense(a[0] + a[1] + smoothness),
                    Dense((a[0] * ratio[0] + a[1] * ratio[1]) * u));
    const Dense data(options.lambda * reweighted(Dense(u - f)));
    const std::array pull{Dense(ratio[0].t() * a[0]), Dense(ratio[1].t() * a[1])};
    u = solution_of(Dense(data + pull[0] * ratio[0] + pull[1] * ratio[1]),
                    Dense(data * f + (pull[0] + pull[1]) * s));
  }
  // Its weights are rounded to bfloat16, so the error is measured against the change.
  const Dense expected(255 * u);
  EXPECT_LT(cv::norm(as_columns(baselines::scale_map(problem, options)), expected),
            0.01 * cv::norm(expected, 255 * f));
}

TEST(NlmWls, MatchesADenseSolve) {
  const cv::Size size(48, 48);  // The least that has several superpixels.
  cv::Mat picture;
  noisy_step(size, 3, 2).convertTo(picture, CV_8U);
  const Prepared input = prepare_depth(noisy_step(size / 3, 1, 1), picture, {.range = Range{}});
  const baselines::NlmWlsOptions options{.local = 0.3,
                                         .nonlocal = 0.02,
                                         .sigma_colour = 8,
                                         .sigma_depth = 6,
                                         .edge_scale = 3,
                                         .solver = kExact};
  const cv::Mat& guide = input.problem.guide;
  const auto slic = cv::ximgproc::createSuperpixelSLIC(guide, cv::ximgproc::SLIC, 24, 25);
  slic->iterate(3);
  cv::Mat_<int> superpixel;
  slic->getLabels(superpixel);
  cv::Mat_<cv::Vec3f> across;
  cv::Mat_<cv::Vec3f> down;
  cv::Sobel(guide, across, CV_32F, 1, 0, 3, 0.125);
  cv::Sobel(guide, down, CV_32F, 0, 1, 3, 0.125);
  cv::Mat_<cv::Vec3f> tensor(size);
  for (int i = 0; i < size.area(); ++i)
    tensor(i) =
        cv::Vec3f(across(i).dot(across(i)), across(i).dot(down(i)), down(i).dot(down(i))) / 3;
  cv::GaussianBlur(tensor, tensor, {}, 1.5);

  const Dense w = pair_matrix(size, 5, [&](cv::Point i, cv::Point j) {
    const cv::Point away = j - i;
    const cv::Vec3f form(away.x * away.x, 2 * away.x * away.y, away.y * away.y);
    const double nonlocal = options.nonlocal * gaussian(away.ddot(away), 2.5) *
                            (gaussian(form.dot(tensor(i)), options.edge_scale) +
                             gaussian(form.dot(tensor(j)), options.edge_scale)) /
                            2;
    if (away.dot(away) != 1) return nonlocal;
    const auto saliency = [&](cv::Point at) {
      return std::pow(cv::sum((away.x != 0 ? across : down)(at))[0] / 3 / options.sigma_colour, 2);
    };
    return nonlocal + options.local *
                          gaussian(mean_square(guide, i, guide, j), options.sigma_colour) *
                          gaussian(mean_square(input.problem.target, i, input.problem.target, j),
                                   options.sigma_depth) *
                          (superpixel(i) == superpixel(j) ? 1 : 0.7) /
                          std::sqrt(1 + saliency(i) + saliency(j));
  });
  Dense matrix = laplacian(w);
  matrix.diag() += 1e-5;
  Dense rhs(1e-5 * as_columns(input.problem.target));
  for (int y = 1; y < size.height; y += 3) {  // At a factor of 3, each sample sits on a pixel.
    for (int x = 1; x < size.width; x += 3) {
      matrix(y * size.width + x, y * size.width + x) += 1;
      rhs(y * size.width + x) = input.samples.at<float>(y / 3, x / 3);
    }
  }
  EXPECT_LT(max_difference(baselines::nlm_wls(input, options), dense_solve(matrix, rhs, size)),
            0.03);
}

}  // namespace
}  // namespace rgif::test
