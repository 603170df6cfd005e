#include "rgif/plus.hpp"

#include "core/prepare/resample.hpp"
#include "depth_scene.hpp"
#include "plus/solve/row_band.hpp"
#include "plus/surfaces/sharpen.hpp"
#include "rgif/filter.hpp"
#include "rgif/runtime.hpp"

namespace rgif::test {
namespace {

constexpr std::array kKernels{Sampling::kArea, Sampling::kBicubic, Sampling::kPoint};

/// Two slanted planes that meet at a slanted edge, which the guide shows.
struct TwoPlanes {
  TwoPlanes() {
    for (int y = 0; y < truth.rows; ++y) {
      for (int x = 0; x < truth.cols; ++x) {
        const bool near = 3 * x + y > 330;
        truth(y, x) = static_cast<float>(near ? 170 - 0.1 * y : 60 + 0.15 * x);
        guide(y, x) = near ? 180 : 70;
      }
    }
    cv::resize(truth, means, {22, 19}, 0, 0, cv::INTER_AREA);
  }

  cv::Mat_<float> truth = cv::Mat_<float>(152, 176);
  cv::Mat_<uchar> guide = cv::Mat_<uchar>(152, 176);
  cv::Mat means;
};

TEST(Plus, RecoversSlantedPlanesFarBetterThanRgif) {
  const TwoPlanes scene;
  const cv::Mat noisy = scene.means + noise(scene.means.size(), 1, -8, 8, 1);
  const auto error = [&](const PlusOptions& options) {
    return mean_difference(upsample_plus(noisy, scene.guide, options, in_levels()), scene.truth);
  };
  const double plus = error({});
  EXPECT_LT(plus, 0.65 * mean_difference(upsample(noisy, scene.guide, {}, in_levels()).image,
                                         scene.truth));
  EXPECT_LT(plus, 0.8 * error({.plane_scales = 0}));
  EXPECT_LT(plus, error({.fit_samples = false}));
  EXPECT_LT(plus, error({.smoothness = 0.02}));
}

TEST(Plus, FitsTheEnlargementOfAReducedMapWithHoles) {
  const Discs scene;
  cv::Mat samples = sampled(scene.truth, Sampling::kArea, {32, 24});
  const auto error = [&](bool fit_samples) {
    return mean_difference(upsample_plus(samples, scene.guide, {.fit_samples = fit_samples}),
                           scene.truth);
  };
  const double without_holes = error(false);
  samples({10, 8, 5, 4}) = 0;
  EXPECT_LT(error(false), 1.3 * without_holes);
  EXPECT_LT(error(true), error(false));
}

TEST(Plus, ANarrowColumnIsSolvedAsTheSameRowIs) {
  const cv::Mat depth = 100 + gaussian({300, 1}, 1);
  const cv::Mat guide = noise({600, 2}, 1, 0, 255, 2);
  EXPECT_EQ(max_difference(upsample_plus(depth.t(), guide.t()).t(), upsample_plus(depth, guide)),
            0);
}

TEST(Plus, TellsPointSamplesFromAreaMeans) {
  const TwoPlanes scene;
  const auto error = [&](const cv::Mat& samples, bool detect) {
    return mean_difference(
        upsample_plus(samples, scene.guide, {.detect_points = detect}, in_levels()), scene.truth);
  };
  const cv::Mat points = resize_nearest(scene.truth, scene.means.size());
  EXPECT_LT(error(points, true), 0.5 * error(points, false));
  EXPECT_EQ(error(scene.means, true), error(scene.means, false));
}

TEST(Plus, MeetsCleanSamplesAndBeatsBicubicWithEveryKernelFactorAndSchedule) {
  const Discs scene;
  for (const Sampling sampling : kKernels) {
    for (const cv::Size size : {cv::Size(32, 24), cv::Size(24, 18)}) {
      const cv::Mat samples = sampled(scene.truth, sampling, size);
      for (const bool fast : {false, true}) {
        SCOPED_TRACE(testing::Message() << static_cast<int>(sampling) << size << fast);
        const cv::Mat result =
            upsample_plus(samples, scene.guide, {.sampling = sampling, .fast = fast}, in_levels());
        EXPECT_LT(rms_difference(sampled(result, sampling, size), samples), 0.03);
        EXPECT_LT(rms_difference(result, scene.truth),
                  (fast ? 0.6 : 0.4) *
                      rms_difference(resize_bicubic(samples, result.size()), scene.truth));
      }
    }
  }
}

TEST(Plus, LetsGoOfTheSamplesGraduallyAsTheirNoiseGrows) {
  const Discs scene;
  const cv::Mat samples = sampled(scene.truth, Sampling::kArea, {32, 24}) + gaussian({32, 24}, 1);
  double before = 0;
  for (int step = 0; step <= 12; ++step) {
    const PlusOptions options{.noise = 0.1 * std::pow(1.3, step), .sampling = Sampling::kArea};
    const cv::Mat result = upsample_plus(samples, scene.guide, options, in_levels());
    const double misfit = rms_difference(sampled(result, Sampling::kArea, samples.size()), samples);
    EXPECT_NEAR(misfit, before + 0.15, 0.2) << step;
    before = misfit;
  }
  EXPECT_GT(before, 0.8);
}

TEST(Plus, IgnoresWhatAHoleOrASampleWithoutConfidenceHolds) {
  const Discs scene;
  cv::Mat samples = sampled(scene.truth, Sampling::kBicubic, {32, 24});
  InputOptions input = in_levels();
  input.confidence = noise(samples.size(), 1, 0, 1, 3) > 0.1;
  const cv::Mat result =
      upsample_plus(samples.setTo(250, input.confidence == 0), scene.guide, {}, input);
  EXPECT_EQ(max_difference(upsample_plus(samples.setTo(0, input.confidence == 0), scene.guide, {},
                                         in_levels()),
                           result),
            0);
  EXPECT_LT(mean_difference(result, scene.truth), 1);
}

TEST(Plus, DoesNotRingBetweenANearObjectAndAFarWall) {
  Discs scene;
  const cv::Mat near = scene.truth > 150;
  scene.truth = scene.truth / 100 + 7;
  scene.truth.setTo(0.5, near);
  for (const Sampling sampling : {Sampling::kArea, Sampling::kPoint}) {
    double least = 0;
    cv::minMaxLoc(upsample_plus(sampled(scene.truth, sampling, {32, 24}), scene.guide), &least);
    EXPECT_GE(least, 0.45);
  }
}

TEST(Plus, KeepsAVastBackgroundOutOfTheScene) {
  Discs scene;
  const cv::Mat sky = scene.truth < 64;
  scene.truth.setTo(1e10, sky);
  for (const Sampling sampling : {Sampling::kArea, Sampling::kPoint}) {
    const cv::Mat result = upsample_plus(sampled(scene.truth, sampling, {32, 24}), scene.guide);
    const cv::Mat far = result > 1e9;
    EXPECT_LT(cv::countNonZero(far != sky), 25);
    EXPECT_LT(cv::mean(cv::abs(result - scene.truth), ~(far | sky))[0], 1.5);
  }
}

TEST(Plus, SharpEdgesLeaveNoPixelBetweenTwoSurfaces) {
  TwoPlanes scene;
  cv::GaussianBlur(scene.truth, scene.truth, {}, 0.7);  // A sensor's mixed pixels.
  const auto between = [&](Edges edges) {
    const cv::Mat result = upsample_plus(scene.truth, scene.guide, {.edges = edges}, in_levels());
    return cv::countNonZero((result > 85) & (result < 147));
  };
  EXPECT_GT(between(Edges::kSoft), 200);
  EXPECT_LE(between(Edges::kSharp), 5);
}

TEST(Plus, SharpeningKeepsASteepPlaneAndAThinPole) {
  cv::Mat_<float> depth(40, 40);
  depth.forEach([](float& level, const int* at) { level = 3.0F * at[1] + 2.0F * at[0]; });
  const cv::Rect inside(11, 11, 18, 18);
  EXPECT_EQ(max_difference(plus::sharpened(depth)(inside), depth(inside)), 0);
  depth = 200;
  depth.col(10) = 100;
  depth.colRange(31, 40) = 20;
  depth.col(30) = 95;
  const cv::Mat_<float> sharp = plus::sharpened(depth);
  EXPECT_EQ(sharp(20, 10), 100);
  EXPECT_EQ(sharp(20, 30), 20);
}

TEST(Plus, SolvedRowsFadeIntoTheFilledOnesButNotAtTheImagesEnd) {
  const cv::Mat_<float> joined = plus::with_solved_rows(cv::Mat_<float>(30, 4, 10.0F), {10, 30},
                                                        cv::Mat_<float>(20, 4, 80.0F));
  for (int y = 0; y < joined.rows; ++y)
    EXPECT_NEAR(joined(y, 2), std::clamp(10 * (y - 8), 10, 80), 1e-4) << y;
}

TEST(Plus, TheShortScheduleLeavesRowsWithoutSamplesAsTheyWereFilled) {
  const Discs scene({128, 160});
  cv::Mat depth = scattered(scene.truth + gaussian(scene.truth.size(), 3), 0.06);
  const cv::Range sampled(50, 120);
  depth.rowRange(0, sampled.start) = 0;
  depth.rowRange(sampled.end, depth.rows) = 0;
  const Prepared input = prepare_depth(depth, scene.guide, in_levels());
  const cv::Mat& filled = input.problem.target;
  const cv::Mat fast = upsample_plus(input, {.fast = true});
  const auto change = [&](const cv::Mat& result, cv::Range rows) {
    return max_difference(result.rowRange(rows), filled.rowRange(rows));
  };
  EXPECT_EQ(change(fast, {0, 32}), 0);
  EXPECT_EQ(change(fast, {128, 160}), 0);
  EXPECT_GT(change(upsample_plus(input, {}), {0, 32}), 1);
  const auto error = [&](const cv::Mat& result) {
    return mean_difference(result.rowRange(sampled), scene.truth.rowRange(sampled));
  };
  EXPECT_LT(error(fast), 0.8 * error(filled));
}

TEST(Plus, KeepsAConstantOnAnyShapeAndGuide) {
  for (const auto& [samples, pixels] : {std::pair(cv::Size(1, 1), cv::Size(1, 1)),
                                        {{1, 1}, {5, 5}},
                                        {{20, 1}, {61, 3}},
                                        {{1, 40}, {1, 40}},
                                        {{9, 7}, {33, 25}}}) {
    for (const int channels : {1, 2, 3, 6}) {
      const cv::Mat depth(samples, CV_32F, cv::Scalar(77));
      const cv::Mat result =
          upsample_plus(depth, noise(pixels, channels, 0, 255, 1), {.edges = Edges::kSharp});
      EXPECT_LT(max_difference(result, cv::Mat(pixels, CV_32F, cv::Scalar(77))), 1e-2)
          << pixels << channels;
    }
  }
}

TEST(Plus, GivesAFrameTheSameBitsWhateverCameBefore) {
  const Discs scene({100, 75});
  const Prepared frame =
      prepare_depth(sampled(scene.truth, Sampling::kArea, {25, 19}), scene.guide);
  const cv::Mat alone = upsample_plus(frame, {});
  PlusUpsampler upsampler;
  for (const Sampling sampling : kKernels) {
    const Discs other({100, 75}, 2);
    upsampler.run(
        prepare_depth(scattered(sampled(other.truth, sampling, {25, 19}), 0.9), other.guide));
    EXPECT_EQ(max_difference(upsampler.run(frame).image, alone), 0);
  }
  upsampler.run(prepare_depth(scene.truth, scene.guide));
  EXPECT_EQ(max_difference(upsampler.run(frame).image, alone), 0);
}

TEST(Plus, AgreesOnEveryInstructionSet) {
  const Discs scene({77, 58});
  const cv::Mat noisy = sampled(scene.truth, Sampling::kBicubic, {20, 15}) + gaussian({20, 15}, 2);
  for (const cv::Mat& depth : {scattered(noisy, 0.9), scattered(scene.truth, 0.1)}) {
    use_instruction_set(instruction_sets().back());
    const cv::Mat scalar = upsample_plus(depth, scene.guide, {}, in_levels());
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      EXPECT_LT(mean_difference(upsample_plus(depth, scene.guide, {}, in_levels()), scalar), 0.01)
          << name;
    }
  }
  use_instruction_set("");
}

TEST(Plus, IsBitIdenticalForAnyThreadCountAndRefusesWhatCannotFit) {
  const TwoPlanes scene;
  set_threads(1);
  const cv::Mat alone = upsample_plus(scene.means, scene.guide);
  set_threads(0);
  EXPECT_EQ(max_difference(upsample_plus(scene.means, scene.guide), alone), 0);
  EXPECT_THROW(upsample_plus(scene.means, scene.guide, {.memory_limit = 1'000'000}), MemoryError);
}

TEST(Plus, ScalesAFittedNumberByNameAndRejectsOtherNames) {
  const Discs scene;
  const cv::Mat samples = sampled(scene.truth, Sampling::kArea, {32, 24});
  const auto with = [&](const std::string& name, double factor) {
    return upsample_plus(samples, scene.guide, {.fast = true, .scaling = {{name, factor}}});
  };
  const cv::Mat plain = upsample_plus(samples, scene.guide, {.fast = true});
  EXPECT_EQ(max_difference(with("reach", 1), plain), 0);
  EXPECT_GT(max_difference(with("reach", 0.5), plain), 0.1);
  EXPECT_GT(max_difference(with("reach.coarse", 2), plain), 0.1);
  EXPECT_EQ(max_difference(with("reach.fast_point", 2), plain), 0);  // A dropped one.
  EXPECT_THAT([&] { with("raech", 1); }, rejects("'raech'"));
  EXPECT_THAT([&] { with("reach", 0); }, rejects("use a factor from"));
  EXPECT_THAT([] { PlusOptions{.noise = -1}.validate(); }, rejects("noise is -1"));
}

}  // namespace
}  // namespace rgif::test
