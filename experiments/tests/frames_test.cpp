#include <fmt/format.h>

#include <cmath>
#include <opencv2/imgproc.hpp>
#include <string>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "config/dataset_spec.hpp"
#include "config/experiment.hpp"
#include "core/prepare/holes.hpp"
#include "datasets/degrade.hpp"
#include "datasets/loading.hpp"
#include "datasets/manifest.hpp"
#include "datasets/recipe.hpp"
#include "datasets/scene.hpp"
#include "io/files.hpp"
#include "metrics/flatness.hpp"
#include "metrics/frames.hpp"
#include "metrics/metrics.hpp"
#include "metrics/steadiness.hpp"
#include "rgif/image_io.hpp"
#include "runner/plan.hpp"
#include "support.hpp"
#include "system/folders.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

TEST(Matcher, FindsAKnownShiftUpToTheLeftBorder) {
  cv::Mat wall;
  noise({107, 40}, 3, 0, 255, 1).convertTo(wall, CV_8U);
  const cv::Mat left = wall.colRange(0, 100).clone();
  const cv::Mat right = wall.colRange(7, 107).clone();
  const cv::Mat seen_by_both = match_views(left, right, 7).colRange(10, 97);
  EXPECT_LT(max_difference(seen_by_both, cv::Mat(40, 87, CV_32F, cv::Scalar(7))), 0.2);
  EXPECT_EQ(cv::countNonZero(finite_mask(match_views(left, left, 7))), 0);
  EXPECT_THAT([&] { match_views(left, right, 3000); }, rejects("disparities in pixels"));
}

/// A bowed wall whose inverse depth has a chequer of +-`roughness`, and a bump of `height`.
cv::Mat rough_wall(double roughness, double height = 0) {
  cv::Mat_<double> inverse(64, 128);
  for (int y = 0; y < inverse.rows; ++y) {
    for (int x = 0; x < inverse.cols; ++x)
      inverse(y, x) = 1 + 0.002 * y + 1e-5 * x * (x - y) + ((x + y) % 2 == 0 ? 1 : -1) * roughness;
  }
  inverse(cv::Rect(56, 26, 8, 8)) += height;
  return 1 / inverse;
}

TEST(Flatness, MeasuresAKnownRoughnessAndHeight) {
  const cv::Rect flat(20, 10, 80, 40);
  EXPECT_LT(max_difference(raised_copy(rough_wall(0.01), flat, {0}), rough_wall(0.01, 0.08)), 1e-4);
  Reference reference{.truth = cv::Mat::zeros(64, 128, CV_8U), .frames = {Frames::Kind::kFlat, 2}};
  reference.truth(flat).setTo(255);
  cv::vconcat(rough_wall(0.01, 0.08), rough_wall(0.01), reference.input);
  cv::Mat result;
  cv::vconcat(rough_wall(0.003, 0.06), rough_wall(0.003), result);
  reference.input.row(64 + 12).setTo(0);  // What fills a hole does not count.
  result.row(64 + 12).setTo(9);
  const Scores scores = flatness_scores(result, reference);
  EXPECT_NEAR(scores.at("roughness_left"), 0.3, 1e-3);
  EXPECT_NEAR(scores.at("height_kept"), 0.75, 1e-3);
  EXPECT_THAT([] { raised_copy(rough_wall(0), {99, 0, 30, 9}, {}); }, rejects("does not lie"));
}

Scene generated_recording(const std::string& name, const Damage& damage = {}) {
  Recipe recipe;
  recipe.scene = name;
  recipe.size = {96, 64};
  recipe.conventions.frames = {Frames::Kind::kRecording, 4};
  recipe.damage = damage;
  return load_scene(recipe);
}

cv::Mat plane_of(const cv::Mat& image, int channel) {
  cv::Mat values;
  cv::extractChannel(image, values, channel);
  values.convertTo(values, CV_32F);
  return values;
}

TEST(GeneratedRecordings, MoveTheirColoursAsTheirTruthSays) {
  const Scene scene = generated_recording("fast-1");
  const Frames& frames = scene.conventions.frames;
  const cv::Mat before = plane_of(frames.at(scene.guide, 1), 1);
  const cv::Mat now = plane_of(frames.at(scene.guide, 2), 1);
  const cv::Mat carried = followed(before, frames.at(scene.truth, 2));
  EXPECT_GT(cv::countNonZero(finite_mask(carried)), 96 * 64 / 2);
  EXPECT_LT(cv::mean(cv::abs(now - carried), finite_mask(carried))[0],
            mean_difference(now, before) / 4);
}

