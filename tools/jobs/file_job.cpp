#include "jobs/file_job.hpp"

#include "catalogue/catalogue.hpp"
#include "catalogue/summary_json.hpp"
#include "catalogue/wording.hpp"
#include "io/files.hpp"
#include "jobs/frame_files.hpp"
#include "rgif/advice.hpp"
#include "rgif/dumps.hpp"

namespace rgif::tools {
namespace {

namespace fs = std::filesystem;

/// Refuses an output that this task and method will not make.
void require_outputs_possible(const FileJob& job, const Method& method) {
  const Outputs& outputs = job.outputs;
  const Task task = job.request.task;
  if (outputs.image.empty() && outputs.cloud.empty() && outputs.preview.empty())
    reject("there is nothing to write; {}", front_end_advice::kOutput);
  if (!outputs.base.empty() && task != Task::kEnhance) reject("only enhance has a base layer");
  if (!(outputs.cloud.empty() && outputs.preview.empty()) && task != Task::kUpsample)
    reject("only depth and upsample have a cloud and a preview");
  if (!outputs.bandwidth.empty() &&
      !(method.adapts &&
        method.adapts(task, Values(complete_settings(method, task, 1, job.settings))))) {
    reject(
        "cannot write {}: this run has no such map; the bandwidth needs method rgif and adapt=true",
        outputs.bandwidth.string());
  }
}

void require_files_writable(const FileJob& job) {
  for (const fs::path& folder : {job.inputs.guide, job.inputs.confidence}) {
    if (names_frames(folder)) {
      reject("{} is a folder or a pattern but {} is not; for a recording, name the input's too",
             folder.string(), job.inputs.input.string());
    }
  }
  if (!job.format.empty())
    reject("a format is for folders; the extension of {} decides", job.outputs.all()[0].string());
  const fs::path& cloud = job.outputs.cloud;
  if (!cloud.empty() && cloud.extension() != ".ply" && cloud.extension() != ".PLY")
    reject("cannot write {}: a cloud is a PLY file; end its name in .ply", cloud.string());
  std::vector<fs::path> outputs = job.outputs.all();
  if (!job.summary.empty()) outputs.push_back(job.summary);
  std::vector<fs::path> places;
  for (const fs::path& output : outputs) {
    (output == job.summary || output == cloud ? require_writable : require_image_writable)(output);
    for (const fs::path& input : {job.inputs.input, job.inputs.guide, job.inputs.confidence}) {
      std::error_code ignored;
      if (!job.overwrite_input && fs::equivalent(input, output, ignored)) {
        reject("{} is an input too; choose another name, or {}", output.string(),
               advice::kOverwriteInput);
      }
    }
    const fs::path place = fs::weakly_canonical(fs::absolute(output));
    if (std::find(places.begin(), places.end(), place) != places.end())
      reject("{} is named for two outputs; give each its own file", output.string());
    places.push_back(place);
  }
}

}  // namespace

std::vector<fs::path> Outputs::all() const {
  std::vector<fs::path> paths{image, base, bandwidth, preview, cloud};
  std::erase(paths, fs::path());
  return paths;
}

JobReport run_job(FileJob job, const Listener& listener) {
  Request& request = job.request;
  const Method& method = find_method(job.method, request.task);
  request.cloud = !job.outputs.cloud.empty();
  complete_settings(method, request.task, 1, job.settings);
  require_outputs_possible(job, method);
  if (names_frames(job.inputs.input)) return run_on_folders(job, listener);

  Remarks on_cameras;
  request.rig =
      rig_with_metadata(request.rig, job.inputs.input, job.inputs.guide, request.cloud, on_cameras);
  Stream stream(method, request, job.settings);
  require_files_writable(job);
  const FrameImages frame = read_frame(job.inputs, reading_of(job));
  if (request.temporal) reject("filtering over time needs a recording; name a folder of frames");
  listener.remarks(on_cameras);
  listener.remarks(frame.remarks);  // First: a turned image may be why the work is refused.
  Outcome outcome = work_on_frame(job, stream, frame, job.outputs);
  advise_on_method(method, request.task, outcome);
  listener.remarks(outcome.remarks);
  listener.remarks({.warnings = write_frame(job, frame, outcome, job.outputs)});
  if (!job.summary.empty()) write_file(job.summary, summary_json(method, outcome).dump(2) + "\n");
  return {{.total = 1, .written = 1}, false, outcome.image.size(), outcome.seconds};
}

}  // namespace rgif::tools
