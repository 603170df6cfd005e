#include "depth_scene.hpp"
#include "plus/constants.hpp"
#include "plus/samples/occlusion.hpp"
#include "plus/solve/layers.hpp"

namespace rgif::test {
namespace {

/// A floor from 1 m to 5 m: a plane, and so a straight line in inverse depth.
cv::Mat_<float> floor_in_metres(cv::Size size) {
  cv::Mat_<float> depth(size);
  for (int y = 0; y < size.height; ++y) depth.row(y) = 1 / (0.2 + 0.8 * y / (size.height - 1));
  return depth;
}

TEST(PlusObservation, TellsEachKernelFromTheSamples) {
  for (int seed = 1; seed <= 3; ++seed) {
    const Discs scene({160, 120}, seed);
    for (const Sampling sampling : {Sampling::kArea, Sampling::kBicubic, Sampling::kPoint})
      EXPECT_EQ(plus_summary(sampled(scene.truth, sampling, {40, 30}), scene.guide).sampling,
                sampling)
          << seed;
  }
}

TEST(PlusObservation, MeasuresTheNoiseOnAGridAndAmongScatteredSamples) {
  const Discs scene({200, 150});
  for (const double sigma : {0.0, 1.0, 5.0}) {
    const cv::Mat noisy = scene.truth + gaussian(scene.truth.size(), sigma);
    for (const cv::Mat& depth : {noisy, scattered(noisy, 0.1)}) {
      const PlusSummary summary = plus_summary(depth, scene.guide);
      EXPECT_NEAR(summary.noise, sigma, 0.12 * sigma + 0.01);
      EXPECT_NEAR(summary.noise_power, 0, sigma > 0 ? 0.2 : 2);
    }
  }
  EXPECT_NEAR(plus_summary(scattered(scene.truth, 0.04), scene.guide).spacing, 5, 0.3);
  cv::Mat holed = scene.truth.clone();
  holed.colRange(0, 96).setTo(0);
  EXPECT_NEAR(plus_summary(holed, scene.guide).spacing, 1, 0.01);
}

TEST(PlusObservation, FindsNoiseThatGrowsWithDistanceAndRemovesItNearAndFar) {
  const cv::Mat_<float> floor = floor_in_metres({120, 160});
  const cv::Mat noisy = floor + gaussian(floor.size(), 0.0015).mul(floor.mul(floor));
  const cv::Mat guide(floor.size(), CV_8U, cv::Scalar(128));
  const PlusSummary summary = plus_summary(noisy, guide, {}, {});
  EXPECT_NEAR(summary.noise_power, 2, 0.35);
  EXPECT_TRUE(summary.inverse_depth);
  EXPECT_FALSE(plus_summary(noisy, guide, {.inverse_depth = false}, {}).inverse_depth);
  const cv::Mat result = upsample_plus(noisy, guide);
  for (const cv::Range rows : {cv::Range(0, 24), cv::Range(120, 160)}) {
    EXPECT_LT(rms_difference(result.rowRange(rows), floor.rowRange(rows)),
              0.4 * rms_difference(noisy.rowRange(rows), floor.rowRange(rows)));
  }
}

TEST(PlusObservation, SmoothsTheStepsOfRoundedDisparities) {
  const cv::Mat_<float> floor = floor_in_metres({40, 240});
  const cv::Mat guide(floor.size(), CV_8U, cv::Scalar(128));
  const auto rounded = [](const cv::Mat& values) {
    cv::Mat_<int> whole;
    values.convertTo(whole, CV_32S);
    return cv::Mat(cv::Mat_<float>(whole));
  };
  const cv::Mat stairs = 100 / rounded(100 / floor);
  EXPECT_GT(plus_summary(stairs, guide, {}, {}).correlated_noise, 0);
  EXPECT_LT(rms_difference(upsample_plus(stairs, guide), floor),
            0.5 * rms_difference(stairs, floor));
}

TEST(PlusObservation, TrustsAGuideAsFarAsItPredictsTheSamples) {
  const Discs scene;
  const cv::Mat samples = sampled(scene.truth, Sampling::kArea, {32, 24});
  EXPECT_GT(plus_summary(samples, scene.guide).guide_trust, 1);
  EXPECT_LT(plus_summary(samples, Discs({128, 96}, 2).guide).guide_trust, -0.5);
  EXPECT_EQ(plus_summary(samples, scene.guide, {.test_guide = false}).guide_trust, 0);
}

TEST(PlusObservation, DropsAFarPointAmongNearOnesButNoneBesideAnEdge) {
  cv::Mat_<float> nearness(40, 60, 100);
  nearness.colRange(30, 60) = 20;
  cv::Mat_<float> confidence(nearness.size(), 0);
  for (int y = 0; y < 40; y += 4) {
    for (int x = 0; x < 60; x += 3) confidence(y, x) = 1;
  }
  const cv::Mat expected = confidence.clone();
  confidence(18, 13) = 1;
  nearness(18, 13) = 20;
  const Planes blank = zero_planes({nearness.size()}, 1);
  EXPECT_EQ(max_difference(plus::without_occluded(nearness, confidence, blank, 3.5F), expected), 0);
}

TEST(PlusObservation, PartsABackgroundOnlyAcrossAWideGap) {
  const Discs scene;
  const auto threshold = [&](double value, int rows) {
    cv::Mat depth = scene.truth.clone();
    depth.rowRange(0, rows).setTo(value);
    return plus::background_threshold(
        prepare_depth(depth, scene.guide, {.invalid = std::vector<double>()}));
  };
  EXPECT_THAT(threshold(1e10, 30),
              testing::Optional(testing::AllOf(testing::Gt(255), testing::Lt(1e10))));
  EXPECT_TRUE(threshold(5000, 30));
  EXPECT_FALSE(threshold(600, 30));
  EXPECT_FALSE(threshold(0, 30));
  EXPECT_FALSE(threshold(0.5, 5));  // A few small disparities.
}

}  // namespace
}  // namespace rgif::test