TEST(Flicker, CountsAnErrorThatChangesAndNotOneThatStays) {
  const Scene scene = generated_recording("slow-1");
  cv::Mat result = plane_of(scene.truth, kTrueDepth) + 2;
  const auto scored = [&](const char* metric) {
    return score(Task::kUpsample, result, reference_for(scene)).at(metric);
  };
  EXPECT_NEAR(scored("flicker"), 0, 1e-3);
  for (const int frame : {1, 3}) scene.conventions.frames.at(result, frame) -= 3;
  EXPECT_NEAR(scored("flicker"), 3, 1e-3);
  EXPECT_NEAR(scored("mae"), 1.5, 1e-3);
}

TEST(Flicker, OfWavesOnAStillCameraFallsUnderARunningMean) {
  const Scene scene =
      generated_recording("still-1", {.noise = 2, .round = false, .noise_length = 3});
  const cv::Mat error = scene.input - plane_of(scene.truth, kTrueDepth);
  EXPECT_NEAR(cv::norm(error) / std::sqrt(error.total()), 2, 0.01);
  EXPECT_LT(mean_difference(error.colRange(0, 95), error.colRange(1, 96)), 0.5);
  const auto change_left = [&](const char* method, const Settings& settings) {
    const Outcome outcome = apply_method(find_method(method, Task::kUpsample),
                                         request_for(Task::kUpsample, scene), settings);
    return score(Task::kUpsample, outcome.image, reference_for(scene)).at("change_left");
  };
  EXPECT_NEAR(change_left("nearest", {}), 1, 1e-3);
  EXPECT_LT(change_left("running-mean", {{"baseline", "0"}, {"delta", "9999"}}), 0.6);
}

TEST(RealRecordings, FollowTheirInterpolatedPoses) {
  const TemporaryFolder folder;
  Recipe recipe;
  recipe.conventions.frames = {Frames::Kind::kRecording, 3};
  recipe.camera = RecordingCamera{{100, 0, 30, 0, 100, 20, 0, 0, 1}, 1000};
  // Before a wall at 2 m, the camera goes 0.2 m right and 0.1 m on, and turns right by 0.1.
  write_file(
      folder / "poses.txt",
      "# time\n0 -0.2 0 -0.1 0 0 0 1\n2 0.2 0 0.1 0 0 0 1\n4 0.2 0 0.1 0 0.0998334 0 0.995\n");
  recipe.files["poses"] = {folder / "poses.txt"};
  write_image(folder / "guide.png", cv::Mat::zeros(40, 60, CV_8UC3));
  for (const int time : {1, 2, 3}) {
    const fs::path input = folder / fmt::format("{}.0.png", time);
    cv::Mat depth(40, 60, CV_16U, cv::Scalar(time == 1 ? 2000 : 1900));
    if (time == 1) depth.rowRange(0, 8).setTo(900);
    write_image(input, depth);
    recipe.files[fmt::format("input-0{}", time - 1)] = {input};
    recipe.files[fmt::format("guide-0{}", time - 1)] = {folder / "guide.png"};
  }
  const cv::Mat_<cv::Vec4f> motion = load_scene(recipe).truth;
  EXPECT_NEAR(motion(40 + 20, 30)[kEarlierX], 30 + 100 * 0.2 / 2, 1e-3);
  EXPECT_NEAR(motion(40 + 20, 30)[kDepthGrowth], -100, 1e-2);
  EXPECT_TRUE(std::isnan(motion(40 + 3, 30)[kEarlierX]));  // It was hidden.
  EXPECT_NEAR(motion(80 + 20, 30)[kEarlierX], 30 + 100 * std::tan(0.1), 0.01);
  write_file(folder / "poses.txt", "0 0 0 0 0 0 0 1\n");
  EXPECT_THAT([&] { load_scene(recipe); }, rejects("no time within the poses"));
}

TEST(SeveralFrames, AreRefusedWhereTheyWouldMeanNothing) {
  const TemporaryFolder folder;
  const auto planning = [&](const std::string& dataset, const std::string& method = "nearest") {
    write_file(folder / "c.yaml",
               fmt::format("datasets: [{{{}}}]\nfactors: 1\nmethods: [{}]", dataset, method));
    return [&] { plan_jobs(load_experiment(folder / "c.yaml"), false); };
  };
  EXPECT_THAT(planning("source: synthetic", "{method: nearest, temporal: true}"),
              rejects("needs a recording"));
  EXPECT_THAT(planning("source: tum", "{label: theirs, folder: .}"), rejects("give a 'command'"));
  EXPECT_THAT(planning("source: tum, crop: 99"), rejects("taken whole"));
  EXPECT_THAT(planning("source: tum, degrade: {}"), rejects("without 'degrade'"));
  EXPECT_THAT(planning("source: lu, frames: 3"), rejects("for synthetic scenes"));
  EXPECT_THAT(planning("source: kitti, flat: true"), rejects("no 'flat' rectangles"));
  EXPECT_THAT(planning("source: kitti, matcher: sgbm"), rejects("no right file"));
}

}  // namespace
}  // namespace rgif::test
