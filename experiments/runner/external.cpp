#include "runner/job.hpp"

#include "io/files.hpp"
#include "metrics/metrics.hpp"
#include "system/process.hpp"
#include "system/sha256.hpp"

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

std::string file_digest(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) ? sha256(read_file(path)) : "";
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
  if (external.command.empty())
    return checked_result(job.result_file, job.result_file.string(), experiment.task, scene);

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
    for (const std::string& warning : write_image(fields[role], image))
      fmt::print(stderr, "warning: {}\n", warning);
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

Json external_identity(Job& job, const Experiment& experiment) {
  const External& external = job.spec->external;
  const Fields& fields = job.entry.fields;
  if (external.command.empty()) {
    job.result_file = external.folder / filled(external.pattern, fields);
    if (!external.manifest.empty()) {
      Manifest manifest = load_manifest(external.manifest);
      const SceneFiles& files = manifest.scenes[fields.at("scene")];
      const std::string role = fields.contains("factor") ? "x" + fields.at("factor") : "result";
      job.result_file = files.contains(role)
                            ? fetch(files.at(role))
                            : fs::path(external.manifest) / fields.at("scene") / role;
    }
    return {{"result", file_digest(job.result_file)}};
  }
  Json identity{{"formats", {external.input_format, external.output_format}},
                {"program", file_digest(find_program(external.command[0]))}};
  for (const std::string& argument : external.command) {
    const std::string text = filled(argument, fields);
    identity["command"].push_back({text, file_digest(experiment.resolve(text))});
  }
  return identity;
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
