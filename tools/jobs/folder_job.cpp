#include <fmt/ranges.h>

#include <map>
#include <utility>

#include "catalogue/catalogue.hpp"
#include "catalogue/plus_parameters.hpp"
#include "jobs/depth_advice.hpp"
#include "jobs/frame_files.hpp"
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
             job.inputs.input.string(), folder.string(),
             advise({"set format", "pass --format EXT", "pass format="}));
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

/// A journal knows a method by the hash of its code. These methods give the numbers that they gave
/// in release 1.1, so its frames stay up to date. Empty for any other: strike one whose results
/// change.
std::string code_hash_in_release_1_1(const std::string& method) {
  static const std::map<std::string, std::string> hashes{
      {"adaptive-manifolds", "126fb2d3aa4b4a8f53845c59818908ac2a4f498861b91d48a4f1001196c8c1d9"},
      {"ar", "358d93d2811c0525eb4942ab4d7a885d50f57b7503319fc6eb873b9579b6db90"},
      {"bicubic", "4726d895fde47c39e4de3d1757e2955a8da4f8b457cb6b03bc9114525df28180"},
      {"bilateral", "c068056b6f43bb432907680dab72021d98dcd00ba4e2dc623ba7e0692affb828"},
      {"bilateral-solver", "90798b9a5dea448aedbb2d6bfefc10c90bab69e852868640cabb26f0dbecea09"},
      {"bm3d-rgdr", "885c46b30829dd4fd398230fb92c7326e76a03e1d8a9ea7c85d1e9faae551374"},
      {"farbman", "9a55ccb8dec39938189e82bd1ee62aad4c58567b39f15c3e44aae66dd4eca62a"},
      {"fgs", "2b60414b2018b5bc9acef34a309b5c6b8e64c2ad8ea95c85da93209df8b79c71"},
      {"generalized", "a4cec0fda2e5ecd3effa112dba6404a5b18a8dbc3132fb74f1f9923ead19206e"},
      {"guided", "926e7d9e2287e1dae1fb4ec3357b85ed19ee95a0b1a90a3a8b0bd0d638ae3d9c"},
      {"jbu", "8263769fff3b1b22284a55fbf87a2856780fc9fa2f173f741c72eaf619eb1b12"},
      {"l0", "4af67ac190a0fe40df1d030cab65bcfd8f0c87858d33658b8be6fbf452a5a3cf"},
      {"linear", "bb6b56bd2c5bfc3298fb6549a7f530dc8b468422e1b6f74f4b020568f47c349a"},
      {"nearest", "bd6e69a38901813e2e5d665fbe53a5d6a597aa31ded0ca904a13d4bcb4a74914"},
      {"nlm-wls", "4268d0a721977425b23c3a7bf2e934ed343f2682edca307c92db53f145a45e8b"},
      {"reinhard", "5f64b2233a9983fb2c04dc7b77647971af285270d7af40921078e019fd63d383"},
      {"rgdr", "47dc2d4e411075d54a4d7427eafd9e881cbc56486dc229cbbd3ddc2e2612ee35"},
      {"rgif", "7bf481224ecc398b2e5a27a14e715991468cd61e8c5068d2ef2fd5ecb5f46761"},
      {"rgif-fast", "80e1acf94bcc29b727d7292aca681ef0af01559f6451325de0a784691d0f6e19"},
      {"rolling-guidance", "310334ea499c7c6fa5b19d7113d2f92e11d33d110f125b1510ade80aa0d0328d"},
      {"rtv", "c8ed68eb41d98b0154b90ec9f59cd6c9f4b662ca0f6bf37cb41c211df3fa37c4"},
      {"scale-map", "29fcecce4bf3c6e6868b4724501c6f94223d11d39dd6c79a30cbc2355f08f97c"},
      {"weighted-median", "c246eebc6d862e9d4602217a060264538b4b51fe5d9b3a9c259f16a71cb146c6"},
      {"wls", "bc0ff61e7c6c0e3b9ac39883b66139a04e3e0ca59974c5fc27060f159fc3c279"},
  };
  const auto found = hashes.find(method);
  return found == hashes.end() ? "" : found->second;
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
    const std::string former = code_hash_in_release_1_1(method.name);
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
