#include "image_flags.hpp"

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace rgif::tools {
namespace {

void add_reading_flags(CLI::App& command, Task task, ImageArguments& arguments) {
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    command.add_option(name, value, help)->type_name(type)->group("Reading");
  };
  const auto flag = [&](const char* name, bool& value, const char* help) {
    command.add_flag(name, value, help)->group("Reading");
  };
  option("--channel", arguments.job.files.channel, "NAME",
         "The input's EXR channel or layer, .npz array, colour channel, or a palette's 'index'");
  if (facts_of(task).guide != GuideUse::kNone)
    option("--guide-channel", arguments.job.files.guide_channel, "NAME", "The same for the guide");
  option("--raw", arguments.job.files.run.raw, "WxH[:TYPE][+BYTES]",
         "The input is bare little-endian numbers: uint16 (default), float32 and the like, after a "
         "header of so many bytes");
  flag("--ignore-rotation", arguments.ignore_rotation,
       "Leave images as stored, whatever EXIF says");
  if (facts_of(task).guide != GuideUse::kNone) {
    flag("--follow-rotation", arguments.job.files.follow_rotation,
         "Input and guide line up as they are shown, though only one has an EXIF turn");
    command.get_option("--follow-rotation")->excludes("--ignore-rotation");
  }
  if (facts_of(task).input == InputKind::kRadiance) return;
  option("--range", arguments.range, "LO:HI", "The input values that count as 0 and 255");
  option("--invalid", arguments.invalid, "V[,V]|none",
         "Values that mark holes, besides NaN and inf; default: in depth, 0 and plain marks");
  option("--confidence", arguments.job.files.inputs.confidence, "FILE",
         "Map of the input's size, in 0..1 or 0..255");
  flag("--keep-holes", arguments.job.files.options.depth.input.keep_holes,
       "Leave holes as they are marked, instead of filling them");
  if (task == Task::kUpsample || task == Task::kRefine)
    flag("--stretch", arguments.job.files.options.depth.input.stretch,
         "The input shows the guide's view at another aspect ratio");
}

void add_geometry_flags(CLI::App& command, ImageArguments& arguments) {
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    command.add_option(name, value, help)->type_name(type)->group("Geometry");
  };
  option("--align", arguments.align, "NAME",
         "How the map lies on its guide: auto (default), stretch, top-left or centre");
  command
      .add_option("--guide-shift", arguments.guide_shift,
                  "The guide's edges lie so many pixels to the right of the map's, and below")
      ->type_name("X,Y")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->group("Geometry");
  option("--camera", arguments.camera, "CAM",
         "The guide's: an OpenCV, ROS or Open3D file, a matrix, or fx,fy,cx,cy");
  option("--depth-camera", arguments.depth_camera, "CAM",
         "The depth map's, if it is another camera; depth is projected into the guide's view");
  option("--extrinsics", arguments.extrinsics, "POSE",
         "From the depth camera or LiDAR to the guide's: a file, or tx,ty,tz[,rx,ry,rz] in metres");
  option("--units-per-metre", arguments.job.files.options.depth.rig.units_per_metre, "N",
         "Default: 1000 at 16 bits, 1 for floats");
  option("--max-fill", arguments.job.files.options.depth.max_fill, "PIXELS",
         "Leave holes farther than this many guide pixels from a measurement");
  option("--uncertainty", arguments.job.files.outputs.uncertainty, "OUT",
         "Write each pixel's expected error, in the result's units");
  option("--max-uncertainty", arguments.job.files.options.depth.max_uncertainty, "N",
         "Leave holes where the expected error is greater; inf keeps all of a cloud");
  option("--cloud", arguments.job.files.outputs.cloud, "OUT.ply",
         "Write a coloured point cloud in metres; needs --camera, and makes edges sharp");
  option("--preview", arguments.job.files.outputs.preview, "OUT.png",
         "Draw the input, the result and the shaded surface");
}

}  // namespace

CLI::App* add_image_command(CLI::App& app, const std::string& name, Task task,
                            ImageArguments& arguments, const std::string& description,
                            const std::string& examples) {
  Job& job = arguments.job;
  FileJob& files = job.files;
  const TaskFacts& facts = facts_of(task);
  CLI::App* command = app.add_subcommand(name, description)->footer("Examples:\n" + examples);
  command
      ->add_option("input", files.inputs.input,
                   "Image to read; or frames, as a folder or a quoted pattern")
      ->required();
  if (facts.guide != GuideUse::kNone) {
    command->add_option("-g,--guide", files.inputs.guide, "Guide image, folder or pattern")
        ->required(facts.guide == GuideUse::kRequired);
    command
        ->add_option("--max-gap", files.run.max_gap,
                     "Between frames that pair by timestamp; default 0.02")
        ->type_name("SECONDS");
    command
        ->add_option("--initial", job.initial,
                     "RGIF's first estimate, of the result's size and units")
        ->type_name("FILE");
    command->add_flag(
        "--allow-unpaired", files.run.allow_unpaired,
        "Go on even if most frames have no partner, or the numbers seem offset by one");
  }
  if (task == Task::kUpsample)
    command->add_flag("--temporal", files.options.depth.temporal,
                      "Also filter a recording over time");
  // Depth may be wanted as a cloud or a preview alone.
  command
      ->add_option("-o,--output", files.outputs.image,
                   "Image or folder to write; .pfm, .exr and .npy hold unrounded floats")
      ->required(task != Task::kUpsample);
  command->add_option("--format", files.format, "Of a folder's results; default: the input's")
      ->type_name("EXT");
  command->add_flag("--float", files.floats, "Write a picture to TIFF as floats, as depth is");
  if (facts.input != InputKind::kDepth)
    command->add_flag("--keep-private", files.keep_private,
                      "Also keep a photograph's GPS position and its old thumbnail");
  command->add_option("--method", job.method, "See `rgif methods`")->capture_default_str();
  command->add_option("--preset", arguments.preset,
                      "The paper's parameters: depth, flash, detail, tonemap, texture, clipart");
  command->add_option("--set", arguments.settings, "A parameter of the method; repeatable")
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
  command->add_option("--solver", arguments.solver, "pcg (default), eigen-cg or cholmod");
  command->add_option("--threads", arguments.threads, "Default: every core");
  command->add_option("--memory-limit", arguments.memory_limit,
                      "Such as 2GB; default: what the machine or cgroup allows");
  if (task == Task::kFilter || task == Task::kUpsample)
    command->add_option("--bandwidth", files.outputs.bandwidth,
                        "Also write the adapted lambda of each pixel");
  command->add_option("--summary", job.summary, "Write parameters, timings and iterations")
      ->type_name("FILE.json");
  command->add_flag("--overwrite-input", files.run.overwrite_input,
                    "Allow an output to replace an input");
  command->add_flag("--overwrite", files.run.overwrite,
                    "Allow a folder's results to replace files that rgif did not write");
  command->add_flag("--allow-lossy", files.lossy, "Write a format even if it destroys the values");
  command->add_flag("-q,--quiet", arguments.quiet, "No progress or notes; warnings still show");
  add_reading_flags(*command, task, arguments);
  if (task == Task::kUpsample) add_geometry_flags(*command, arguments);
  command->callback([task, &arguments] { run_image_command(task, arguments); });
  return command;
}

}  // namespace rgif::tools
