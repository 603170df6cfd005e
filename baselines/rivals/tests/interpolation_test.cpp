#include "rivals/interpolation.hpp"

#include "support.hpp"

namespace rgif::test {
namespace {

Prepared unguided(const cv::Mat& depth, cv::Size size) {
  return prepare_depth(depth, cv::Mat::zeros(size, CV_8U), {.range = Range{}});
}

cv::Mat_<float> tilted_plane(cv::Size size) {
  cv::Mat_<float> plane(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) plane(y, x) = static_cast<float>(20 + 2 * x + 3 * y);
  }
  return plane;
}

TEST(Interpolation, LinearRecoversAPlaneFromScatteredSamplesOrAroundAHole) {
  const cv::Mat plane = tilted_plane({40, 30});
  cv::Mat block = cv::Mat::zeros(plane.size(), CV_8U);
  block(cv::Rect(5, 5, 20, 12)).setTo(255);
  const cv::Rect inside(8, 8, 24, 14);
  for (const cv::Mat& holes : {cv::Mat(noise(plane.size(), 1, 0, 1, 1) > 0.1), block}) {
    const cv::Mat result =
        baselines::linear_interpolation(unguided(plane.clone().setTo(0, holes), plane.size()));
    EXPECT_LT(max_difference(result(inside), plane(inside)), 1e-3);
  }
}

TEST(Interpolation, NearestTakesTheClosestSample) {
  cv::Mat_<float> depth(21, 30, 0.0F);
  const std::vector<cv::Point> samples{{2, 3}, {25, 4}, {14, 18}, {15, 18}};
  for (std::size_t i = 0; i < samples.size(); ++i) depth(samples[i]) = static_cast<float>(i + 1);
  const cv::Mat_<float> result = baselines::nearest_interpolation(unguided(depth, depth.size()));
  for (int y = 0; y < depth.rows; ++y) {
    for (int x = 0; x < depth.cols; ++x) {
      const double taken = cv::norm(samples.at(cvRound(result(y, x)) - 1) - cv::Point(x, y));
      for (const cv::Point sample : samples)
        EXPECT_LE(taken, 1.04 * cv::norm(sample - cv::Point(x, y)));
    }
  }
}

TEST(Interpolation, EnlargesAGridWithCentresAligned) {
  const Prepared input = unguided(tilted_plane({6, 4}), {24, 16});
  EXPECT_NEAR(baselines::linear_interpolation(input).at<float>(7, 9),
              20 + 2 * (9.5 / 4 - 0.5) + 3 * (7.5 / 4 - 0.5), 1e-3);
  EXPECT_EQ(baselines::nearest_interpolation(input).at<float>(7, 9), 20 + 2 * 2 + 3 * 1);
}

TEST(Interpolation, RefusesWhatDoesNotFitItsMemory) {
  const Prepared input = unguided(tilted_plane({6, 4}), {24, 16});
  EXPECT_THROW(baselines::linear_interpolation(input, 1000), MemoryError);
  EXPECT_THROW(baselines::nearest_interpolation(input, 1000), MemoryError);
}

}  // namespace
}  // namespace rgif::test
