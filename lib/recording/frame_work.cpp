#include "recording/frame_work.hpp"

#include <algorithm>
#include <cmath>

#include "core/prepare/holes.hpp"
#include "depth/guide_view.hpp"
#include "io/file_names.hpp"
#include "io/formats/format_table.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/prepare.hpp"
#include "rgif/preview.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

PhotoTags carried_tags(const FileJob& job, const ImageFile& input) {
  PhotoTags tags = input.tags;
  tags.keep_private = job.keep_private;
  return tags;
}

WriteOptions meaning_of_values(const FileJob& job, const ImageFile& input, bool is_depth) {
  const InputKind kind = facts_of(job.options.task).input;
  const int type = input.image.depth();
  const bool integers = type == CV_8U || type == CV_16U;
  // Radiance in floats gives floats in 0..1 wherever the format has them.
  if (kind == InputKind::kRadiance)
    return {.source_depth = CV_8U,
            .white = 1,
            .picture = true,
            .floats = job.floats || !integers,
            .tags = carried_tags(job, input),
            .lossy = job.lossy};
  if (is_depth || (kind == InputKind::kValues && !integers))
    return {.source_depth = type, .lossy = job.lossy};
  // Floats have no stated white: they are taken for 0..1 or 0..255 if they stay near either.
  const double top = picture_range(input.image).high;
  const double white = integers ? top : top <= 2 ? 1 : top <= 300 ? 255 : 0;
  return {.source_depth = type,
          .white = white,
          .picture = kind == InputKind::kPicture,
          .floats = job.floats,
          .profile = input.profile,
          .tags = carried_tags(job, input),
          .lossy = job.lossy};
}

WriteOptions result_options(const FileJob& job, const FrameImages& frame, bool is_depth) {
  WriteOptions options = meaning_of_values(job, frame.input, is_depth);
  options.georeferencing = frame.place;
  options.fourth_is_band = frame.input.fourth_is_band;
  return options;
}

/// Values like those of the result, as far as the input tells them; else none.
cv::Mat like_result(const TaskRunner& runner, const cv::Mat& image) {
  const TaskOptions& options = runner.options();
  if (facts_of(options.task).input == InputKind::kRadiance ||
      lists_points(image, options.depth.rig))
    return {};
  if (!runner.reads_depth(image)) return image;
  if (!is_grey(image)) return {};  // The work refuses it.
  // The marks of holes will be gone.
  cv::Mat depth = single_channel_depth(image).clone();
  const auto& marks = options.depth.input.invalid;
  return depth.setTo(0, ~known_mask(depth, marks ? *marks : default_invalid(depth)));
}

/// For a format of whole numbers: rounded up, so that only a hole is 0.
cv::Mat in_whole_units(const cv::Mat_<float>& uncertainty) {
  cv::Mat_<ushort> whole(uncertainty.size());
  std::ranges::transform(uncertainty, whole.begin(), [](float error) {
    return static_cast<ushort>(std::isnan(error) ? 0
                                                 : std::clamp(std::ceil(error), 1.0F, 65535.0F));
  });
  return whole;
}

}  // namespace

void require_formats_fit(const FileJob& job, const TaskRunner& runner, const FrameImages& frame,
                         const Outputs& outputs) {
  const cv::Mat& image = frame.input.image;
  const bool depth = runner.reads_depth(image);
  const cv::Size size = (frame.guide.empty() ? image : frame.guide).size();
  const cv::Mat like = like_result(runner, image);
  for (const auto& path : {outputs.image, outputs.base, outputs.uncertainty}) {
    if (path.empty()) continue;
    require_format_holds(path, size, depth ? 1 : image.channels());
    if (!like.empty()) require_format_keeps(path, like, result_options(job, frame, depth));
  }
  if (!outputs.bandwidth.empty()) require_format_holds(outputs.bandwidth, size, 1);
}

TaskResult work_on_frame(TaskRunner& runner, const FrameImages& frame) {
  const Frame& files = frame.files;
  const cv::Mat& image = frame.input.image;
  const cv::Mat& guide = frame.guide;
  if (runner.options().task == Task::kFilter && !guide.empty() && guide.size() != image.size()) {
    reject("{} is {} x {} but {} is {} x {}; they must have one size, or {}", files.input.string(),
           image.cols, image.rows, files.guide.string(), guide.cols, guide.rows,
           advice::kUseUpsample);
  }
  try {
    return runner.run(image, guide, frame.with_masks(runner.options().depth.input),
                      frame.input.fourth_is_band);
  } catch (const InputError& error) {
    reject("{}{}: {}", files.input.string(),
           files.guide.empty() ? "" : " with guide " + files.guide.string(), error.what());
  }
}

std::vector<std::string> write_frame(const FileJob& job, const FrameImages& frame,
                                     const TaskResult& result, const Outputs& outputs) {
  std::vector<std::string> warnings;
  const auto write = [&](const std::filesystem::path& path, const cv::Mat& image,
                         const WriteOptions& options) {
    for (const std::string& warning : write_image(path, image, options))
      warnings.push_back(warning);
  };
  const WriteOptions meaning = result_options(job, frame, result.depth.has_value());
  const WriteOptions as_map{.lossy = job.lossy, .georeferencing = frame.place};
  if (!outputs.image.empty()) write(outputs.image, result.image, meaning);
  if (!outputs.base.empty()) write(outputs.base, result.summary.images.at("base"), meaning);
  if (!outputs.bandwidth.empty())
    write(outputs.bandwidth, result.summary.images.at("bandwidth"), as_map);
  if (result.depth && !outputs.uncertainty.empty()) {
    const cv::Mat& errors = result.depth->uncertainty;
    const ImageFormat* format = format_of_extension(lower_extension(outputs.uncertainty));
    const bool floats = format != nullptr && format->holds.deepest >= CV_32F;
    write(outputs.uncertainty, floats ? errors : in_whole_units(errors), as_map);
  }
  if (result.depth && !outputs.cloud.empty()) write_ply(outputs.cloud, result.depth->cloud);
  // A preview is only looked at, so a lossy format needs no warning.
  if (result.depth && !outputs.preview.empty())
    write_image(outputs.preview, preview(*result.depth), {CV_8U, 255, true});
  return warnings;
}

}  // namespace rgif
