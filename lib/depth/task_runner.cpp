#include "depth/task_runner.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "core/base/memory.hpp"
#include "core/base/stopwatch.hpp"
#include "core/pipeline/named_values.hpp"
#include "core/prepare/depth_channels.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "rgif/advice.hpp"
#include "rgif/enhance.hpp"
#include "rgif/pipeline.hpp"
#include "rgif/tonemap.hpp"

namespace rgif {
namespace {

// What the steps around a method hold, in floats a pixel.
constexpr int kToneMappingFloats = 24;  ///< Colours and layers.
constexpr int kSensorRayFloats = 10;    ///< Rays and points, for each sample.
constexpr int kCoverFloats = 5;         ///< What registration covers, for each pixel of the guide.
constexpr int kCloudFloats = 14;        ///< Rays, points and their file.
constexpr int kUncertaintyFloats = 16;  ///< The signs of error, and their means.

std::string optional_text(const std::optional<double>& value) {
  return value ? fmt::format("{}", *value) : "-";
}

std::string rig_text(const Rig& rig) {
  std::string text = optional_text(rig.units_per_metre);
  for (const std::optional<Camera>& camera : {rig.camera, rig.depth_camera}) {
    text += "\ncamera";
    if (!camera) continue;
    text += fmt::format(" {} {} {} {} {} {}", fmt::join(camera->matrix().val, " "),
                        camera->size.width, camera->size.height, camera->distortion,
                        camera->fisheye, optional_text(camera->units_per_metre));
    if (camera->direction != LensDirection::kRayToPixel)
      text += fmt::format(" direction {}", static_cast<int>(camera->direction));
  }
  if (!rig.extrinsics) return text;
  Remarks ignored;
  const Pose pose = pose_of(rig, ignored);
  return fmt::format("{}\npose {} {}", text, fmt::join(pose.rotation.val, " "),
                     fmt::join(pose.translation.val, " "));
}

void warn_of_tiles(RunSummary& summary) {
  int tiles = 1;
  for (const Summary& run : summary.minimisations) tiles = std::max(tiles, run.tiles);
  if (tiles == 1) return;
  summary.remarks.warnings.push_back(fmt::format(
      "the memory limit forced {} tiles, so the result differs from the untiled one; {}", tiles,
      advice::kMemoryLimit));
}

}  // namespace

std::string deciding_text(const TaskOptions& options) {
  const DepthOptions& depth = options.depth;
  const InputOptions& input = depth.input;
  std::string text = fmt::format(
      "{} {} {} {} {} {} {}\n{}\n", facts_of(options.task).name,
      std::vector<int>{options.filters_depth, depth.cloud, depth.temporal, input.keep_holes,
                       input.stretch, input.range_is_measured},
      optional_text(options.amount), optional_text(options.exposure),
      optional_text(options.saturation), depth.max_fill, options.memory_limit, rig_text(depth.rig));
  if (input.range) text += fmt::format("range {} {}\n", input.range->low, input.range->high);
  if (input.invalid) text += fmt::format("invalid {}\n", *input.invalid);
  if (depth.max_uncertainty) text += fmt::format("max uncertainty {}\n", *depth.max_uncertainty);
  if (const auto& given = input.alignment; given && *given != Alignment())
    text += values_text(values_of(*given)) + "\n";
  return text;
}

TaskRunner::TaskRunner(Algorithm& method, const TaskOptions& options)
    : method_(&method), options_(options), depth_(options.depth) {}

bool TaskRunner::is_for_depth() const { return reads_depth(cv::Mat::zeros(1, 1, CV_8U)); }

bool TaskRunner::reads_depth(const cv::Mat& image) const {
  const InputKind kind = facts_of(options_.task).input;
  if (options_.task != Task::kFilter) return kind == InputKind::kDepth;
  return options_.filters_depth || (method_->abilities().expects_depth && is_grey(image));
}

const cv::Mat& TaskRunner::depth_guide(const cv::Mat& image, const cv::Mat& guide) const {
  return guide.empty() && facts_of(options_.task).guide == GuideUse::kOptional ? image : guide;
}

/// Refuses what would not fit before any method runs. Each method then counts its own buffers.
void TaskRunner::require_room(const cv::Mat& image, const cv::Mat& guide) const {
  const cv::Mat& full = guide.empty() ? image : guide;
  double working = 0;
  if (options_.task == Task::kTonemap) working += image_bytes(full.size(), kToneMappingFloats);
  if (options_.depth.rig.depth_camera)
    working += image_bytes(image.size(), kSensorRayFloats) + image_bytes(full.size(), kCoverFloats);
  if (options_.depth.cloud) working += image_bytes(full.size(), kCloudFloats);
  if (options_.depth.uncertainty || options_.depth.max_uncertainty)
    working += image_bytes(full.size(), kUncertaintyFloats);
  require_memory(facts_of(options_.task).name,
                 {full.size(), reads_depth(image) ? 1 : image.channels(), full.channels()}, working,
                 options_.memory_limit, "use a smaller image");
}

MethodResult TaskRunner::run_on_picture(const cv::Mat& image, const cv::Mat& guide,
                                        const InputOptions& input) {
  if (options_.task == Task::kEnhance)
    return enhance(*method_, image, options_.amount.value_or(EnhanceOptions().amount), input);
  if (options_.task == Task::kTonemap) {
    TonemapOptions tones;
    tones.exposure = options_.exposure.value_or(tones.exposure);
    // A whole tone mapper deals with the colours in its own way.
    const Abilities abilities = method_->abilities();
    tones.saturation = options_.saturation.value_or(
        abilities.maps_tones ? abilities.usual_saturation : tones.saturation);
    return tonemap(*method_, image, tones);
  }
  if (options_.task == Task::kRefine) return refine(*method_, image, guide, input);
  return facts_of(options_.task).guide == GuideUse::kRequired
             ? denoise(*method_, image, guide, input)
             : filter(*method_, image, guide, input);
}

/// Methods take a fourth channel for alpha, so a band there is a grey picture of its own.
MethodResult TaskRunner::run_on_four_bands(const cv::Mat& image, const cv::Mat& guide,
                                           const InputOptions& input) {
  cv::Mat band;
  cv::extractChannel(image, band, 3);
  MethodResult result = run_on_picture(without_alpha(image), guide, input);
  const MethodResult fourth = run_on_picture(band, guide, input);
  const auto append = [](cv::Mat& colours, const cv::Mat& last) {
    cv::merge(std::vector{colours, last}, colours);
  };
  append(result.image, fourth.image);
  if (result.summary.images.contains("base"))
    append(result.summary.images.at("base"), fourth.summary.images.at("base"));
  return result;
}

TaskResult TaskRunner::run(const cv::Mat& image, const cv::Mat& guide, const InputOptions& input,
                           bool fourth_is_band) {
  require_room(image, guide);
  const Stopwatch watch;
  TaskResult result;
  if (reads_depth(image)) {
    const DepthResult& depth =
        result.depth.emplace(depth_.run(*method_, image, depth_guide(image, guide), input));
    result.image = depth.image;
    result.summary = depth.method;
    result.summary.remarks = depth.remarks;
  } else if (fourth_is_band && options_.task != Task::kRefine) {
    result = {run_on_four_bands(image, guide, input)};
  } else {
    result = {run_on_picture(image, guide, input)};
  }
  result.seconds = watch.seconds();
  for (const Summary& run : result.summary.minimisations) result.seconds -= run.seconds.observing;
  warn_of_tiles(result.summary);
  return result;
}

Prepared TaskRunner::prepare(const cv::Mat& image, const cv::Mat& guide,
                             const InputOptions& input) {
  require_room(image, guide);
  return depth_.prepare(image, depth_guide(image, guide), input);
}

}  // namespace rgif
