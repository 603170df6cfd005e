#include "image_command.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "catalogue/catalogue.hpp"
#include "console.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "flag_values.hpp"
#include "io/calibration/camera_files.hpp"
#include "rgif/error.hpp"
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

Job job_from(Task task, const ImageArguments& arguments) {
  Job job = arguments.job;
  job.settings = settings_from(arguments);
  FileJob& files = job.files;
  files.rotate = !arguments.ignore_rotation;
  files.options.task = task;
  if (!arguments.memory_limit.empty())
    files.options.memory_limit = parse_bytes(arguments.memory_limit);
  DepthOptions& depth = files.options.depth;
  depth.input.range = parse_range(arguments.range);
  depth.input.invalid = parse_invalid(arguments.invalid);
  depth.input.alignment = alignment_named(arguments.align, arguments.guide_shift);
  if (!arguments.camera.empty()) depth.rig.camera = read_camera(arguments.camera);
  if (!arguments.depth_camera.empty()) depth.rig.depth_camera = read_camera(arguments.depth_camera);
  if (!arguments.extrinsics.empty()) depth.rig.extrinsics = read_pose(arguments.extrinsics);
  files.other_inputs =
      calibration_files({arguments.camera, arguments.depth_camera, arguments.extrinsics});
  return job;
}

std::string closing_line(const Job& job, const JobReport& report) {
  std::string places;
  for (const std::filesystem::path& path : job.files.outputs.all())
    places += (places.empty() ? "" : ", ") + path.string();
  const std::string what =
      report.is_recording ? fmt::format("{} of {} frames ({} up to date, {} unpaired files)",
                                        report.frames.written, report.frames.total,
                                        report.frames.up_to_date, report.frames.unpaired.size())
                          : fmt::format("{} x {}", report.size.width, report.size.height);
  return fmt::format(
      "Wrote {}: {}, by {} in {:.2f} s", places, what,
      honest_label(find_method(report.method, job.files.options.task), report.method),
      report.seconds);
}

}  // namespace

void run_image_command(Task task, const ImageArguments& arguments) {
  Job job = job_from(task, arguments);
  set_process_threads(arguments.threads);
  Console console(arguments.quiet);
  if (console.draws() && !names_frames(job.files.inputs.input)) {
    job.controls.watch = [&](const Iteration& step, const cv::Mat&) {
      console.show(step);
      return true;
    };
  }
  job.files.run.remarks = [&](const Remarks& remarks) { console.show(remarks); };
  job.files.run.progress = [&](const RecordingReport& frames) { console.show(frames); };
  const JobReport report = run_job(job);
  if (!arguments.quiet) console.line(closing_line(job, report));
  if (const auto& failed = report.frames.failed; !failed.empty()) {
    throw Error(fmt::format("{} of {} frames failed, first {}; mend them and run this again",
                            failed.size(), report.frames.total, failed[0].file.string()));
  }
}

}  // namespace rgif::tools
