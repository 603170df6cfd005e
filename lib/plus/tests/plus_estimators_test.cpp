// The estimators of rgif-plus, each by itself on input whose answer is known.
#include "plus/linear_step.hpp"
#include "plus/quantile.hpp"
#include "plus/reading/edge_profiles.hpp"
#include "plus/reading/guide_fit.hpp"
#include "plus/reading/kernel_weights.hpp"
#include "plus/samples/sample_stage.hpp"
#include "plus/solve/row_band.hpp"
#include "plus/solve/slopes.hpp"
#include "plus/solve/workspace.hpp"
#include "plus/surfaces/windows.hpp"
#include "room.hpp"

namespace rgif::test {
namespace {

cv::Mat_<float> tilted(cv::Size size, float across, float down) {
  cv::Mat_<float> plane(size);
  plane.forEach([&](float& value, const int* at) { value = 100 + across * at[1] + down * at[0]; });
  return plane;
}

/// Samples at full size, with a flat guide, after the samples' stage.
plus::Observation cleaned(plus::Observation observation, const plus::Schedule& schedule) {
  observation.start = observation.samples;
  observation.noise.reference = 100;
  plus::SampleStage stage(observation.samples.size(), 1);
  const Planes guide = zero_planes({observation.samples.size(), plus::kMaxReach}, 1);
  stage.clean(observation, guide, schedule);
  observation.samples = observation.samples.clone();
  observation.confidence = observation.confidence.clone();
  return observation;
}

/// A frame of zeros that has samples in these rows alone.
Prepared with_samples_in(cv::Range rows, int height) {
  Prepared input;
  input.problem.target = cv::Mat::zeros(height, 4, CV_32F);
  input.sample_confidence = input.problem.target.clone();
  input.sample_confidence.rowRange(rows) = 1;
  return input;
}

TEST(PlusEstimators, AQuantileIsTheItemOfThatRank) {
  std::vector<cv::Point> points{{7, 0}, {1, 9}, {5, 3}, {3, 8}, {9, 1}};
  EXPECT_EQ(plus::quantile_of(points, 0.5, &cv::Point::x), 5);
  EXPECT_EQ(plus::quantile_of(points, 0.3, &cv::Point::y), 1);
}

TEST(PlusEstimators, ALinearStepRisesOrFallsBetweenItsLimits) {
  const plus::LinearStep rising{.zero_at = 2, .one_at = 6};
  const plus::LinearStep falling{.zero_at = 6, .one_at = 2};
  for (const auto& [value, risen] :
       {std::pair(-INFINITY, 0.0F), {2, 0}, {3, 0.25F}, {6, 1}, {9, 1}}) {
    EXPECT_EQ(rising.at(value), risen);
    EXPECT_EQ(falling.at(value), 1 - risen);
  }
  EXPECT_EQ(rising.at(NAN), 0);
  EXPECT_EQ(falling.at(NAN), 0);
}

TEST(PlusEstimators, PatchesHoldKnownSamplesAndLeaveNothingOfAPlane) {
  const cv::Mat plane = tilted({90, 70}, 0.3F, -0.5F);
  const cv::Mat confidence = scattered(plane, 0.1);
  const std::vector<plus::Patch> patches = plus::spread_patches(plane.size(), confidence, 50);
  ASSERT_EQ(patches.size(), 50);
  for (const plus::Patch& patch : patches) {
    for (const cv::Point point : patch.points) EXPECT_GT(confidence.at<float>(point), 0);
    EXPECT_LT(cv::norm(patch.without_plane(patch.values(plane))), 1e-3);
  }
}

TEST(PlusEstimators, TheNoiseModelFindsItsSizeAndPower) {
  const cv::Mat plane = tilted({200, 200}, 0, 1);
  const cv::Mat noisy = plane + gaussian(plane.size(), 2.5e-5).mul(plane.mul(plane));
  const plus::NoiseModel model =
      plus::estimate_noise_model(plus::spread_patches(plane.size(), {}, 2400), noisy, 0, {}, {});
  EXPECT_NEAR(model.power, 2, 0.3);
  EXPECT_NEAR(model.reference, 200, 5);
  EXPECT_NEAR(model.at(200), 1, 0.1);
}

TEST(PlusEstimators, AJumpsProfileShowsItsLargestStepAndItsOvershoot) {
  const auto profile_of = [](float before, float between) {
    cv::Mat_<float> samples(400, 6, 0.0F);
    samples.col(2) = before;
    samples.col(3) = between;
    samples.colRange(4, 6) = 100;
    return plus::edge_profiles(samples, {}, 0);
  };
  EXPECT_NEAR(profile_of(0, 0).abruptness, 0.3, 0.01);
  EXPECT_NEAR(profile_of(0, 40).abruptness, -0.1, 0.01);
  EXPECT_NEAR(profile_of(0, 40).lean, 0, 0.01);
  EXPECT_NEAR(profile_of(-3, 40).lean, -1, 0.01);
  EXPECT_NEAR(profile_of(3, 40).lean, 1, 0.01);
}

TEST(PlusEstimators, TheGuideFitsBestUnderTheTrueKernelWhichThenHasAllTheWeight) {
  const Discs scene({160, 120});
  const Planes guide = split_planes({scene.truth.size()}, scene.truth / 2);
  for (const Sampling truth : plus::kKernels) {
    const cv::Mat samples = sampled(scene.truth, truth, {40, 30});
    const std::vector<plus::Patch> patches = plus::spread_patches(samples.size(), {}, 600);
    const plus::GuideFit fit(patches, samples, 0);
    plus::ByKernel unexplained{};
    for (const Sampling kernel : plus::kKernels)
      unexplained[static_cast<int>(kernel)] = fit.unexplained(guide, kernel);
    EXPECT_NEAR(unexplained[static_cast<int>(truth)], std::log(0.01), 0.1);
    EXPECT_EQ(std::ranges::min(unexplained), unexplained[static_cast<int>(truth)]);
    const plus::Signs signs =
        plus::kernel_signs(unexplained, plus::edge_profiles(samples, {}, 0), 0, 4);
    EXPECT_EQ(plus::kernel_weights(signs, {1, 1, 1, 1, 1})[static_cast<int>(truth)], 1);
  }
}

TEST(PlusEstimators, SlopesAreEachSurfacesOwnBesideAJump) {
  cv::Mat_<float> depth = tilted({64, 48}, 0.2F, -0.1F);
  depth.colRange(32, 64) += 80;
  plus::Workspace workspace({depth.size(), depth.size() / 4, 0, 1});
  depth.copyTo(workspace.estimate.view());
  const kernels::EdgeGraph& graph = workspace.graph;
  plus::measure_slopes(workspace.estimate, {.spacing = 4}, {.slope_gain = 1, .slope_scale = 0.2F},
                       workspace.graph);
  EXPECT_LT(cv::norm(graph.slope_x.view() - 0.2, cv::NORM_INF), 0.01);
  EXPECT_LT(cv::norm(graph.slope_y.view() + 0.1, cv::NORM_INF), 0.01);
}

TEST(PlusEstimators, AWindowFitsThePlaneOfItsOwnSurface) {
  cv::Mat_<float> values = tilted({48, 40}, 0.2F, -0.1F);
  values.colRange(28, 48) += 80;
  const Plane depth(Grid{values.size()}, values);
  const Plane ones(depth.grid(), cv::Mat::ones(values.size(), CV_32F));
  const plus::Windows windows(9, 1, values.size());
  kernels::LocalPlane plane{{24, 20}, 101};
  plus::refit({depth, depth, ones, ones, 1}, windows.taper(), 5, plane);
  EXPECT_NEAR(plane.level, values(20, 24), 0.01);
  EXPECT_NEAR(plane.slope_x, 2, 0.02);  // For each radius and one.
  EXPECT_NEAR(plane.slope_y, -1, 0.02);
}

TEST(PlusEstimators, AHoleTakesThePlaneAroundIt) {
  const cv::Mat plane = tilted({96, 80}, 0.3F, 0.2F);
  const cv::Rect hole(32, 24, 32, 32);
  plus::Observation observation{plane.clone(), cv::Mat::ones(plane.size(), CV_32F)};
  observation.samples(hole) = 100;
  observation.confidence(hole) = 0;
  observation.outliers = 0;
  EXPECT_LT(max_difference(cleaned(observation, plus::kFullSchedule).samples, plane), 0.3);
}

TEST(PlusEstimators, TheRimOfAMatchersHoleIsDropped) {
  const cv::Mat plane = tilted({96, 80}, 0.1F, 0.05F);
  plus::Observation observation{
      .samples = plane, .confidence = cv::Mat::ones(plane.size(), CV_32F), .outliers = 1};
  observation.confidence({40, 30, 20, 20}) = 0;
  const cv::Mat_<float> confidence = cleaned(observation, {.drop_mismatches = true}).confidence;
  EXPECT_EQ(confidence(40, 39), confidence(40, 50));
  EXPECT_EQ(confidence(40, 36), 1);
  EXPECT_EQ(cleaned(observation, {}).confidence.at<float>(40, 39), 1);
}

TEST(PlusEstimators, ASpeckleIsOutvoted) {
  const cv::Mat plane = tilted({96, 80}, 0.1F, 0.05F);
  const cv::Rect speckle(40, 40, 2, 1);  // It holds no seed, which would be doubted.
  plus::Observation observation{.samples = plane.clone(), .outliers = 1};
  observation.samples(speckle) = 200;
  const plus::Observation outvoted = cleaned(observation, {.votes = 1, .voters = 16});
  EXPECT_LT(max_difference(outvoted.samples(speckle), plane(speckle)), 0.3);
  EXPECT_GT(max_difference(cleaned(observation, {}).samples, plane), 90);
}

TEST(PlusEstimators, WavesOnAPlaneAreLevelled) {
  const cv::Mat plane = tilted({160, 120}, 0.1F, 0.05F);
  const plus::Observation observation{
      .samples = plane + waves(plane.size(), 6, 1), .shared = {1, 6, 1}, .outliers = 0};
  EXPECT_LT(rms_difference(cleaned(observation, plus::kFullSchedule).samples, plane), 0.4);
}

TEST(PlusEstimators, ABandKeepsEverySampledRowAsSolvedAndSkipsMostOthers) {
  cv::RNG random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const int height = random.uniform(1, 300);
    const int first = random.uniform(0, height);
    const cv::Range sampled(first, random.uniform(first, height) + 1);
    const Prepared input = with_samples_in(sampled, height);
    const cv::Range band = plus::sampled_rows(input);
    const cv::Mat solved = cv::Mat::ones(band.size(), input.problem.target.cols, CV_32F);
    const cv::Mat result = plus::with_solved_rows(input.problem.target, band, solved);
    ASSERT_EQ(cv::countNonZero(result.rowRange(sampled) != 1), 0) << "trial " << trial;
    ASSERT_LT(band.size(), sampled.size() + 50) << "trial " << trial;
  }
}

TEST(PlusEstimators, ABandSeldomChangesAsTheSamplesRiseRowByRow) {
  int changes = 0;
  for (int top = 1; top < 200; ++top) {
    changes += int{plus::sampled_rows(with_samples_in({top, 240}, 240)) !=
                   plus::sampled_rows(with_samples_in({top - 1, 240}, 240))};
  }
  EXPECT_GT(changes, 0);
  EXPECT_LT(changes, 20);  // Each costs a new workspace.
}

}  // namespace
}  // namespace rgif::test
