#include "core/prepare/lone_outliers.hpp"
#include "core/prepare/measure.hpp"
#include "plus/constants.hpp"
#include "plus/reading/quantity.hpp"
#include "plus/reading/rounding.hpp"
#include "plus/reading/wave_noise.hpp"
#include "room.hpp"

namespace rgif::test {
namespace {

cv::Mat slope(cv::Size size, float across, float down) {
  cv::Mat_<float> plane(size);
  plane.forEach([&](float& value, const int* at) {
    value = 100 + across * static_cast<float>(at[1]) + down * static_cast<float>(at[0]);
  });
  return plane;
}

TEST(PlusFindings, WavesHaveTheirSizeAndALengthThatGrowsWithTheirs) {
  const cv::Size size(400, 300);
  const auto measure = [&](const cv::Mat& noise) {
    return plus::measure_waves(slope(size, 0.1F, 0.2F) + gaussian(size, 0.25, 2) + noise, {}, 1,
                               100, false);
  };
  const plus::SharedNoise fine = measure(waves(size, 3, 1));
  const plus::SharedNoise wide = measure(waves(size, 9, 1));
  EXPECT_NEAR(fine.sigma, 1, 0.15);
  EXPECT_NEAR(wide.sigma, 1, 0.15);
  EXPECT_NEAR(wide.length / fine.length, 3, 1);
  EXPECT_EQ(wide.weight, 1);
  EXPECT_EQ(measure(gaussian(size, 1)).weight, 0);
  const cv::Mat smooth = slope(size, 0.1F, 0.2F) + waves(size, 6, 1);
  EXPECT_NEAR(plus::measure_waves(smooth, {}, 1, 100, false).sigma, 1, 0.2);
  const cv::Mat bowl = slope(size, 0.05F, 0).mul(slope(size, 0.05F, 0)) / 5;
  EXPECT_LT(measure(bowl).weight * measure(bowl).sigma, 0.3);
}

TEST(PlusFindings, TerracesAreRoundingButFlatObjectsAreNot) {
  cv::Mat whole;
  slope({200, 150}, 0.05F, 0.03F).convertTo(whole, CV_16U);
  const plus::SharedNoise steps = plus::measure_rounding(3 * cv::Mat_<float>(whole), {}, 0);
  EXPECT_EQ(steps.weight, 1);
  EXPECT_NEAR(steps.sigma, 1.2, 1e-3);
  EXPECT_EQ(plus::steps_grow(cv::Mat_<float>(whole) - 90, {}, 0), 0);
  EXPECT_EQ(plus::steps_grow(1e3 / (cv::Mat_<float>(whole) - 90), {}, 0), 1);
  cv::Mat_<float> objects(150, 200, 100);
  objects({20, 20, 60, 100}) = 103;
  objects({120, 30, 50, 80}) = 160;
  EXPECT_EQ(plus::measure_rounding(objects, {}, 0).weight, 0);
  EXPECT_EQ(plus::measure_rounding(slope({200, 150}, 0.05F, 0.03F), {}, 0).weight, 0);
}

TEST(PlusFindings, APlaneTellsDistanceFromDisparityEvenUpsideDown) {
  const plus::NoiseModel clean{.reference = 100};
  for (const float down : {0.3F, -0.3F}) {
    const cv::Mat disparity = slope({200, 150}, 0.2F, down);
    EXPECT_LT(plus::distance_odds(disparity, {}, 1, clean), -3);
    EXPECT_GT(plus::distance_odds(1e4 / disparity, {}, 1, clean), 3);
  }
}

TEST(PlusFindings, TheResultMovesLittleWhileTheKernelChanges) {
  const Discs scene({96, 72});
  const cv::Mat area = sampled(scene.truth, Sampling::kArea, {16, 12});
  const cv::Mat points = sampled(scene.truth, Sampling::kPoint, {16, 12});
  const auto run = [&](double share) {
    return PlusUpsampler({.fast = true})
        .run(prepare_depth(area + share * (points - area), scene.guide, in_levels()));
  };
  double below = 0;
  double above = 1;
  ASSERT_EQ(run(below).summary.sampling, Sampling::kArea);
  ASSERT_EQ(run(above).summary.sampling, Sampling::kPoint);
  for (int halving = 0; halving < 14; ++halving) {
    const double middle = (below + above) / 2;
    (run(middle).summary.sampling == Sampling::kPoint ? above : below) = middle;
  }
  EXPECT_LT(mean_difference(run(below).image, run(above).image), 0.02);
  EXPECT_NEAR(run(above).summary.kernel_weights[static_cast<int>(Sampling::kPoint)], 0.5, 0.2);
}

TEST(PlusFindings, EachCanBeGivenAndARecordingSettlesOnTheTypical) {
  const Room room;
  const Prepared input = prepare_depth(room.measured(1e-6, 4e-6), room.guide());
  const PlusSummary found = read_findings(input);
  EXPECT_EQ(found.quantity, Quantity::kDistance);
  EXPECT_TRUE(found.inverse_depth);
  for (const PlusFinding& finding : kPlusFindings) {
    PlusOptions options;
    const double value =
        (found.*finding.found + finding.high) / 2 == finding.high ? 0.5 : finding.high / 8;
    options.*finding.given = value;
    EXPECT_NEAR(read_findings(input, options).*finding.found, value, 1e-3 * value) << finding.name;
  }
  EXPECT_FALSE(read_findings(input, {.quantity = Quantity::kDisparity}).inverse_depth);

  PlusSummary odd = found;
  odd.noise *= 9;
  odd.quantity = Quantity::kDisparity;
  const PlusOptions settled = settle_findings({.fast = true}, {odd, found, found});
  EXPECT_EQ(settled.noise, found.noise);
  EXPECT_EQ(settled.quantity, Quantity::kDistance);
  EXPECT_LT(mean_difference(upsample_plus(input, settled), upsample_plus(input, {.fast = true})),
            0.1);
}

TEST(LoneOutliers, AreJudgedByTheNearestSamplesAtAnySpacingAndByTheGuide) {
  for (const int step : {1, 7}) {
    cv::Mat_<float> samples(10 * step, 12 * step, 100);
    const cv::Mat known = on_a_lattice(cv::Mat(samples.size(), CV_8U, cv::Scalar(255)), step);
    cv::Mat_<float> guide(samples.size(), 50);
    const auto cells = [&](int x, int y, int width, int height) {
      return cv::Rect(x * step, y * step, width * step, height * step);
    };
    const cv::Rect alone = cells(1, 1, 1, 1), block = cells(4, 1, 2, 2), pair = cells(8, 1, 2, 1),
                   shown = cells(2, 7, 6, 1);
    for (const cv::Rect& region : {alone, block, pair, shown}) samples(region) = 900;
    guide(shown) = 200;
    const cv::Mat lone = lone_outliers(samples, known, guide);
    EXPECT_EQ(cv::countNonZero(lone(alone)), 1);
    EXPECT_EQ(cv::countNonZero(lone(pair)), 2);
    EXPECT_EQ(cv::countNonZero(lone), 3);
    EXPECT_EQ(cv::countNonZero(lone_outliers(samples, known, {})), 1);
  }
}

}  // namespace
}  // namespace rgif::test
