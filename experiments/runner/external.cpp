#include "runner/external.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <system_error>
#include <utility>

#include "catalogue/task.hpp"
#include "config/conventions.hpp"
#include "config/job_fields.hpp"
#include "config/method_spec.hpp"
#include "datasets/fetch.hpp"
#include "metrics/frames.hpp"
#include "metrics/unit_check.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "system/folders.hpp"
#include "system/messages.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

/// Replaces each {field} once; what a value holds is never replaced in turn.
std::string filled(std::string text, const Fields& fields) {
  for (std::size_t open = text.find('{'); open != std::string::npos; open = text.find('{', open)) {
    const std::size_t close = text.find('}', open);
    const auto found = close == std::string::npos
                           ? fields.end()
                           : fields.find(text.substr(open + 1, close - open - 1));
    if (found != fields.end()) text.replace(open, close - open + 1, found->second);
    open += found != fields.end() ? found->second.size() : 1;
  }
  return text;
}

/// Reads someone else's result for the scene. Rejects depth in other units than the truth's.
cv::Mat checked_result(const fs::path& file, const std::string& name, Task task,
                       const Scene& scene) {
  Conventions conventions = scene.conventions;
  if (conventions.channel != "index") conventions.channel.clear();
  cv::Mat result = read_values(file, task, conventions).image;
  if (task == Task::kUpsample) {
    if (const auto slip = unit_mismatch(result, "result", reference_for(scene)))
      reject("{}: {}", file.string(), *slip);
  }
  // A scene without a truth is not scored, so nothing later would notice a result of another size.
  const cv::Size size = (task == Task::kUpsample ? scene.guide : scene.input).size();
  if (result.size() != size)
    reject("{} is {} x {} and the scene is {} x {}; give a result of the scene's size", name,
           result.cols, result.rows, size.width, size.height);
  return result;
}

cv::Mat run_on_frame(const Job& job, const Experiment& experiment, const Scene& scene) {
  const External& external = job.spec->external;
  if (job.result_file) {
    const fs::path file = fetch(*job.result_file);
    return checked_result(file, file.string(), experiment.task, scene);
  }

  const ScratchFolder scratch;
  Fields fields = job.entry.fields;
  for (const auto& [role, image] :
       {std::pair("input", scene.input), std::pair("guide", scene.guide)}) {
    const bool whole_numbers = image.depth() == CV_8U || image.depth() == CV_16U;
    const std::string format = !external.input_format.empty() ? external.input_format
                               : whole_numbers                ? "png"
                                                              : "pfm";
    fields[role] = scratch.path() / fmt::format("{}.{}", role, format);
    if (image.empty()) continue;
    for (const std::string& warning : write_image(fields[role], image)) warn(warning);
  }
  fields["output"] = scratch.path() / ("output." + external.output_format);
  Names arguments;
  for (const std::string& argument : external.command)
    arguments.push_back(filled(argument, fields));
  run_program(arguments, experiment.resolve("."), external.time_limit);
  if (!fs::exists(fields["output"]))
    throw Error(fmt::format("{} ended without writing {{output}}", arguments[0]));
  return checked_result(fields["output"], "the result of " + arguments[0], experiment.task, scene);
}

}  // namespace

DataFile stored_result_of(const Job& job, std::map<std::string, Manifest>& manifests) {
  const External& external = job.spec->external;
  const Fields& fields = job.entry.fields;
  if (external.manifest.empty()) return {external.folder / filled(external.pattern, fields)};
  if (!manifests.contains(external.manifest))
    manifests[external.manifest] = load_manifest(external.manifest);
  const SceneFiles& files = manifests[external.manifest].scenes[fields.at("scene")];
  const std::string role = fields.contains("factor") ? "x" + fields.at("factor") : "result";
  // The path that does not exist makes the job fail with a message that names what is lacking.
  return files.contains(role) ? files.at(role)
                              : DataFile{fs::path(external.manifest) / fields.at("scene") / role};
}

Names command_of(const Job& job) {
  Names arguments;
  for (const std::string& argument : job.spec->external.command)
    arguments.push_back(filled(argument, job.entry.fields));
  return arguments;
}

Names command_files(const Job& job, const Experiment& experiment) {
  const Names arguments = command_of(job);
  Names files{find_program(arguments.at(0))};
  for (const std::string& argument : arguments) files.push_back(experiment.resolve(argument));
  std::erase_if(files, [](const std::string& file) {
    std::error_code ignored;
    return !fs::is_regular_file(file, ignored);
  });
  return files;
}

cv::Mat run_external(const Job& job, const Experiment& experiment, const Scene& scene) {
  const Frames& frames = scene.conventions.frames;
  if (frames.count == 1) return run_on_frame(job, experiment, scene);
  cv::Mat stack;
  for (int i = 0; i < frames.count; ++i) {
    const Scene frame{frames.at(scene.input, i), frames.at(scene.guide, i), {}, scene.conventions};
    stack.push_back(run_on_frame(job, experiment, frame));
  }
  return stack;
}

}  // namespace rgif::experiments
