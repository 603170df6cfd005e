#include <map>

#include "dense.hpp"
#include "rivals/adaptive_manifolds.hpp"
#include "rivals/bilateral.hpp"
#include "rivals/bilateral_solver.hpp"
#include "rivals/fgs.hpp"
#include "rivals/l0.hpp"
#include "rivals/reinhard.hpp"
#include "rivals/rolling_guidance.hpp"
#include "rivals/weighted_median.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace baselines;

std::map<std::string, std::function<cv::Mat(const Problem&)>> opencv_smoothers() {
  return {{"adaptive-manifolds", [](const Problem& in) { return adaptive_manifolds(in, {}); }},
          {"bilateral", [](const Problem& in) { return joint_bilateral(in, {}); }},
          {"bilateral-solver", [](const Problem& in) { return bilateral_solver(in, {}); }},
          {"fgs", [](const Problem& in) { return fast_global_smoother(in, {}); }},
          {"l0", [](const Problem& in) { return l0_smoothing(in.target, {}); }},
          {"rolling-guidance",
           [](const Problem& in) {
             return rolling_guidance(in.target, {3, 25});
           }},
          {"weighted-median", [](const Problem& in) { return weighted_median(in, {}); }}};
}

// The identity fails the first expectation, and a plain blur the second.
TEST(OpenCvRivals, RemoveNoiseAndKeepAnEdgeWithAnyNumberOfChannels) {
  const cv::Size size(48, 36);
  for (const int channels : {1, 2, 3, 5}) {
    const auto step = [&](int count) {
      cv::Mat image(size.height, size.width * count, CV_32F, cv::Scalar(50));
      image.colRange(image.cols / 2, image.cols).setTo(200);
      return image.reshape(count);
    };
    const cv::Mat clean = step(channels);
    const Problem problem{
        clean + noise(size, channels, -10, 10, 1), step(3) + noise(size, 3, -1, 1, 2), {}};
    const cv::Rect edge(size.width / 2 - 1, 0, 2, size.height);
    for (const auto& [name, smooth] : opencv_smoothers()) {
      const cv::Mat result = smooth(problem);
      ASSERT_EQ(result.type(), clean.type()) << name;
      EXPECT_LT(mean_difference(result, clean), 0.4 * mean_difference(problem.target, clean))
          << name << " on " << channels;
      EXPECT_LT(mean_difference(result(edge), clean(edge)), 4) << name << " on " << channels;
    }
  }
}

TEST(OpenCvRivals, LeaveAConstantAndTakeATinyImage) {
  for (const auto& [name, smooth] : opencv_smoothers()) {
    Problem problem = small_problem({5, 4});
    EXPECT_LT(max_difference(smooth(problem), problem.target), 45) << name;  // Within its range.
    problem.target.setTo(80);
    EXPECT_EQ(max_difference(smooth(problem), problem.target), 0) << name;
  }
}

// OpenCV's colour distance is the sum of the channels' absolute differences.
TEST(OpenCvRivals, BilateralMatchesItsFormula) {
  const Problem problem = small_problem({36, 34});
  const cv::Point centre(17, 16);
  double sum = 0;
  double total = 0;
  for (int k = 0; k < 49; ++k) {
    const cv::Point away(k % 7 - 3, k / 7 - 3);
    if (away.dot(away) > 9) continue;
    const double colour = cv::norm(problem.guide.at<cv::Vec3f>(centre),
                                   problem.guide.at<cv::Vec3f>(centre + away), cv::NORM_L1);
    const double weight = gaussian(away.dot(away), 1.5) * gaussian(colour * colour, 30);
    sum += weight * problem.target.at<float>(centre + away);
    total += weight;
  }
  EXPECT_NEAR(joint_bilateral(problem, {1.5, 30}).at<float>(centre), sum / total, 0.01);
}

TEST(OpenCvRivals, ReinhardKeepsTheOrderOfFourDecadesAndLiftsTheMiddle) {
  cv::Mat_<float> radiance(8, 41);
  for (int x = 0; x < radiance.cols; ++x) radiance.col(x).setTo(std::pow(10, x / 10.0));
  const cv::Mat_<float> mapped = reinhard(radiance, {}, 0, 1);
  EXPECT_EQ(mapped(0, 0), 0);
  for (int x = 2; x < mapped.cols; ++x) EXPECT_GT(mapped(0, x), mapped(0, x - 1));
  EXPECT_LE(mapped(0, 40), 1);
  EXPECT_GT(mapped(0, 20), 0.3);  // Linear scaling leaves it at 0.01.
  EXPECT_NEAR(reinhard(radiance, {}, -1, 1).at<float>(0, 20), mapped(0, 20) / 2, 1e-4);
}

}  // namespace
}  // namespace rgif::test
