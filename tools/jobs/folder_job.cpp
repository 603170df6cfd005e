#include <fmt/ranges.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/plus_parameters.hpp"
#include "catalogue/text/json.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/wording.hpp"
#include "core/base/stopwatch.hpp"
#include "io/files.hpp"
#include "jobs/frame_files.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif::tools {
namespace {

namespace fs = std::filesystem;

std::string lower_extension(const fs::path& path) {
  return cv::toLowerCase(path.extension().string());
}

/// The input's own, unless that would lose what the result holds.
std::string extension_for(const FileJob& job, const fs::path& input) {
  if (!job.format.empty()) return job.format.starts_with('.') ? job.format : "." + job.format;
  const std::string own = lower_extension(input);
  const bool unfit = contains({".jpg", ".jpeg", ".jp2", ".pam", ".dcm"}, own);
  if (unfit || job.request.task == Task::kTonemap) return ".png";
  return contains({".npz", ".raw", ".bin", ".dat", ".depth"}, own) ? ".npy" : own;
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
      reject("{} is a recording, so {} must be a folder too; to choose their format, {}",
             job.inputs.input.string(), folder.string(), front_end_advice::kFormat);
    }
  }
  if (!job.format.empty()) require_format_holds("FRAME" + extension_for(job, {}), {1, 1}, 1);
}

/// All that decides a frame's outputs, besides its files.
std::string deciding_settings(const FileJob& job, const Method& method, const std::string& version,
                              const std::string& code_hash) {
  const Request& request = job.request;
  const InputOptions& input = request.input;
  const auto text = [](const std::optional<double>& value) {
    return value ? number_text(*value) : "-";
  };
  std::string all = fmt::format(
      "{} {} {} {}\n{}\n{}\n{}\n", version, name_of(request.task), method.name, code_hash,
      settings_text(checked_settings(method, job.settings)), job.channel, job.guide_channel);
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
    if (camera->units_per_metre) all += fmt::format("unit {}\n", *camera->units_per_metre);
  }
  if (request.rig.extrinsics) {
    Remarks ignored;
    const Pose pose = pose_of(request.rig, ignored);
    all += fmt::format("pose {} {}\n", fmt::join(pose.rotation.val, " "),
                       fmt::join(pose.translation.val, " "));
  }
  return all;
}

/// How the library is to read the frames, if they are depth.
void describe_depth(const FileJob& job, const Method& method, RecordingJob& recording) {
  Request grey = job.request;
  grey.image = cv::Mat::zeros(1, 1, CV_8U);
  if (!reads_depth(grey, job.settings)) return;
  DepthOptions& depth = recording.depth.emplace();
  depth.input = grey.input;
  depth.rig = grey.rig;
  depth.cloud = grey.cloud;
  depth.temporal = grey.temporal;
  recording.settles_findings = method.name.starts_with("rgif-plus");
  if (recording.settles_findings) {
    depth.plus = plus_options(Values(complete_settings(method, grey.task, 1, job.settings)),
                              method.name.ends_with("-fast"), grey.controls.memory_limit);
  }
}

void write_summary(const FileJob& job, const Settings& findings, const JobReport& report) {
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
  if (!findings.empty()) json["findings"] = findings;
  if (const auto& range = job.request.input.range) json["range"] = {range->low, range->high};
  write_file(job.summary, json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

}  // namespace

JobReport run_on_folders(FileJob job, const Listener& listener) {
  const Stopwatch watch;
  Request& request = job.request;
  const Method& method = find_method(job.method, request.task);
  require_output_folders(job);
  // The summary may go into the output folder, which is made with the first frame.
  if (!job.summary.empty() && (job.summary.parent_path() / "" != job.outputs.all()[0] / ""))
    require_writable(job.summary);

  std::optional<Stream> stream;
  Settings findings;
  bool advised = false;
  const auto work = [&](const FrameImages& frame) {
    const Outputs outputs = outputs_for(job, frame.files.input);
    Outcome outcome = work_on_frame(job, *stream, frame, outputs);
    if (!std::exchange(advised, true)) advise_on_method(method, request.task, outcome);
    return WorkedFrame{
        outcome.remarks, outcome.depth ? std::optional(outcome.depth->hole_share) : std::nullopt,
        [&job, frame, outcome, outputs] { return write_frame(job, frame, outcome, outputs); }};
  };
  RecordingJob recording{job.inputs, reading_of(job)};
  describe_depth(job, method, recording);
  recording.outputs = [&](const fs::path& input) { return outputs_for(job, input).all(); };
  recording.start = [&](const Settled& settled) {
    if (recording.depth) {
      request.input = settled.options.input;
      request.rig = settled.options.rig;
    }
    if (!settled.findings.empty()) {
      findings = settled_plus_settings(
          Values(complete_settings(method, request.task, 1, job.settings)), settled.findings);
    }
    stream.emplace(method, request, overlay(findings, job.settings));
    const std::string former = Yaml::bundled("configs/journal-1.1.yaml")[method.name].text("");
    return FrameWorker{work, &stream->depth_stream(),
                       deciding_settings(job, method, RGIF_VERSION, method.code_hash),
                       former.empty() ? "" : deciding_settings(job, method, "1.1.0", former)};
  };
  JobReport report{run_recording(recording, {.progress = listener.frames,
                                             .remarks = listener.remarks,
                                             .max_gap = job.max_gap}),
                   true};
  report.seconds = watch.seconds();
  if (!job.summary.empty()) write_summary(job, findings, report);
  return report;
}

}  // namespace rgif::tools
