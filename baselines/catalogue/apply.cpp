#include "catalogue/apply.hpp"

#include "catalogue/catalogue.hpp"
#include "core/base/memory.hpp"
#include "core/base/stopwatch.hpp"
#include "rgif/advice.hpp"
#include "rgif/enhance.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::inline catalogue {
namespace {

bool has_sharp_edges(const Method& method) {
  return std::any_of(method.parameters.begin(), method.parameters.end(),
                     [](const Parameter& parameter) { return parameter.name == "edges"; });
}

cv::Mat checked_run(const Method& method, const Call& call, const Settings& settings) {
  const cv::Mat& target = call.input.problem.target;
  cv::Mat result;
  try {
    result = method.run(call);
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) throw std::bad_alloc();
    throw Error(fmt::format(
        "method {} cannot work on {} x {} pixels of {} channels with these parameters: {}; "
        "try another method",
        method.name, target.cols, target.rows, target.channels(), settings_text(settings)));
  }
  if (result.size() != target.size() || result.type() != target.type() || !all_finite(result)) {
    throw Error(fmt::format(
        "method {} did not give a finite image of the right size with these parameters: {}",
        method.name, settings_text(settings)));
  }
  return result;
}

/// Refuses what would not fit before any method runs. Each method then counts its own buffers.
void require_room(const Method& method, const Request& request, bool depth) {
  const cv::Mat& guide = request.guide.empty() ? request.image : request.guide;
  // In floats a pixel: colours and layers; rays, points and covers; rays, points and their file.
  double working = request.task == Task::kTonemap ? image_bytes(guide.size(), 24) : 0;
  if (request.rig.depth_camera)
    working += image_bytes(request.image.size(), 10) + image_bytes(guide.size(), 5);
  if (request.cloud) working += image_bytes(guide.size(), 14);
  require_memory(method.name,
                 {guide.size(), depth ? 1 : request.image.channels(), guide.channels()}, working,
                 request.controls.memory_limit, "use a smaller image");
}

void add_warnings(const Method& method, const Request& request, Outcome& outcome) {
  int tiles = 1;
  for (const Summary& summary : outcome.notes.summaries) tiles = std::max(tiles, summary.tiles);
  if (tiles > 1) {
    outcome.remarks.warnings.push_back(fmt::format(
        "the memory limit forced {} tiles, so the result differs from the untiled one; {}", tiles,
        advice::kMemoryLimit));
  }
  for (const Parameter& parameter : method.parameters) {
    if (!parameter.dropped || !outcome.settings.contains(parameter.name)) continue;
    outcome.remarks.warnings.push_back(fmt::format(
        "method {} does not use {} any more; leave it out", method.name, parameter.name));
  }
  if (request.cloud && !has_sharp_edges(method)) {
    outcome.remarks.warnings.push_back(fmt::format(
        "method {} has no sharp edges, so the cloud has points between surfaces; use rgif-plus",
        method.name));
  }
}

}  // namespace

double Request::factor() const {
  // Registered samples lie at the guide's size.
  return guide.empty() || image.empty() || rig.depth_camera || rig.extrinsics
             ? 1
             : std::sqrt(static_cast<double>(guide.total()) / static_cast<double>(image.total()));
}

bool reads_depth(const Request& request, const Settings& settings) {
  if (request.task != Task::kFilter) return request.task == Task::kUpsample;
  const auto preset = settings.find("preset");
  return request.is_depth || (preset != settings.end() && preset->second.starts_with("depth") &&
                              is_grey(request.image));
}

Stream::Stream(const Method& method, const Request& request, Settings settings)
    : method_(&method),
      settings_(std::move(settings)),
      depth_({.rig = request.rig,
              .max_fill = request.max_fill,
              .cloud = request.cloud,
              .temporal = request.temporal}) {
  if (request.cloud && has_sharp_edges(method)) settings_.emplace("edges", "sharp");
  complete_settings(method, request.task, 1, settings_);
}

Outcome Stream::apply(const Request& request) {
  Outcome outcome;
  outcome.settings = complete_settings(*method_, request.task, request.factor(), settings_);
  // Tuned values follow the factor, so a frame of another size may have other settings.
  if (outcome.settings != workspace_settings_) workspace_ = {};
  workspace_settings_ = outcome.settings;
  const Values values(outcome.settings);
  const Smoother smoother = [&](const Prepared& input, int layer) {
    if (layer == 0) outcome.remarks.notes = input.notes;
    return checked_run(
        *method_, {request.task, input, values, layer, request.controls, outcome.notes, workspace_},
        outcome.settings);
  };
  require_room(*method_, request, reads_depth(request, outcome.settings));
  const Stopwatch watch;
  run_task(request, values, smoother, outcome);
  outcome.seconds = watch.seconds();
  add_warnings(*method_, request, outcome);
  return outcome;
}

void Stream::run_task(const Request& request, const Values& values, const Smoother& smoother,
                      Outcome& outcome) {
  if (request.task == Task::kEnhance) {
    const Enhanced enhanced = enhance(
        request.image, {request.amount.value_or(EnhanceOptions().amount), smoother}, request.input);
    outcome.image = enhanced.image;
    outcome.notes.images["base"] = enhanced.base;
  } else if (request.task == Task::kTonemap) {
    TonemapOptions options;
    options.exposure = request.exposure.value_or(options.exposure);
    options.saturation = request.saturation.value_or(options.saturation);
    options.smoother = smoother;
    outcome.image = method_->map_tones ? method_->map_tones(request.image, values, options.exposure,
                                                            request.saturation.value_or(1))
                                       : tonemap(request.image, options);
  } else if (request.task == Task::kDenoise) {
    outcome.image = denoise(smoother, request.image, request.guide, request.input);
  } else if (reads_depth(request, outcome.settings)) {
    const bool guides_itself = request.task == Task::kFilter && request.guide.empty();
    const DepthResult& result = outcome.depth.emplace(depth_.run(
        smoother, request.image, guides_itself ? request.image : request.guide, request.input));
    outcome.image = result.image;
    outcome.remarks = result.remarks;
  } else {
    outcome.image = filter(smoother, request.image, request.guide, request.input);
  }
}

Outcome apply_method(const Method& method, const Request& request, const Settings& settings) {
  Stream stream(method, request, settings);
  if (request.frames == 1) return stream.apply(request);
  Outcome all;
  for (int i = 0; i < request.frames; ++i) {
    Request frame = request;
    for (cv::Mat* image : {&frame.image, &frame.guide}) {
      const int rows = image->rows / request.frames;
      // A copy, or OpenCV's filters would read the frames above and below.
      *image = image->rowRange(i * rows, (i + 1) * rows).clone();
    }
    const Outcome outcome = stream.apply(frame);
    all.image.push_back(outcome.image);
    all.seconds += outcome.seconds;
    all.settings = outcome.settings;
    all.notes.findings = outcome.notes.findings;
  }
  return all;
}

}  // namespace rgif::inline catalogue
