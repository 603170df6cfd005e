#include <algorithm>
#include <cmath>
#include <map>
#include <opencv2/imgproc.hpp>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "config/conventions.hpp"
#include "config/experiment.hpp"
#include "config/method_spec.hpp"
#include "config/sources.hpp"
#include "datasets/cases.hpp"
#include "datasets/degrade.hpp"
#include "datasets/depth_scenes.hpp"
#include "datasets/folder.hpp"
#include "datasets/manifest.hpp"
#include "datasets/picture_scenes.hpp"
#include "datasets/recipe.hpp"
#include "datasets/scene.hpp"
#include "io/files.hpp"
#include "metrics/metrics.hpp"
#include "rgif/image_io.hpp"
#include "runner/external.hpp"
#include "support.hpp"
#include "system/folders.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

TEST(Degrade, IsSeededAndAsStated) {
  const Scene scene = generate_depth_scene({160, 128}, 3);
  EXPECT_EQ(max_difference(scene.guide, generate_depth_scene({160, 128}, 3).guide), 0);
  EXPECT_GT(max_difference(scene.truth, generate_depth_scene({160, 128}, 4).truth), 10);
  const cv::Mat clean = degrade_depth(scene.truth, {40, 32}, {});
  EXPECT_NEAR(clean.at<float>(5, 7), cv::mean(scene.truth(cv::Rect(28, 20, 4, 4)))[0], 1e-3);
  EXPECT_NEAR(
      cv::norm(degrade_depth(scene.truth, {40, 32}, {"area", 5, 0, 1}), clean) / std::sqrt(40 * 32),
      5, 0.3);
  EXPECT_NEAR(degrade_depth(scene.truth, {40, 32}, {"last"}).at<float>(5, 7),
              scene.truth.at<float>(23, 31), 1e-4);
  EXPECT_NEAR(degrade_depth(scene.truth, {40, 32}, {"first"}).at<float>(5, 7),
              scene.truth.at<float>(20, 28), 1e-4);
}

TEST(Degrade, NoiseGrowsWithTheDepth) {
  cv::Mat truth(100, 200, CV_32F, cv::Scalar(1));
  truth.colRange(100, 200).setTo(4);
  const cv::Mat error =
      degrade_depth(truth, truth.size(), {.noise = 0.0015, .noise_power = 2}) - truth;
  EXPECT_NEAR(cv::norm(error.colRange(0, 100)) / 100, 0.0015, 0.00005);
  EXPECT_NEAR(cv::norm(error.colRange(100, 200)) / 100, 0.024, 0.0008);
}

TEST(Degrade, RoundsAndKeepsHolesOnlyAsTold) {
  const cv::Mat truth = (cv::Mat_<uchar>(2, 6) << 0, 0, 0, 9, 255, 255, 0, 0, 9, 9, 255, 7);
  const auto reduced = [&](bool round, const std::vector<double>& holes, float a, float b,
                           float c) {
    return max_difference(degrade_depth(truth, {3, 1}, {.round = round}, holes),
                          cv::Mat(cv::Matx13f(a, b, c)));
  };
  EXPECT_LT(reduced(true, {0}, 0, 9, 193), 1e-4);
  EXPECT_LT(reduced(true, {}, 0, 7, 193), 1e-4);
  EXPECT_LT(reduced(false, {}, 0, 6.75, 193), 1e-4);
  EXPECT_LT(reduced(true, {255}, 0, 7, 255), 1e-4);
}

/// "scene role=file ..." for each scene of a folder with these empty files, then what is skipped.
std::string scanned(const Names& files, const std::map<std::string, std::string>& patterns = {}) {
  const TemporaryFolder folder;
  for (const std::string& file : files) {
    fs::create_directories((folder / file).parent_path());
    write_file(folder / file, "");
  }
  const Manifest manifest = scan_folder(folder / ".", patterns);
  std::string text;
  for (const auto& [scene, roles] : manifest.scenes) {
    text += scene;
    for (const auto& [role, file] : roles) text += " " + role + "=" + file.path.filename().string();
    text += "; ";
  }
  for (const std::string& file : manifest.skipped) text += "!" + file;
  return text;
}

TEST(Folders, AreReadAsPeopleHaveThem) {
  EXPECT_EQ(scanned({"a/guide.png", "a/rgb.png", "a/truth.png", "a/X4.png", "a/.truth.png"}),
            "a guide=guide.png truth=truth.png x4=X4.png; ");
  EXPECT_EQ(scanned({"rgb/1.jpg", "depth/1.npy", "notes.txt"}), "1 guide=1.jpg truth=1.npy; ");
  EXPECT_EQ(scanned({"my_room_color.png", "my_room_depth.png"}),
            "my_room guide=my_room_color.png truth=my_room_depth.png; ");
  EXPECT_EQ(scanned({"images/rgb_7.png", "depth/depth_7.png", "gt/7.png"}),
            "7 guide=rgb_7.png input=depth_7.png truth=7.png; ");
  EXPECT_EQ(scanned({"RGB/D_01_ouput_color.png", "Depth/D_01_output_depth.png"}),
            "D_01_output guide=D_01_ouput_color.png truth=D_01_output_depth.png; ");
  EXPECT_EQ(scanned({"image/guide.png", "image/truth.png"}),
            "image guide=guide.png truth=truth.png; ");
  EXPECT_THAT([] { scanned({"a_rgb.png", "a_color.png"}); }, rejects("two guide files"));
  EXPECT_THAT([] { scanned({"a.png"}); }, rejects("holds no scene"));
}

