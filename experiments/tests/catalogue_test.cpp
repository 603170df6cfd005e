#include "catalogue/catalogue.hpp"

#include "catalogue/apply.hpp"
#include "catalogue/configured_method.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/tuned.hpp"
#include "datasets/degrade.hpp"
#include "datasets/depth_scenes.hpp"
#include "datasets/picture_scenes.hpp"
#include "metrics/metrics.hpp"
#include "rivals/guided.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

void for_methods_of(Task task, const std::function<void(const Method&)>& check) {
  for (const Method& method : all_methods()) {
    if (std::count(method.tasks.begin(), method.tasks.end(), task) == 0) continue;
    SCOPED_TRACE(method.name + " for " + name_of(task));
    EXPECT_NO_THROW(check(method));
  }
}

TEST(EveryMethod, KeepsConstantDepthAtAnyShape) {
  const std::vector<std::pair<cv::Size, cv::Size>> shapes{
      {{1, 1}, {1, 1}}, {{9, 1}, {27, 1}}, {{1, 5}, {2, 10}}, {{4, 6}, {30, 45}}, {{7, 5}, {7, 5}}};
  for_methods_of(Task::kUpsample, [&](const Method& method) {
    for (const auto& [small, large] : shapes) {
      const cv::Mat result =
          apply_method(method,
                       {Task::kUpsample, cv::Mat(small, CV_16U, cv::Scalar(4321)),
                        cv::Mat(large, CV_8U, cv::Scalar(9))},
                       {})
              .image;
      EXPECT_LT(max_difference(result, cv::Mat(large, CV_32F, cv::Scalar(4321))), 0.5) << large;
    }
  });
}

TEST(EveryMethod, FillsHolesInNegativeDepthWithoutDraggingItToZero) {
  cv::Mat depth(12, 16, CV_32F, cv::Scalar(-5000));
  depth.colRange(8, 16).setTo(-4000);
  depth(cv::Rect(0, 0, 6, 9)).setTo(0);
  depth.at<float>(3, 13) = std::nanf("");
  cv::Mat guide(48, 64, CV_16UC4, cv::Scalar::all(9000));
  guide.colRange(32, 64).setTo(cv::Scalar::all(50000));
  for_methods_of(Task::kUpsample, [&](const Method& method) {
    const cv::Mat_<float> result = apply_method(method, {Task::kUpsample, depth, guide}, {}).image;
    EXPECT_NEAR(result(16, 10), -5000, 60);
    EXPECT_NEAR(result(14, 54), -4000, 60);
  });
}

// Assigning an OpenCV expression reuses a buffer of the right shape, even a const input's. A square
// image has the right shape for its own transpose too.
TEST(EveryMethod, LeavesItsInputAlone) {
  const cv::Mat guide = noisy_step({24, 24}, 3, 1);
  for (const Method& method : all_methods()) {
    for (const Task task : method.tasks) {
      const auto prepare = [&] {
        return task == Task::kUpsample ? prepare_depth(noisy_step({12, 12}, 1, 2), guide)
                                       : prepare_picture(noisy_step({24, 24}, 1, 2), guide);
      };
      const Prepared input = prepare();
      ConfiguredMethod configured(method, task, {}, {});
      if (configured.abilities().maps_tones) continue;
      configured.run(input, 0);
      const Prepared untouched = prepare();
      EXPECT_EQ(max_difference(input.samples, untouched.samples), 0) << method.name;
      EXPECT_EQ(max_difference(input.problem.target, untouched.problem.target), 0) << method.name;
      EXPECT_EQ(max_difference(input.problem.guide, untouched.problem.guide), 0) << method.name;
    }
  }
}

TEST(EveryMethod, KeepsAPicturesShapeAndAlpha) {
  for (const Task task : {Task::kFilter, Task::kDenoise, Task::kEnhance, Task::kTonemap,
                          Task::kDetexture, Task::kDejpeg}) {
    for_methods_of(task, [&](const Method& method) {
      for (const auto& [size, channels] :
           {std::pair(cv::Size(1, 1), 3), std::pair(cv::Size(13, 1), 1),
            std::pair(cv::Size(9, 14), 4)}) {
        cv::Mat picture;
        noisy_step(size, channels, 1).convertTo(picture, CV_16U, 257);
        const cv::Mat result =
            apply_method(method, {task, picture, task == Task::kDenoise ? picture : cv::Mat()}, {})
                .image;
        ASSERT_EQ(result.size(), size);
        ASSERT_EQ(result.channels(), channels);
        EXPECT_TRUE(cv::checkRange(result));
        const double unit = task == Task::kTonemap ? 65535 : 1;
        EXPECT_NEAR(cv::mean(result)[3] * unit, cv::mean(picture)[3], 0.1);
        if (task != Task::kTonemap) {
          EXPECT_NEAR(cv::mean(result)[0], cv::mean(picture)[0], 2500);
        }
      }
    });
  }
}

