#include "jobs/job.hpp"

#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/configured_method.hpp"
#include "catalogue/method_index.hpp"
#include "core/base/stopwatch.hpp"
#include "io/files.hpp"
#include "jobs/job_summary.hpp"
#include "recording/driver.hpp"
#include "recording/single_frame.hpp"

namespace rgif::tools {

Controls controls_for(const TaskOptions& options, Controls controls) {
  controls.memory_limit = options.memory_limit;
  controls.cloud = options.depth.cloud;
  controls.caveats = true;
  return controls;
}

JobReport run_job(Job job) {
  FileJob& files = job.files;
  TaskOptions& options = files.options;
  options.depth.cloud = !files.outputs.cloud.empty();
  if (!job.summary.empty()) files.other_outputs.push_back(job.summary);
  ConfiguredMethod method(find_method(job.method, options.task), options.task, job.settings,
                          controls_for(options, job.controls));
  const auto write_summary = [&](const Json& json) {
    if (!job.summary.empty()) write_file(job.summary, summary_text(json));
  };

  if (!names_frames(files.inputs.input)) {
    const TaskResult result = run_on_file(method, files);
    write_summary(frame_summary(method, result));
    return {{.total = 1, .written = 1}, false, result.image.size(), result.seconds};
  }
  const Stopwatch watch;
  files.run.settings = fmt::format("{} {}", code_hashes().recording, method.identity());
  const RecordingResult result = run_on_recording(method, files);
  const double seconds = watch.seconds();
  write_summary(recording_summary(method, result, seconds));
  return {.frames = result.report, .is_recording = true, .seconds = seconds};
}

}  // namespace rgif::tools