TEST(Folders, NameWhatFitsNoScene) {
  EXPECT_EQ(scanned({"a/guide.png", "a/truth.png", "a/preview.png", "b/left.png", "old_depth.png"}),
            "a guide=guide.png truth=truth.png; !b/left.png!old_depth.png");
}

TEST(Folders, FollowPatterns) {
  const std::map<std::string, std::string> patterns{{"guide", "*/{scene}/{scene}(1).jpg"},
                                                    {"truth", "*/{scene}/*_gt.png"}};
  EXPECT_EQ(scanned({"x/a/a(1).jpg", "x/a/b(1).jpg", "x/a/hr_gt.png", "x/b/left.png"}, patterns),
            "a guide=a(1).jpg truth=hr_gt.png; !x/b/left.png");
  EXPECT_THAT([&] { scanned({"a.png"}, patterns); }, rejects("matches the patterns"));
}

/// A folder "set" with one scene in millimetres, and configs beside it.
class OwnDataset : public testing::Test {
 protected:
  OwnDataset() {
    fs::create_directories(folder / "set");
    generate_depth_scene({50, 35}, 1).truth.convertTo(truth, CV_16U, 20);
    write_image(folder / "set/a_truth.png", truth);
    write_image(folder / "set/a_guide.png", generate_depth_scene({50, 35}, 1).guide);
  }

  Cases cases(const std::string& keys, const std::string& task = "upsample") {
    write_file(folder / "c.yaml",
               "datasets: [{folder: set, " + keys + "}]\nmethods: rgif\ntask: " + task);
    return list_cases(load_experiment(folder / "c.yaml"), false);
  }
  Scene first(const std::string& keys) { return cases(keys).cases.at(0).load(); }

  TemporaryFolder folder;
  cv::Mat truth;
};

TEST_F(OwnDataset, IsCutAtTheRightAndBottomAndShrunkWithoutMixing) {
  EXPECT_EQ(max_difference(first("factors: 8, degrade: {}").truth, truth(cv::Rect(0, 0, 48, 32))),
            0);
  const Scene small = first("factors: 2, shrink: 3, degrade: {}");
  EXPECT_EQ(small.guide.size(), cv::Size(16, 10));
  EXPECT_EQ(small.input.size(), cv::Size(8, 5));
  for (int x = 0; x < 16; ++x)
    EXPECT_EQ(small.truth.at<ushort>(4, x), truth.at<ushort>(13, 3 * x + 1));
  EXPECT_THAT([&] { cases("factors: 2, shrink: 3"); }, rejects("'degrade'"));
  EXPECT_THAT([&] { cases("factors: 2, degrade: {quality: 9}"); }, rejects("does nothing"));
}

TEST_F(OwnDataset, IsFilledCutAndScaledWhenStandardised) {
  truth.setTo(1000).colRange(20, 50).setTo(4000);
  truth.colRange(8, 12).setTo(0);
  write_image(folder / "set/a_truth.png", truth);
  const Scene scene = first("factors: 2, standardise: true, degrade: {kernel: first}");
  EXPECT_EQ(scene.guide.size(), cv::Size(48, 32));
  EXPECT_FLOAT_EQ(scene.truth.at<float>(3, 30), 255);
  EXPECT_TRUE(std::isnan(scene.truth.at<float>(3, 10)));
  EXPECT_EQ(scene.input.at<uchar>(3, 5), 64);
  EXPECT_THAT([&] { cases("factors: 2, standardise: true"); }, rejects("'degrade'"));
  EXPECT_THAT([&] { cases("factors: 2, degrade: {}, without: a"); }, rejects("no scene left"));
}

TEST_F(OwnDataset, LendsItsPhotographsToTheTasksOnPictures) {
  const cv::Mat photograph = generate_depth_scene({50, 35}, 1).guide;
  const Scene damaged = cases("photographs: true, degrade: {quality: 9}", "dejpeg").cases[0].load();
  EXPECT_EQ(max_difference(damaged.truth, photograph), 0);
  EXPECT_GT(max_difference(damaged.input, photograph), 10);
  EXPECT_TRUE(damaged.guide.empty());
  const std::string noisy = "photographs: true, degrade: {noise: 9}";
  const Scene lit = cases(noisy, "denoise").cases[0].load();
  EXPECT_EQ(max_difference(lit.guide, photograph), 0);
  EXPECT_GT(max_difference(lit.truth, lit.guide), 30);
  EXPECT_GT(
      max_difference(cases(noisy + ", shadows: true", "denoise").cases[0].load().guide, photograph),
      30);
}

