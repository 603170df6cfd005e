#include "runner/command_method.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <system_error>
#include <utility>

#include "core/base/stopwatch.hpp"
#include "datasets/folder.hpp"
#include "datasets/scene.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "runner/placeholders.hpp"
#include "system/folders.hpp"
#include "system/messages.hpp"
#include "system/program.hpp"

namespace rgif::experiments {
namespace {

Names arguments_of(const Job& job, const Fields& values) {
  Names arguments;
  for (const std::string& argument : job.spec->external.command)
    arguments.push_back(filled(argument, values));
  return arguments;
}

/// Shorter names come first, so that 10.npy follows 9.npy.
Names saved_steps(const fs::path& folder) {
  Names files = images_in(folder, 0);
  std::ranges::stable_sort(files, {}, &std::string::size);
  return files;
}

}  // namespace

Names command_of(const Job& job) { return arguments_of(job, placeholders_of(job)); }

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

ExternalResult run_command(const Job& job, const Experiment& experiment, const ExternalCall& call) {
  const External& external = job.spec->external;
  const ScratchFolder scratch;
  Fields values = placeholders_of(job, call.frame);
  for (const auto& [role, image] :
       {std::pair("input", call.input), std::pair("guide", call.guide)}) {
    const bool whole_numbers = image.depth() == CV_8U || image.depth() == CV_16U;
    const std::string format = !external.input_format.empty() ? external.input_format
                               : whole_numbers                ? "png"
                                                              : "pfm";
    values[role] = scratch.path() / fmt::format("{}.{}", role, format);
    if (image.empty()) continue;
    for (const std::string& warning : write_image(values[role], image)) warn(warning);
  }
  const fs::path output = values["output"] = scratch.path() / ("output." + external.output_format);
  const fs::path steps = scratch.path() / "steps";
  fs::create_directory(steps);
  values.emplace("steps", steps);  // Unless it is a parameter.
  const Names arguments = arguments_of(job, values);
  const Stopwatch watch;
  const ProgramRun run = run_program(arguments, experiment.resolve("."), external.time_limit);
  const Json record{
      {"seconds", watch.seconds()}, {"peak_bytes", run.peak_bytes}, {"runs_as", "command"}};
  if (!fs::exists(output))
    throw Error(fmt::format("{} ended without writing {{output}}", arguments[0]));
  for (const std::string& step : call.watch ? saved_steps(steps) : Names())
    call.watch(read_result({steps / step}, job), Json::object());
  return {read_result({output}, job), record};
}

cv::Mat read_result(const DataFile& file, const Job& job) {
  Conventions conventions = job.conventions;
  if (conventions.channel != "index") conventions.channel.clear();
  return read_values(file, job.spec->task, conventions).image;
}

}  // namespace rgif::experiments
