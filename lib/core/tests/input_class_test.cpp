#include "core/prepare/input_class.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/filter.hpp"
#include "rgif/presets.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// A box before a slanted wall, from 40 to 210.
cv::Mat box_and_wall(cv::Size size) {
  cv::Mat_<float> depth(size);
  depth.forEach([&](float& value, const int* at) {
    value = 140 + 70.0F * static_cast<float>(at[1]) / static_cast<float>(size.width);
  });
  depth(cv::Rect(size.width / 3, size.height / 3, size.width / 3, size.height / 2)) = 40;
  return depth;
}

cv::Mat with_gaussian_noise(const cv::Mat& depth, double sigma, int seed) {
  cv::Mat noise(depth.size(), CV_32F);
  cv::RNG(seed).fill(noise, cv::RNG::NORMAL, 0, sigma);
  return depth + noise;
}

InputClass class_of(const cv::Mat& depth) { return classify(prepare_depth(depth, depth > 100)); }

TEST(InputClass, FollowsTheNoiseInAnyUnit) {
  for (int seed = 1; seed <= 5; ++seed) {
    for (const double unit : {0.001, 1.0, 250.0}) {
      const auto found = [&](double sigma) {
        return class_of(unit * with_gaussian_noise(box_and_wall({60, 45}), sigma, seed));
      };
      EXPECT_EQ(found(0), InputClass::kClean);
      EXPECT_EQ(found(0.3), InputClass::kClean);
      EXPECT_EQ(found(1.3), InputClass::kLightNoise);
      EXPECT_EQ(found(4), InputClass::kNoisy);
    }
  }
}

TEST(InputClass, TakesLightNoiseForHeavyOnLevelSurfaces) {
  const auto found = [](const cv::Mat& clean) {
    const cv::Mat depth = with_gaussian_noise(clean, 2, 1);
    return classify(
        prepare_depth(depth, cv::Mat::zeros(depth.size() * 4, CV_8U), {.range = Range{}}));
  };
  EXPECT_EQ(found(cv::Mat(48, 64, CV_32F, cv::Scalar(100))), InputClass::kNoisy);
  cv::Mat_<float> ramp(48, 64);
  ramp.forEach([](float& value, const int* at) { value = static_cast<float>(50 + at[0] + at[1]); });
  EXPECT_EQ(found(ramp), InputClass::kLightNoise);
}

TEST(InputClass, TakesNoEdgesForNoise) {
  cv::Mat depth = noise({24, 18}, 1, 40, 210, 1);  // Two thirds of it stay all edges.
  depth.rowRange(0, 7) = 120;
  EXPECT_EQ(class_of(depth), InputClass::kClean);
}

TEST(InputClass, TellsScatteredSamplesFromLargeHoles) {
  const cv::Mat depth = box_and_wall({200, 150});
  const auto only = [&](const cv::Mat& kept) { return class_of(depth.clone().setTo(0, ~kept)); };
  const cv::Mat draws = noise(depth.size(), 1, 0, 1, 3);
  EXPECT_EQ(only(draws < 0.002), InputClass::kVerySparse);
  EXPECT_EQ(only(draws < 0.04), InputClass::kSparse);
  EXPECT_EQ(only(draws < 0.5), InputClass::kClean);

  cv::Mat kept = cv::Mat::zeros(depth.size(), CV_8U);
  for (int y = 0; y < kept.rows; y += 20) kept.row(y) = 255;
  EXPECT_EQ(only(kept), InputClass::kSparse);
  kept = 0;
  kept(cv::Rect(50, 40, 30, 30)) = 255;
  EXPECT_EQ(only(kept), InputClass::kClean);
}

TEST(DepthDefaults, AreThePapersRowForItsNoise) {
  const cv::Mat depth = with_gaussian_noise(box_and_wall({24, 18}), 5, 1);
  const cv::Mat guide = box_and_wall({96, 72}) > 100;
  EXPECT_EQ(
      max_difference(upsample(depth, guide).image, upsample(depth, guide, presets::depth(4)).image),
      0);
}

TEST(DepthDefaults, LeaveCleanDepthOfTheGuidesSizeAsItIs) {
  const cv::Mat depth = box_and_wall({48, 36});
  EXPECT_LT(max_difference(upsample(depth, noise(depth.size(), 3, 0, 255, 1)).image, depth), 1e-3);
}

}  // namespace
}  // namespace rgif::test