TEST_F(OwnDataset, SeedsChangeTheNoiseAndNothingElse) {
  const Cases listed = cases("factors: 1, crop: 30, degrade: {noise: 5, seed: [1, 2]}");
  const Scene one = listed.cases.at(0).load();
  const Scene other = listed.cases.at(1).load();
  EXPECT_EQ(max_difference(one.truth, other.truth) + max_difference(one.guide, other.guide), 0);
  EXPECT_NEAR(cv::norm(one.input, other.input) / 30, 5 * std::sqrt(2), 0.5);
}

TEST_F(OwnDataset, RefusesAnInputOfAnotherSizeOrUnit) {
  cv::Mat input;
  cv::resize(truth, input, {13, 9}, 0, 0, cv::INTER_AREA);
  write_image(folder / "set/a_input.png", input);
  EXPECT_EQ(first("factors: 4").input.size(), input.size());
  EXPECT_THAT([&] { first("factors: 2"); }, rejects("a factor of 3.85, not 2"));
  write_image(folder / "set/a_x8.png", input);
  EXPECT_THAT([&] { first("factors: 8"); }, rejects("a_x8.png is 13 x 9"));
  input.convertTo(input, CV_32F, 0.001);
  write_image(folder / "set/a_x4.npy", input);
  EXPECT_THAT([&] { first("factors: 4"); }, rejects("other units"));
}

TEST_F(OwnDataset, RefusesAResultInOtherUnits) {
  const Scene scene = first("factors: 1, degrade: {}");
  const MethodSpec stored;
  for (const double scale : {0.001, 0.5, 1.2}) {
    cv::Mat result;
    truth.convertTo(result, CV_32F, scale);
    write_image(folder / "r.npy", result);
    const auto read = [&] {
      PythonMethods python(false);
      const Job job{.spec = &stored, .result_files = {{folder / "r.npy"}}};
      return run_external(job, {}, scene, python, 0).image;
    };
    if (scale < 1) {
      EXPECT_THAT(read, rejects("r.npy: the result's median"));
    } else {
      EXPECT_EQ(max_difference(read(), result), 0);
    }
  }
}

TEST_F(OwnDataset, ConventionsReachTheMethodTheScoreTheKeysAndTheNote) {
  const Cases listed = cases(
      "factors: 2, degrade: {}, holes: none, border: 3, tuning_scenes: a, "
      "unit: {name: cm, scale: 0.1}");
  const Scene scene = listed.cases[0].load();
  EXPECT_EQ(request_for(Task::kUpsample, scene).input.invalid, std::vector<double>());
  EXPECT_EQ(reference_for(scene).border, 3);
  EXPECT_NEAR(score(Task::kUpsample, scene.truth + 20, reference_for(scene)).at("mae"), 2, 1e-9);
  EXPECT_THAT(listed.notes.at("set"),
              testing::AllOf(testing::HasSubstr("Tuning scenes: all of these."),
                             testing::HasSubstr("in cm, without a border of 3 pixels, with 0 a")));
  EXPECT_EQ(Conventions().score_key(), "");
  EXPECT_EQ(Conventions{.border = 3}.result_key(), "");
  EXPECT_NE(Conventions{.border = 3}.score_key(), "");
  EXPECT_NE(Conventions{.unit_scale = 2}.score_key(), "");
  EXPECT_NE(scene.conventions.result_key(), "");
  EXPECT_THAT([&] { cases("factors: 2, unit: cm"); }, rejects("scale: 100"));
}

TEST(GeneratedPictures, VaryInTheirTextureOnlyIfAsked) {
  const auto spread_of_textures = [](bool varied) {
    cv::Mat_<double> sizes;
    for (int seed = 1; seed <= 12; ++seed) {
      const Scene scene = generate_picture_scene(Task::kEnhance, {160, 32},
                                                 seed_from(std::to_string(seed)), false, varied);
      sizes.push_back(cv::norm(scene.input, scene.truth));
    }
    const auto [least, most] = std::minmax_element(sizes.begin(), sizes.end());
    return *most / *least;
  };
  EXPECT_LT(spread_of_textures(false), 1.05);
  EXPECT_GT(spread_of_textures(true), 2);
}

TEST(Manifests, AllLoadAndMarkTheScenesThatWereTunedOn) {
  for (const std::string& name : manifest_names()) EXPECT_FALSE(load_manifest(name).scenes.empty());
  EXPECT_EQ(load_manifest("middlebury-park").tuning_scenes,
            load_manifest("middlebury-tof").tuning_scenes);
}

}  // namespace
}  // namespace rgif::test
