#include "jobs/frame_files.hpp"

#include "catalogue/wording.hpp"
#include "rgif/advice.hpp"
#include "rgif/preview.hpp"

namespace rgif::tools {
namespace {

void require_outputs_fit(const FileJob& job, const Request& request, const Outputs& outputs) {
  const bool depth = reads_depth(request, job.settings);
  const cv::Size size = (depth && !request.guide.empty() ? request.guide : request.image).size();
  for (const auto& path : {outputs.image, outputs.base}) {
    if (!path.empty()) require_format_holds(path, size, depth ? 1 : request.image.channels());
  }
  if (!outputs.bandwidth.empty()) require_format_holds(outputs.bandwidth, size, 1);
}

WriteOptions meaning_of_values(const FileJob& job, const ImageFile& input, bool is_depth) {
  const Request& request = job.request;
  const int type = input.image.depth();
  const bool integers = type == CV_8U || type == CV_16U;
  if (request.task == Task::kTonemap) {
    // Radiance in floats gives floats in 0..1 wherever the format has them.
    return {CV_8U, 1, true, job.floats || !integers};
  }
  if (is_depth || (request.task == Task::kFilter && !integers)) return {type, 0};
  // Floats have no stated white: they are taken for 0..1 or 0..255 if they stay near either.
  const double top = picture_range(input.image).high;
  const double white = integers ? top : top <= 2 ? 1 : top <= 300 ? 255 : 0;
  return {type, white, request.task != Task::kFilter, job.floats, input.profile};
}

}  // namespace

FrameReading reading_of(const FileJob& job) {
  const Request& request = job.request;
  const Content content = request.task == Task::kUpsample || request.is_depth ? Content::kDepth
                          : request.task == Task::kFilter                     ? Content::kValues
                                                                              : Content::kPicture;
  return {{content, job.channel, job.rotate}, job.guide_channel, job.raw};
}

Outcome work_on_frame(const FileJob& job, Stream& stream, const FrameImages& frame,
                      const Outputs& outputs) {
  const Frame& files = frame.files;
  Request request = job.request;
  request.image = frame.input.image;
  request.guide = frame.guide;
  request.input = frame.with_masks(request.input);
  if (request.task == Task::kFilter && !request.guide.empty() &&
      request.guide.size() != request.image.size()) {
    reject("{} is {} x {} but {} is {} x {}; they must have one size, or {}", files.input.string(),
           request.image.cols, request.image.rows, files.guide.string(), request.guide.cols,
           request.guide.rows, front_end_advice::kUseUpsample);
  }
  require_outputs_fit(job, request, outputs);
  try {
    return stream.apply(request);
  } catch (const InputError& error) {
    reject("{}{}: {}", files.input.string(),
           files.guide.empty() ? "" : " with guide " + files.guide.string(), error.what());
  }
}

std::vector<std::string> write_frame(const FileJob& job, const FrameImages& frame,
                                     const Outcome& outcome, const Outputs& outputs) {
  std::vector<std::string> warnings;
  const auto write = [&](const std::filesystem::path& path, const cv::Mat& image,
                         const WriteOptions& options) {
    for (const std::string& warning : write_image(path, image, options))
      warnings.push_back(warning);
  };
  const WriteOptions meaning = meaning_of_values(job, frame.input, outcome.depth.has_value());
  if (!outputs.image.empty()) write(outputs.image, outcome.image, meaning);
  if (!outputs.base.empty()) write(outputs.base, outcome.notes.images.at("base"), meaning);
  if (!outputs.bandwidth.empty())
    write(outputs.bandwidth, outcome.notes.images.at("bandwidth"), {});
  if (outcome.depth && !outputs.cloud.empty()) write_ply(outputs.cloud, outcome.depth->cloud);
  // A preview is only looked at, so a lossy format needs no warning.
  if (outcome.depth && !outputs.preview.empty())
    write_image(outputs.preview, preview(*outcome.depth), {CV_8U, 255, true});
  return warnings;
}

}  // namespace rgif::tools
