#include "commands.hpp"

#include <sstream>

#include "catalogue/catalogue.hpp"
#include "console.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {
namespace {

Settings settings_from(const ImageArguments& arguments) {
  Settings settings;
  if (!arguments.preset.empty()) settings["preset"] = arguments.preset;
  if (!arguments.solver.empty()) settings["solver"] = arguments.solver;
  for (const std::string& setting : arguments.settings) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
      reject("--set {} has no value; write --set KEY=VALUE", setting);
    settings[setting.substr(0, equals)] = setting.substr(equals + 1);
  }
  return settings;
}

std::optional<Range> parse_range(const std::string& text) {
  if (text.empty()) return std::nullopt;
  const std::size_t colon = text.find(':');
  const auto low = parse_number(text.substr(0, colon));
  const auto high =
      colon == std::string::npos ? std::nullopt : parse_number(text.substr(colon + 1));
  if (!low || !high || !(*low < *high))
    reject("--range is '{}'; write LO:HI with LO below HI, as in 500:8000", text);
  return Range{*low, *high};
}

FileJob job_from(Task task, const ImageArguments& arguments) {
  FileJob job = arguments.job;
  Request& request = job.request;
  request.task = task;
  request.input.range = parse_range(arguments.range);
  request.input.invalid = parse_invalid(arguments.invalid);
  Rig& rig = request.rig;
  if (!arguments.camera.empty()) rig.camera = read_camera(arguments.camera);
  if (!arguments.depth_camera.empty()) rig.depth_camera = read_camera(arguments.depth_camera);
  if (!arguments.extrinsics.empty()) rig.extrinsics = read_pose(arguments.extrinsics);
  request.max_fill = arguments.max_fill.value_or(request.max_fill);
  if (!arguments.memory_limit.empty())
    request.controls.memory_limit = parse_bytes(arguments.memory_limit);
  job.settings = settings_from(arguments);
  job.rotate = !arguments.ignore_rotation;
  job.max_gap = arguments.max_gap.value_or(job.max_gap);
  return job;
}

std::string closing_line(const FileJob& job, const JobReport& report) {
  std::string places;
  for (const std::filesystem::path& path : job.outputs.all())
    places += (places.empty() ? "" : ", ") + path.string();
  const std::string what =
      report.is_recording ? fmt::format("{} of {} frames ({} up to date, {} unpaired files)",
                                        report.frames.written, report.frames.total,
                                        report.frames.up_to_date, report.frames.unpaired.size())
                          : fmt::format("{} x {}", report.size.width, report.size.height);
  return fmt::format("Wrote {}: {}, by {} in {:.2f} s", places, what,
                     honest_label(find_method(job.method, job.request.task), job.method),
                     report.seconds);
}

}  // namespace

std::optional<std::vector<double>> parse_invalid(const std::string& text) {
  if (text.empty()) return std::nullopt;
  std::vector<double> values;
  std::istringstream list(text);
  for (std::string item; std::getline(list, item, ',');) {
    if (contains({"none", "nan", "NaN"}, item)) continue;
    const auto value = parse_number(item);
    if (!value)
      reject("--invalid is '{}'; write 'none', or numbers between commas, as in 0,65535", text);
    values.push_back(*value);
  }
  return values;
}

void run_image_command(Task task, const ImageArguments& arguments) {
  FileJob job = job_from(task, arguments);
  set_process_threads(arguments.threads);
  Console console(arguments.quiet);
  if (console.draws() && !names_frames(job.inputs.input))
    job.request.controls.watch = [&](const Iteration& step, const cv::Mat&) { console.show(step); };
  const auto show = [&](const auto& news) { console.show(news); };
  const JobReport report = run_job(job, {show, show});
  if (!arguments.quiet) console.line(closing_line(job, report));
  if (const auto& failed = report.frames.failed; !failed.empty()) {
    throw Error(fmt::format("{} of {} frames failed, first {}; mend them and run this again",
                            failed.size(), report.frames.total, failed[0].file.string()));
  }
}

}  // namespace rgif::tools
