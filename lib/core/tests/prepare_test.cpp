#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/filter.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// Two flat surfaces, side by side.
cv::Mat halves(cv::Size size, int type, double left, double right) {
  cv::Mat image(size, type, cv::Scalar::all(left));
  image.colRange(size.width / 2, size.width).setTo(cv::Scalar::all(right));
  return image;
}

TEST(Bicubic, HasKeysWeightsAndAMirroredBorder) {
  const cv::Mat_<float> impulse =
      resize_bicubic(cv::Mat_<float>({1, 5}, {0, 0, 128, 0, 0}), {10, 1});
  EXPECT_LT(
      max_difference(impulse, cv::Mat_<float>({1, 10}, {0, -3, -9, 29, 111, 111, 29, -9, -3, 0})),
      1e-4);
  EXPECT_NEAR(resize_bicubic(cv::Mat_<float>({1, 4}, {128, 0, 0, 0}), {8, 1}).at<float>(0),
              111 + 29, 1e-4);
}

TEST(Holes, WhatAHoleHoldsDoesNotMatterAndItIsFilledFromItsOwnSurface) {
  const cv::Mat guide = halves({64, 48}, CV_8UC3, 40, 200);
  cv::Mat first;
  for (const double mark : {0.0, std::nan(""), kInfinity, -kInfinity}) {
    cv::Mat depth = halves({32, 24}, CV_32F, 1000, 3000);
    depth(cv::Rect(6, 4, 18, 14)).setTo(mark);
    const cv::Mat result = upsample(depth, guide).image;
    if (first.empty()) first = result;
    EXPECT_EQ(max_difference(result, first), 0);
  }
  EXPECT_NEAR(first.at<float>(22, 26), 1000, 15);
  EXPECT_NEAR(first.at<float>(22, 38), 3000, 15);
}

TEST(Holes, CanBeKeptOrRedefined) {
  cv::Mat depth = halves({8, 8}, CV_16U, 0, 500);
  depth.at<ushort>(1, 6) = 9;
  const cv::Mat guide = halves({16, 16}, CV_8U, 0, 255);
  EXPECT_EQ(upsample(depth, guide, {}, {.keep_holes = true}).image.at<float>(3, 7), 0);
  const cv::Mat_<float> result = upsample(depth, guide, {}, {.invalid = std::vector{9.0}}).image;
  EXPECT_NEAR(result(8, 1), 0, 2);
  EXPECT_NEAR(result(2, 13), 500, 2);
  EXPECT_THAT([&] { upsample(cv::Mat::zeros(8, 8, CV_8U), guide); },
              rejects("InputOptions::invalid"));
}

TEST(Holes, SparseSamplesRecoverTwoSurfaces) {
  const cv::Mat truth = halves({96, 96}, CV_32F, -40, -15);
  cv::Mat sparse = truth.clone();
  sparse.setTo(0, noise(truth.size(), 1, 0, 1, 1) > 0.025);
  EXPECT_LT(mean_difference(upsample(sparse, halves(truth.size(), CV_8UC3, 50, 180)).image, truth),
            0.1);
}

TEST(Confidence, BothScalesAgreeAndADoubtedPatchGivesWay) {
  cv::Mat depth(24, 24, CV_8U, cv::Scalar(100));
  cv::Mat confidence(24, 24, CV_8U, cv::Scalar(255));
  depth(cv::Rect(8, 8, 4, 4)).setTo(140);
  confidence(cv::Rect(8, 8, 4, 4)).setTo(5);
  const cv::Mat guide = cv::Mat::zeros(48, 48, CV_8U);
  const cv::Mat result = upsample(depth, guide, {}, {.confidence = confidence}).image;
  confidence.convertTo(confidence, CV_32F, 1.0 / 255);
  EXPECT_LT(max_difference(upsample(depth, guide, {}, {.confidence = confidence}).image, result),
            1e-3);
  EXPECT_NEAR(result.at<float>(20, 20), 100, 4);
}

TEST(Units, OffsetsScalesAndWildOutliersChangeNothingElse) {
  cv::Mat depth;
  noisy_step({24, 24}, 1, 1).convertTo(depth, CV_64F);
  const cv::Mat guide = halves({48, 48}, CV_16UC4, 1000, 60000);
  const cv::Mat plain = upsample(depth, guide).image;
  EXPECT_LT(max_difference(upsample(depth + 1e9, guide).image - 1e9, plain), 1e-2);
  EXPECT_LT(max_difference(upsample(depth * 1e-6, guide).image * 1e6, plain), 1e-2);
  depth.at<double>(3, 3) = 1e30;
  depth.at<double>(17, 20) = -65535;
  EXPECT_LT(mean_difference(upsample(depth, guide).image, plain), 0.3);
}

TEST(Units, EightBitsAreNotStretchedAndSixteenAreDividedBy257) {
  const cv::Mat guide = halves({8, 8}, CV_16U, 257, 514);
  const Prepared prepared = prepare_depth(halves({8, 8}, CV_8U, 10, 20), guide);
  EXPECT_EQ(max_difference(prepared.problem.target, halves({8, 8}, CV_32F, 10, 20)), 0);
  EXPECT_LT(max_difference(prepared.problem.guide, halves({8, 8}, CV_32F, 1, 2)), 1e-5);
}

TEST(Shapes, OddFactorsWorkAndMismatchesNameBothSizes) {
  const auto run = [](cv::Size depth, cv::Size guide) {
    return upsample(cv::Mat(depth, CV_16UC3, cv::Scalar::all(700)), cv::Mat::zeros(guide, CV_8U))
        .image;
  };
  for (const auto& [depth, guide] : std::vector<std::pair<cv::Size, cv::Size>>{
           {{8, 6}, {60, 45}}, {{9, 1}, {36, 1}}, {{1, 1}, {1, 1}}, {{5, 9}, {21, 37}}}) {
    EXPECT_EQ(max_difference(run(depth, guide), cv::Mat(guide, CV_32F, cv::Scalar(700))), 0);
  }
  EXPECT_THAT([&] { run({32, 24}, {160, 90}); }, rejects("32 x 24 and the guide is 160 x 90"));
  EXPECT_THAT([&] { run({64, 48}, {32, 24}); }, rejects("swapped"));
  EXPECT_THAT(
      [] {
        upsample(noise({4, 4}, 3, 1, 9, 1), cv::Mat::zeros(8, 8, CV_8U));
      },
      rejects("colour-mapped"));
}

}  // namespace
}  // namespace rgif::test
