#include "jobs/frame_files.hpp"

#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/preview.hpp"

namespace rgif::tools {
namespace {

using experiments::Outcome;
using experiments::Request;
using experiments::Task;

/// The reader advises on the input's channel option; the guide has its own.
std::string about_the_guide(const std::string& message) {
  return caller() == Caller::kPython
             ? experiments::replace_all(message, " channel=", " guide_channel=")
             : experiments::replace_all(message, " --channel", " --guide-channel");
}

ImageFile read_guide(const FileJob& job, const std::filesystem::path& path) {
  try {
    ImageFile guide = read_image_file(path, {Content::kPicture, job.guide_channel, job.rotate});
    for (std::string& note : guide.notes) note = about_the_guide(note);
    return guide;
  } catch (const InputError& error) {
    throw InputError(about_the_guide(error.what()));
  }
}

/// A photograph where the depth map belongs is refused for its colours. If it is also the larger of
/// the two, the likelier slip is named instead.
ImageFile read_input(const FileJob& job, const Frame& files) {
  try {
    return read_image_file(files.input, reading_of(job));
  } catch (const InputError& error) {
    cv::Size input;
    cv::Size guide;
    try {
      // A pipe cannot be read again.
      if (job.request.task == Task::kUpsample && is_regular_file(files.input) &&
          is_regular_file(files.guide)) {
        guide = read_image(files.guide).size();
        input = read_image(files.input).size();
      }
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the first error stands.
    }
    if (input.width <= guide.width || input.height <= guide.height) throw;
    reject("{}. It is {} x {} but the guide is only {} x {}; are the two swapped?", error.what(),
           input.width, input.height, guide.width, guide.height);
  }
}

void require_outputs_fit(const FileJob& job, const Request& request, const Outputs& outputs) {
  const bool depth = reads_depth(request, job.settings);
  const cv::Size size = (depth && !request.guide.empty() ? request.guide : request.image).size();
  for (const auto& path : {outputs.image, outputs.base}) {
    if (!path.empty()) require_format_holds(path, size, depth ? 1 : request.image.channels());
  }
  if (!outputs.bandwidth.empty()) require_format_holds(outputs.bandwidth, size, 1);
}

WriteOptions meaning_of_values(const FileJob& job, const LoadedFrame& frame, bool is_depth) {
  const Request& request = frame.request;
  const int type = request.image.depth();
  const bool integers = type == CV_8U || type == CV_16U;
  if (request.task == Task::kTonemap) {
    // Radiance in floats gives floats in 0..1 wherever the format has them.
    return {CV_8U, 1, true, job.floats || !integers};
  }
  if (is_depth || (request.task == Task::kFilter && !integers)) return {type, 0};
  // Floats have no stated white: they are taken for 0..1 or 0..255 if they stay near either.
  const double top = picture_range(request.image).high;
  const double white = integers ? top : top <= 2 ? 1 : top <= 300 ? 255 : 0;
  return {type, white, request.task != Task::kFilter, job.floats, frame.profile};
}

}  // namespace

ReadOptions reading_of(const FileJob& job) {
  const Request& request = job.request;
  const Content content = request.task == Task::kUpsample || request.is_depth ? Content::kDepth
                          : request.task == Task::kFilter                     ? Content::kValues
                                                                              : Content::kPicture;
  return {content, job.channel, job.rotate};
}

LoadedFrame read_frame(const FileJob& job, const Frame& files, const Outputs& outputs) {
  const ImageFile input = read_input(job, files);
  LoadedFrame frame{files, job.request, input.profile, {input.notes}};
  Request& request = frame.request;
  request.image = input.image;
  request.input.holes = input.holes;
  request.cloud = !outputs.cloud.empty();
  const auto beside_input = [&](const ImageFile& other) {
    frame.remarks.notes.insert(frame.remarks.notes.end(), other.notes.begin(), other.notes.end());
    if (const auto warning = rotation_warning(input, other))
      frame.remarks.warnings.push_back(*warning);
    return other.image;
  };
  if (!files.guide.empty()) request.guide = beside_input(read_guide(job, files.guide));
  if (!files.confidence.empty())
    request.input.confidence =
        beside_input(read_image_file(files.confidence, {.rotate = job.rotate}));
  if (request.task == Task::kFilter && !request.guide.empty() &&
      request.guide.size() != request.image.size()) {
    reject("{} is {} x {} but {} is {} x {}; they must have one size, or use {}",
           files.input.string(), request.image.cols, request.image.rows, files.guide.string(),
           request.guide.cols, request.guide.rows,
           advise({"rgif::upsample", "`rgif upsample`", "upsample"}));
  }
  require_outputs_fit(job, request, outputs);
  return frame;
}

Outcome work_on_frame(experiments::Stream& stream, const LoadedFrame& frame) {
  try {
    return stream.apply(frame.request);
  } catch (const InputError& error) {
    reject("{}{}: {}", frame.files.input.string(),
           frame.files.guide.empty() ? "" : " with guide " + frame.files.guide.string(),
           error.what());
  }
}

std::vector<std::string> write_frame(const FileJob& job, const LoadedFrame& frame,
                                     const Outcome& outcome, const Outputs& outputs) {
  std::vector<std::string> warnings;
  const auto write = [&](const std::filesystem::path& path, const cv::Mat& image,
                         const WriteOptions& options) {
    for (const std::string& warning : write_image(path, image, options))
      warnings.push_back(warning);
  };
  const WriteOptions meaning = meaning_of_values(job, frame, outcome.depth.has_value());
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
