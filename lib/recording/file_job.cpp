#include "recording/file_job.hpp"

#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {

namespace fs = std::filesystem;

std::vector<fs::path> Outputs::all() const {
  std::vector<fs::path> paths{image, base, bandwidth, preview, cloud, uncertainty};
  std::erase(paths, fs::path());
  return paths;
}

FrameReading reading_of(const FileJob& job) {
  const TaskOptions& options = job.options;
  const InputKind kind = facts_of(options.task).input;
  const Content content = kind == InputKind::kDepth || options.filters_depth ? Content::kDepth
                          : kind == InputKind::kValues                       ? Content::kValues
                                                                             : Content::kPicture;
  return {.input = {content, job.channel, job.rotate},
          .guide_channel = job.guide_channel,
          .raw = job.run.raw,
          .follow_rotation = job.follow_rotation,
          .stretched = options.depth.input.stretch,
          .two_views = options.depth.rig.extrinsics.has_value()};
}

OutputGuard guard_for(const FileJob& job) {
  OutputGuard guard({.inputs = job.run.overwrite_input, .foreign_files = job.run.overwrite});
  for (const fs::path& input : job.other_inputs) guard.add_input(input);
  return guard;
}

void require_outputs_possible(const FileJob& job, const Abilities& method) {
  const Outputs& outputs = job.outputs;
  const Task task = job.options.task;
  if (outputs.image.empty() && outputs.cloud.empty() && outputs.preview.empty() &&
      outputs.uncertainty.empty())
    reject("there is nothing to write; {}", advice::kOutput);
  if (!outputs.base.empty() && task != Task::kEnhance) reject("only enhance has a base layer");
  if (!(outputs.cloud.empty() && outputs.preview.empty()) && task != Task::kUpsample)
    reject("only depth and upsample have a cloud and a preview");
  if (!outputs.uncertainty.empty() && task != Task::kUpsample)
    reject("only depth and upsample have an uncertainty");
  if (!outputs.bandwidth.empty() && !method.bandwidth) {
    reject(
        "cannot write {}: this run has no such map; the bandwidth needs method rgif and adapt=true",
        outputs.bandwidth.string());
  }
}

void ask_for_uncertainty(FileJob& job) {
  if (!job.outputs.uncertainty.empty() || !job.outputs.preview.empty())
    job.options.depth.uncertainty = true;
}

void tell(const FileJob& job, const Remarks& remarks) {
  if (job.run.remarks) job.run.remarks(remarks);
}

}  // namespace rgif
