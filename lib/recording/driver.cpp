#include "recording/driver.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "core/pipeline/named_values.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "io/file_names.hpp"
#include "recording/frame_loop.hpp"
#include "recording/frame_remarks.hpp"
#include "recording/frame_work.hpp"
#include "recording/result_folders.hpp"
#include "recording/settle.hpp"
#include "rgif/advice.hpp"
#include "rgif/dumps.hpp"
#include "rgif/error.hpp"
#include "rgif/kept_buffers.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

std::string extension_for(const FileJob& job, const fs::path& input) {
  if (!job.format.empty()) return job.format.starts_with('.') ? job.format : "." + job.format;
  return facts_of(job.options.task).input == InputKind::kRadiance ? ".png"
                                                                  : result_extension(input);
}

Outputs outputs_for(const FileJob& job, const fs::path& input) {
  const auto in = [&](const fs::path& folder, const std::string& extension) {
    return folder.empty() ? folder : folder / (input.stem().string() + extension);
  };
  const Outputs& folders = job.outputs;
  return {in(folders.image, extension_for(job, input)),
          in(folders.base, extension_for(job, input)),
          in(folders.bandwidth, ".npy"),
          in(folders.preview, ".png"),
          in(folders.cloud, ".ply"),
          in(folders.uncertainty, extension_for(job, input))};
}

void require_output_folders(const FileJob& job) {
  for (const fs::path& folder : job.outputs.all()) {
    const bool named_like_a_file = is_result_name(folder) || lower_extension(folder) == ".ply";
    if (!fs::is_directory(folder) && (fs::exists(folder) || named_like_a_file)) {
      reject("{} is a recording, so {} must be a folder too; to choose their format, {}",
             job.inputs.input.string(), folder.string(), advice::kFormat);
    }
  }
  if (!job.format.empty()) require_format_holds("FRAME" + extension_for(job, {}), {1, 1}, 1);
}

/// Fixes the range, the alignment and the method's findings for all frames of depth.
NamedValues settle_depth(const Recording& recording, const FrameReading& reading, Algorithm& method,
                         FileJob& job) {
  Remarks remarks;
  InputOptions& input = job.options.depth.input;
  if (!input.range) {
    TaskRunner measuring(method, job.options);
    input.range = shared_range(recording, reading, measuring);
    input.range_is_measured = true;
    if (input.range)
      remarks.notes.push_back(
          fmt::format("all frames get the range {}:{}", input.range->low, input.range->high));
  }
  if (!input.alignment) {
    TaskRunner aligning(method, job.options);
    input.alignment = shared_alignment(recording, reading, aligning);
    if (*input.alignment != Alignment())
      remarks.notes.push_back("all frames get " + values_text(values_of(*input.alignment)));
  }
  TaskRunner inspecting(method, job.options);
  NamedValues findings = settle_method(recording, reading, inspecting);
  if (!findings.empty()) remarks.notes.push_back("all frames get " + values_text(findings));
  tell(job, remarks);
  return findings;
}

/// All that decides a frame's results, besides its files and the method.
std::string deciding_text(const FileJob& job, const FrameReading& reading,
                          const NamedValues& findings) {
  return fmt::format("\n{}{}\n{}\n{}\n{} {} {} {} {}\n{}", deciding_text(job.options), job.channel,
                     job.guide_channel, reading.raw, job.rotate, job.follow_rotation,
                     reading.usual_turn == Turn::kAsStored, job.floats, job.keep_private,
                     values_text(findings));
}

/// A job's three steps on a frame. Each binds what it made to the next.
class JobSteps {
 public:
  JobSteps(Algorithm& method, const FileJob& job, FrameReading reading)
      : job_(job), reading_(std::move(reading)), runner_(method, job.options) {}

  FrameSteps::Work read(const Frame& files) {
    return std::bind_front(&JobSteps::work, this, read_frame(files, reading_));
  }

  DepthStream* temporal() {
    return job_.options.depth.temporal ? &runner_.depth_stream() : nullptr;
  }

  FrameRemarks remarks;
  NamedValues parameters;

 private:
  FrameSteps::Write work(const FrameImages& frame) {
    const TaskResult result = work_on_frame(runner_, frame);
    parameters = result.summary.parameters;
    return std::bind_front(&JobSteps::write, this, frame, result);
  }

  void write(const FrameImages& frame, const TaskResult& result) {
    remarks.add(frame, result,
                write_frame(job_, frame, result, outputs_for(job_, frame.files.input)));
  }

  const FileJob& job_;
  FrameReading reading_;
  TaskRunner runner_;
};

/// Refuses what one frame shows to be wrong with them all. Returns how to read them.
FrameReading try_one_frame(const Recording& recording, const FileJob& job,
                           const TaskRunner& runner) {
  FrameReading reading = reading_of(job);
  // One guide for all frames, such as a video, is the job's fault if it cannot be read.
  const fs::path& guide = recording.frames.front().guide;
  if (!guide.empty() && guide == job.inputs.guide) read_guide(guide, reading);
  if (const std::optional<FrameImages> frame = typical_frame(recording, reading)) {
    require_formats_fit(job, runner, *frame, outputs_for(job, frame->files.input));
    reading.usual_turn = frame->turn;
  }
  return reading;
}

}  // namespace

RecordingResult run_on_recording(Algorithm& method, FileJob job) {
  const KeptBuffers kept;
  require_outputs_possible(job, method.abilities());
  ask_for_uncertainty(job);
  require_output_folders(job);
  Recording recording = pair_frames(job.inputs, job.run.max_gap, job.run.allow_unpaired);
  require_enough_pairs(recording, job.run);
  warn_of_unpaired(recording.unpaired, recording.remarks);
  tell(job, recording.remarks);

  FrameSteps steps{.outputs = [&](const fs::path& input) { return outputs_for(job, input).all(); }};
  OutputGuard guard = guard_for(job);
  ResultFolders folders(recording, steps, guard);
  for (const fs::path& output : job.other_outputs) guard.add_named(output);

  DepthOptions& depth = job.options.depth;
  const Frame& first = recording.frames.front();
  Remarks on_cameras;
  depth.rig = rig_with_metadata(depth.rig, first.input, first.guide, depth.cloud, on_cameras);
  tell(job, on_cameras);
  const TaskRunner trial(method, job.options);
  const FrameReading reading = try_one_frame(recording, job, trial);
  RecordingResult result;
  if (trial.is_for_depth()) result.findings = settle_depth(recording, reading, method, job);
  result.range = job.options.depth.input.range;

  JobSteps own(method, job, reading);
  steps.read = std::bind_front(&JobSteps::read, &own);
  steps.temporal = own.temporal();
  RecordingOptions options = job.run;
  if (!options.settings.empty()) options.settings += deciding_text(job, reading, result.findings);
  options.progress = [&](const RecordingReport& report) {
    tell(job, own.remarks.take_new());
    if (job.run.progress) job.run.progress(report);
  };
  result.report = loop_over_frames(recording, steps, options, folders);
  result.parameters = own.parameters;
  tell(job, own.remarks.closing());
  return result;
}

}  // namespace rgif
