#include "jobs/job.hpp"

#include <fmt/format.h>
#include <cmath>
#include <vector>

#include "catalogue/catalogue.hpp"
#include "catalogue/configured_method.hpp"
#include "catalogue/method_index.hpp"
#include "core/base/stopwatch.hpp"
#include "core/prepare/holes.hpp"
#include "io/files.hpp"
#include "jobs/job_summary.hpp"
#include "recording/driver.hpp"
#include "recording/single_frame.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif::tools {
namespace {

/// It is read as the input is, and has NaN at its holes.
cv::Mat read_initial(const Job& job) {
  const FileJob& files = job.files;
  if (names_frames(files.inputs.input))
    reject("a first estimate is for one frame, and {} is a recording; leave it out",
           files.inputs.input.string());
  const Content content = reading_of(files).input.content;
  cv::Mat image = read_image(job.initial, {.content = content, .rotate = files.rotate});
  image.convertTo(image, CV_32F);
  const std::vector<double> usual_marks(content == Content::kDepth ? 1 : 0, 0.0);
  const auto& given = files.options.depth.input.invalid;
  return image.setTo(NAN, ~known_mask(image, given ? *given : usual_marks));
}

}  // namespace

Controls controls_for(const TaskOptions& options, Controls controls) {
  controls.memory_limit = options.memory_limit;
  controls.cloud = options.depth.cloud;
  return controls;
}

JobReport run_job(Job job) {
  FileJob& files = job.files;
  TaskOptions& options = files.options;
  options.depth.cloud = !files.outputs.cloud.empty();
  if (!job.summary.empty()) files.other_outputs.push_back(job.summary);
  if (!job.initial.empty()) {
    files.other_inputs.push_back(job.initial);
    job.controls.initial = read_initial(job);
  }
  if (job.method.empty()) {
    const bool for_engine =
        job.controls.energy || !job.initial.empty() || !files.outputs.bandwidth.empty();
    job.method = default_method(options.task, job.settings, for_engine);
  }
  ConfiguredMethod method(find_method(job.method, options.task), options.task, job.settings,
                          controls_for(options, job.controls));
  const auto write_summary = [&](const Json& json) {
    if (!job.summary.empty()) write_file(job.summary, summary_text(json));
  };

  if (!names_frames(files.inputs.input)) {
    const TaskResult result = run_on_file(method, files);
    write_summary(frame_summary(method, result));
    return {job.method, {.total = 1, .written = 1}, false, result.image.size(), result.seconds};
  }
  const Stopwatch watch;
  files.run.settings = fmt::format("{} {}", code_hashes().recording, method.identity());
  const RecordingResult result = run_on_recording(method, files);
  const double seconds = watch.seconds();
  write_summary(recording_summary(method, result, seconds));
  return {.method = job.method, .frames = result.report, .is_recording = true, .seconds = seconds};
}

}  // namespace rgif::tools