TEST(EveryMethod, MapsThreeDecadesOfRadianceInOrderOntoTheDisplay) {
  cv::Mat radiance(24, 96, CV_32FC3);
  for (int band = 0; band < 4; ++band)
    radiance.colRange(24 * band, 24 * (band + 1)).setTo(cv::Scalar::all(std::pow(10, band)));
  radiance.col(0).setTo(0);
  for_methods_of(Task::kTonemap, [&](const Method& method) {
    const cv::Mat result = apply_method(method, {Task::kTonemap, radiance}, {}).image;
    const auto level = [&](int band) { return result.at<cv::Vec3f>(12, 24 * band + 12)[1]; };
    for (int band = 1; band < 4; ++band) EXPECT_GT(level(band), level(band - 1) + 0.03);
    // Our own leaves room for highlights above so wide a band.
    EXPECT_NEAR(level(3), method.name == "plus-pictures" ? 0.75 : 0.95, 0.051);
    EXPECT_GT(level(1), 0.1);  // Linear scaling would leave it at 0.01.
  });
}

TEST(Catalogue, TakesDefaultsAndRangesFromTheOptionsOwnList) {
  const Parameter& radius = find_parameter(find_method("guided", Task::kFilter), "radius");
  EXPECT_EQ(radius.initial, std::to_string(baselines::GuidedOptions().radius));
  EXPECT_EQ(radius.type, Parameter::Type::kInteger);
  const auto read = options_from<baselines::GuidedOptions>(Values(Settings{{"epsilon", "7.5"}}));
  EXPECT_EQ(read.epsilon, 7.5);
  EXPECT_EQ(read.radius, baselines::GuidedOptions().radius);
  baselines::GuidedOptions wide;
  wide.radius = static_cast<int>(radius.high) + 1;
  EXPECT_THAT([&] { wide.validate(); }, rejects("radius is 257"));
}

TEST(Catalogue, NamesTheWrongMethodOrValue) {
  const Method& rgif = find_method("rgif", Task::kUpsample);
  EXPECT_THAT([] { find_method("guidde", Task::kUpsample); }, rejects("did you mean 'guided'"));
  EXPECT_THAT(
      [&] {
        complete_settings(rgif, Task::kUpsample, 8, {{"r_d", "1.5"}});
      },
      rejects("whole number"));
  EXPECT_THAT(
      [&] {
        complete_settings(rgif, Task::kUpsample, 8, {{"alpha", "1"}});
      },
      rejects("singular"));
  EXPECT_EQ(checked_settings(rgif, {{"alpha", "0.90"}, {"adapt", "No"}}),
            (Settings{{"alpha", "0.9"}, {"adapt", "false"}}));
}

TEST(Catalogue, TakesTheTunedValuesOfTheNearestFactor) {
  const Tuning tuning{{Task::kUpsample, 4, {}, {{"a", "1"}}},
                      {Task::kUpsample, 8, {}, {{"a", "2"}}},
                      {Task::kDenoise, {}, {}, {{"a", "3"}}}};
  EXPECT_EQ(nearest_tuned(tuning, Task::kUpsample, 5, 0).at("a"), "1");
  EXPECT_EQ(nearest_tuned(tuning, Task::kUpsample, 5.9, 0).at("a"), "2");
  EXPECT_TRUE(nearest_tuned(tuning, Task::kDejpeg, 1, 0).empty());
}

TEST(Defaults, RaiseThePsnrOfGeneratedPictures) {
  const auto gain = [](Task task, const Damage& damage) {
    Scene scene = generate_picture_scene(task, {128, 96}, 7, false);
    scene.input = degrade_picture(scene.truth, damage);
    return score(
               task,
               apply_method(find_method("rgif", task), {task, scene.input, scene.guide}, {}).image,
               {scene.truth, scene.input})
        .at("psnr_gain");
  };
  EXPECT_GT(gain(Task::kDenoise, {.noise = 10}), 6);
  EXPECT_GT(gain(Task::kDejpeg, {.quality = 20}), 0);
}

TEST(Defaults, ReverseFewerGradientsThanThePapersParameters) {
  for (const auto& [task, preset] :
       {std::pair(Task::kEnhance, "detail"), std::pair(Task::kTonemap, "tonemap")}) {
    const Scene scene = generate_picture_scene(task, {240, 64}, 7, false);
    const auto reversal = [&, task = task](const Settings& settings) {
      const cv::Mat result =
          apply_method(find_method("rgif", task), {task, scene.input}, settings).image;
      return score(task, result, {scene.truth, scene.input}).at("reversal");
    };
    EXPECT_LT(reversal({}), reversal({{"preset", preset}}) / 4) << preset;
  }
}

}  // namespace
}  // namespace rgif::test
