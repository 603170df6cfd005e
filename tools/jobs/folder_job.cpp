#include "jobs/folder_job.hpp"

#include <fmt/ranges.h>

#include "catalogue/catalogue.hpp"
#include "jobs/depth_advice.hpp"
#include "jobs/frame_files.hpp"
#include "jobs/frame_remarks.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "rgif/stopwatch.hpp"
#include "text/json.hpp"

namespace rgif::tools {
namespace {

using namespace experiments;
namespace fs = std::filesystem;

std::string lower_extension(const fs::path& path) {
  std::string extension = path.extension().string();
  for (char& letter : extension)
    letter = static_cast<char>(std::tolower(static_cast<uchar>(letter)));
  return extension;
}

/// The input's own, unless that would lose what the result holds.
std::string extension_for(const FileJob& job, const fs::path& input) {
  if (!job.format.empty()) return job.format.starts_with('.') ? job.format : "." + job.format;
  const std::string own = lower_extension(input);
  const bool unfit = contains({".jpg", ".jpeg", ".jp2", ".pam", ".dcm"}, own);
  if (unfit || job.request.task == Task::kTonemap) return ".png";
  return own == ".npz" ? ".npy" : own;
}

Outputs outputs_for(const FileJob& job, const fs::path& input) {
  const auto in = [&](const fs::path& folder, const std::string& extension) {
    return folder.empty() ? folder : folder / (input.stem().string() + extension);
  };
  const Outputs& folders = job.outputs;
  return {in(folders.image, extension_for(job, input)), in(folders.base, extension_for(job, input)),
          in(folders.bandwidth, ".npy"), in(folders.preview, ".png"), in(folders.cloud, ".ply")};
}

void require_output_folders(const FileJob& job) {
  for (const fs::path& folder : job.outputs.all()) {
    const bool named_like_a_file = contains(
        {".png", ".tif", ".tiff", ".npy", ".pfm", ".exr", ".jpg", ".ply"}, lower_extension(folder));
    if (!fs::is_directory(folder) && (fs::exists(folder) || named_like_a_file)) {
      reject("{} is a folder of frames, so {} must be a folder too; to choose their format, {}",
             job.inputs.input.string(), folder.string(),
             advise({"set format", "pass --format EXT", "pass format="}));
    }
  }
  if (!job.format.empty()) require_format_holds("FRAME" + extension_for(job, {}), {1, 1}, 1);
}

/// All that decides a frame's outputs, besides its files.
std::string deciding_settings(const FileJob& job, const Method& method) {
  const Request& request = job.request;
  const InputOptions& input = request.input;
  const auto text = [](const std::optional<double>& value) {
    return value ? number_text(*value) : "-";
  };
  std::string all =
      fmt::format("{} {} {} {}\n{}\n{}\n{}\n", RGIF_VERSION, name_of(request.task), method.name,
                  method.code_hash, settings_text(checked_settings(method, job.settings)),
                  job.channel, job.guide_channel);
  all += fmt::format(
      "{}\n", std::vector<int>{job.rotate, job.floats, job.outputs.cloud.empty(), request.is_depth,
                               input.keep_holes, input.stretch, input.range_is_measured});
  all += fmt::format("{} {} {} {} {} {}\n", text(request.amount), text(request.exposure),
                     text(request.saturation), text(request.rig.units_per_metre), request.max_fill,
                     request.controls.memory_limit);
  if (input.range) all += fmt::format("range {} {}\n", input.range->low, input.range->high);
  if (input.invalid) all += fmt::format("invalid {}\n", *input.invalid);
  for (const std::optional<Camera>& camera : {request.rig.camera, request.rig.depth_camera}) {
    if (!camera) continue;
    all += fmt::format("{} {} {} {} {}\n", fmt::join(camera->matrix().val, " "), camera->size.width,
                       camera->size.height, camera->distortion, camera->fisheye);
  }
  if (const std::optional<Pose>& pose = request.rig.extrinsics)
    all += fmt::format("{} {}\n", fmt::join(pose->rotation.val, " "),
                       fmt::join(pose->translation.val, " "));
  return all;
}

void give_one_range(FileJob& job, const Recording& recording, const Listener& listener) {
  InputOptions& input = job.request.input;
  Request grey = job.request;
  grey.image = cv::Mat::zeros(1, 1, CV_8U);
  if (input.range || !reads_depth(grey, job.settings)) return;
  input.range = recording_range(recording, input, reading_of(job));
  input.range_is_measured = true;
  if (input.range) {
    listener.remarks({{fmt::format("all frames get the range {}:{}, so that they do not flicker",
                                   input.range->low, input.range->high)}});
  }
}

/// Cameras that fit no frame are the job's fault, to be told once and not for every frame.
void require_cameras_fit(const FileJob& job, const Recording& recording) {
  if (!job.request.rig.camera) return;
  Stream geometry_alone(find_method("bicubic", Task::kUpsample), job.request, {});
  const std::vector<Frame>& frames = recording.frames;
  std::optional<std::string> refusal;
  for (const Frame& files : {frames.front(), frames[frames.size() / 2], frames.back()}) {
    std::optional<LoadedFrame> frame;
    try {
      frame = read_frame(job, files, outputs_for(job, files.input));
      work_on_frame(geometry_alone, *frame);
      return;
    } catch (const InputError& error) {
      if (frame) refusal = error.what();
    }
  }
  if (refusal) throw InputError(*refusal);
}

void write_summary(const FileJob& job, const JobReport& report) {
  const auto listed = [](const std::vector<FrameProblem>& problems) {
    Json list = Json::array();
    for (const FrameProblem& problem : problems)
      list.push_back({{"file", problem.file.string()}, {"reason", problem.reason}});
    return list;
  };
  const RecordingReport& frames = report.frames;
  Json json{{"method", job.method},
            {"parameters", job.settings},
            {"seconds", report.seconds},
            {"frames", frames.total},
            {"written", frames.written},
            {"up_to_date", frames.up_to_date},
            {"failed", listed(frames.failed)},
            {"unpaired", listed(frames.unpaired)}};
  if (const auto& range = job.request.input.range) json["range"] = {range->low, range->high};
  write_file(job.summary, json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

}  // namespace

JobReport run_on_folders(FileJob job, Stream& stream, const Listener& listener) {
  const Stopwatch watch;
  const Method& method = find_method(job.method, job.request.task);
  job.request.cloud = !job.outputs.cloud.empty();
  require_output_folders(job);
  const Recording recording = pair_frames(job.inputs);
  // The summary may go into the output folder, which is made with the first frame.
  if (!job.summary.empty() && (job.summary.parent_path() / "" != job.outputs.all()[0] / ""))
    require_writable(job.summary);
  for (const FrameProblem& lone : recording.unpaired)
    listener.remarks({.warnings = {fmt::format("{} is unpaired and left out: {}",
                                               lone.file.string(), lone.reason)}});
  require_cameras_fit(job, recording);
  give_one_range(job, recording, listener);

  FrameRemarks remarks;
  bool advised = false;
  FrameSteps steps;
  steps.outputs = [&](const fs::path& input) { return outputs_for(job, input).all(); };
  steps.read = [&](const Frame& files) -> FrameSteps::Work {
    return
        [&, frame = read_frame(job, files, outputs_for(job, files.input))]() -> FrameSteps::Write {
          Outcome outcome = work_on_frame(stream, frame);
          if (!std::exchange(advised, true)) advise_on_method(method, job.request.task, outcome);
          return [&, frame, outcome] {
            const Outputs outputs = outputs_for(job, frame.files.input);
            remarks.add(frame, outcome, write_frame(job, frame, outcome, outputs));
          };
        };
  };
  const auto progress = [&](const RecordingReport& report) {
    listener.remarks(remarks.take_new());
    listener.frames(report);
  };
  JobReport report{process_frames(recording, steps, {deciding_settings(job, method), progress}),
                   true};
  listener.remarks(remarks.closing());
  report.seconds = watch.seconds();
  if (!job.summary.empty()) write_summary(job, report);
  return report;
}

}  // namespace rgif::tools
