#include "recording/single_frame.hpp"

#include <filesystem>

#include "io/file_names.hpp"
#include "recording/frame_work.hpp"
#include "rgif/dumps.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

void require_single_files(const FileJob& job) {
  for (const fs::path& folder : {job.inputs.guide, job.inputs.confidence}) {
    if (names_frames(folder)) {
      reject("{} is a folder or a pattern but {} is not; for a recording, name the input's too",
             folder.string(), job.inputs.input.string());
    }
  }
  if (!job.format.empty())
    reject("a format is for folders; the extension of {} decides", job.outputs.all()[0].string());
}

void guard_files(const FileJob& job) {
  OutputGuard guard = guard_for(job);
  add_frame(guard, job.inputs);
  const fs::path& cloud = job.outputs.cloud;
  if (!cloud.empty() && lower_extension(cloud) != ".ply")
    reject("cannot write {}: a cloud is a PLY file; end its name in .ply", cloud.string());
  for (const fs::path& output : job.outputs.all()) {
    guard.add_named(output);
    if (output != cloud) require_image_writable(output);
  }
  for (const fs::path& output : job.other_outputs) guard.add_named(output);
}

}  // namespace

TaskResult run_on_file(Algorithm& method, FileJob job) {
  require_outputs_possible(job, method.abilities());
  ask_for_uncertainty(job);
  DepthOptions& depth = job.options.depth;
  Remarks on_cameras;
  depth.rig =
      rig_with_metadata(depth.rig, job.inputs.input, job.inputs.guide, depth.cloud, on_cameras);
  TaskRunner runner(method, job.options);
  require_single_files(job);
  guard_files(job);

  const FrameImages frame = read_frame(job.inputs, reading_of(job));
  if (depth.temporal) reject("filtering over time needs a recording; name a folder of frames");
  tell(job, on_cameras);
  tell(job, frame.remarks);  // First: a turned image may be why the work is refused.
  require_formats_fit(job, runner, frame, job.outputs);
  TaskResult result = work_on_frame(runner, frame);
  tell(job, result.summary.remarks);
  tell(job, {.warnings = write_frame(job, frame, result, job.outputs)});
  return result;
}

}  // namespace rgif
