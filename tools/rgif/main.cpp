#include "commands.hpp"
#include "entry_point.hpp"
#include "rgif/advice.hpp"

namespace rgif::tools {
namespace {

void add_reading_flags(CLI::App& command, Task task, ImageArguments& arguments) {
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    command.add_option(name, value, help)->type_name(type)->group("Reading");
  };
  const auto flag = [&](const char* name, bool& value, const char* help) {
    command.add_flag(name, value, help)->group("Reading");
  };
  option("--channel", arguments.job.channel, "NAME",
         "The input's EXR channel or layer, .npz array, colour channel, or a palette's 'index'");
  if (command.get_option_no_throw("--guide") != nullptr)
    option("--guide-channel", arguments.job.guide_channel, "NAME", "The same for the guide");
  option("--raw", arguments.job.raw, "WxH[:TYPE]",
         "The input is bare little-endian numbers: uint16 (default), float32 and the like");
  flag("--ignore-rotation", arguments.ignore_rotation,
       "Leave images as stored, whatever EXIF says");
  if (task == Task::kTonemap) return;
  option("--range", arguments.range, "LO:HI", "The input values that count as 0 and 255");
  option("--invalid", arguments.invalid, "V[,V]|none",
         "Values that mark holes, besides NaN and inf; default: in depth, 0 and plain marks");
  option("--confidence", arguments.job.inputs.confidence, "FILE",
         "Map of the input's size, in 0..1 or 0..255");
  flag("--keep-holes", arguments.job.request.input.keep_holes,
       "Leave holes as they are marked, instead of filling them");
  if (task == Task::kUpsample)
    flag("--stretch", arguments.job.request.input.stretch,
         "The depth map shows the guide's view at another aspect ratio");
}

void add_geometry_flags(CLI::App& command, ImageArguments& arguments) {
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    command.add_option(name, value, help)->type_name(type)->group("Geometry");
  };
  option("--camera", arguments.camera, "CAM",
         "The guide's: an OpenCV, ROS or Open3D file, a matrix, or fx,fy,cx,cy");
  option("--depth-camera", arguments.depth_camera, "CAM",
         "The depth map's, if it is another camera; depth is projected into the guide's view");
  option("--extrinsics", arguments.extrinsics, "POSE",
         "From the depth camera or LiDAR to the guide's: a file, or tx,ty,tz[,rx,ry,rz] in metres");
  option("--units-per-metre", arguments.job.request.rig.units_per_metre, "N",
         "Default: 1000 at 16 bits, 1 for floats");
  option("--max-fill", arguments.max_fill, "PIXELS",
         "Leave holes farther than this many guide pixels from a measurement");
  option("--cloud", arguments.job.outputs.cloud, "OUT.ply",
         "Write a coloured point cloud in metres; needs --camera, and makes edges sharp");
  option("--preview", arguments.job.outputs.preview, "OUT.png",
         "Draw the input, the result and the shaded surface");
}

CLI::App* add_image_command(CLI::App& app, const std::string& name, Task task,
                            ImageArguments& arguments, const std::string& description,
                            const std::string& examples) {
  FileJob& job = arguments.job;
  CLI::App* command = app.add_subcommand(name, description)->footer("Examples:\n" + examples);
  command
      ->add_option("input", job.inputs.input,
                   "Image to read; or frames, as a folder or a quoted pattern")
      ->required();
  if (task == Task::kFilter || task == Task::kUpsample || task == Task::kDenoise) {
    command->add_option("-g,--guide", job.inputs.guide, "Guide image, folder or pattern")
        ->required(task != Task::kFilter);
    command
        ->add_option("--max-gap", arguments.max_gap,
                     "Between frames that pair by timestamp; default 0.02")
        ->type_name("SECONDS");
  }
  if (task == Task::kUpsample)
    command->add_flag("--temporal", job.request.temporal, "Also filter a recording over time");
  // Depth may be wanted as a cloud or a preview alone.
  command
      ->add_option("-o,--output", job.outputs.image,
                   "Image or folder to write; .pfm, .exr and .npy hold unrounded floats")
      ->required(task != Task::kUpsample);
  command->add_option("--format", job.format, "Of a folder's results; default: the input's")
      ->type_name("EXT");
  command->add_flag("--float", job.floats, "Write a picture to TIFF as floats, as depth is");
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
    command->add_option("--bandwidth", job.outputs.bandwidth,
                        "Also write the adapted lambda of each pixel");
  command->add_option("--summary", job.summary, "Write parameters, timings and iterations")
      ->type_name("FILE.json");
  command->add_flag("--overwrite-input", job.overwrite_input,
                    "Allow an output to replace an input");
  command->add_flag("-q,--quiet", arguments.quiet, "No progress or notes; warnings still show");
  add_reading_flags(*command, task, arguments);
  if (task == Task::kUpsample) add_geometry_flags(*command, arguments);
  command->callback([task, &arguments] { run_image_command(task, arguments); });
  return command;
}

int run(int argc, char** argv) {
  CLI::App app("Robust guided image filtering: cleans one image with the help of another.", "rgif");
  app.footer(
      "Examples:\n"
      "  rgif depth depth.png --guide photo.jpg -o dense.png\n"
      "  rgif tonemap room.hdr -o room.png\n"
      "  rgif depth --help");
  ImageArguments depth{.job = {.method = "rgif-plus"}};
  add_image_command(
      app, "depth", Task::kUpsample, depth,
      "Enlarge, clean and fill a sensor's depth map, to its guide's size",
      "  rgif depth depth.png --guide photo.jpg -o dense.png --preview look.png\n"
      "  rgif depth depth.png --guide photo.jpg --camera 525,525,319.5,239.5 --cloud room.ply\n"
      "  rgif depth depth/ --guide rgb/ -o dense/ --method rgif-plus-fast --temporal\n"
      "  rgif depth 'seq/*.depth.png' --guide 'seq/*.color.jpg' -o clean\n"
      "  rgif depth scan.bin -g photo.png --camera calib.txt:P2 --extrinsics calib.txt -o d.npy");
  ImageArguments image{.job = {.method = "rgif"}};
  add_image_command(app, "filter", Task::kFilter, image,
                    "The model itself; without a guide, the image guides itself",
                    "  rgif filter noisy.png --guide clean.png -o out.pfm --preset flash\n  rgif "
                    "filter in.png -o out.png --set alpha=0.8 --set lambda_d=inf")
      ->add_flag("--depth", image.job.request.is_depth,
                 "The input is depth: 0 is a hole, and 16 bits are not a photograph's");
  add_image_command(app, "upsample", Task::kUpsample, image,
                    "As depth, with the paper's method, which is made for heavy noise",
                    "  rgif upsample depth.png --guide photo.jpg -o dense.png\n"
                    "  rgif upsample disparity.pfm --guide left.png -o out.npy --method jbu");
  add_image_command(app, "denoise", Task::kDenoise, image,
                    "Clean a dim picture with a flash or near-infrared guide",
                    "  rgif denoise dim.png --guide flash.png -o clean.png");
  CLI::App* enhance =
      add_image_command(app, "enhance", Task::kEnhance, image, "Boost fine detail",
                        "  rgif enhance flower.png -o crisp.png --amount 4 --base base.png");
  enhance->add_option("--amount", image.job.request.amount, "Gain of faint detail; default 3");
  enhance->add_option("--base", image.job.outputs.base, "Also write the smooth base layer");
  CLI::App* tonemap = add_image_command(app, "tonemap", Task::kTonemap, image,
                                        "Compress an HDR picture (.hdr, .exr, .pfm) for display",
                                        "  rgif tonemap room.hdr -o room.png --exposure 0.5");
  tonemap->add_option("--exposure", image.job.request.exposure, "In stops; default 0");
  tonemap->add_option("--saturation", image.job.request.saturation, "0 is grey; default 0.6");
  add_image_command(app, "detexture", Task::kDetexture, image, "Remove texture and keep structure",
                    "  rgif detexture mosaic.jpg -o flat.png");
  add_image_command(app, "dejpeg", Task::kDejpeg, image, "Remove JPEG artefacts from clip art",
                    "  rgif dejpeg logo.jpg -o logo.png");

  ScoreArguments scoring;
  CLI::App* score = app.add_subcommand("score", "Compare a result with the truth")
                        ->footer("Example:\n  rgif score dense.pfm truth.png");
  score->add_option("result", scoring.result)->required();
  score->add_option("truth", scoring.truth)->required();
  score
      ->add_option("--invalid", scoring.invalid,
                   "Values that mark holes in the truth; default: 0 in depth")
      ->type_name("V[,V]|none");
  score->add_option("--as", scoring.kind, "Default: depth, unless the truth has colour")
      ->check(CLI::IsMember({"depth", "picture"}));
  score->add_option("--border", scoring.border, "Pixels to leave out on each side")
      ->check(CLI::NonNegativeNumber);
  score->add_option("--channel", scoring.channel, "Of both files, as for the other commands")
      ->type_name("NAME");
  score->add_flag("--ignore-rotation", scoring.ignore_rotation,
                  "Leave both files as they are stored");
  score->add_flag("--json", scoring.json, "Print one JSON object");
  score->callback([&] { print_scores(scoring); });

  std::string name;
  CLI::App* methods = app.add_subcommand("methods", "List the methods and their parameters")
                          ->footer("Example:\n  rgif methods guided");
  methods->add_option("name", name, "Only this one");
  bool all = false;
  methods->add_flag("--all", all, "Also the advanced parameters");
  methods->callback([&] { print_methods(name, all); });
  return run_command_line(app, argc, argv, Spelling::kFlags,
                          "\nrgif: interrupted; no file is left half written\n");
}

}  // namespace
}  // namespace rgif::tools

int main(int argc, char** argv) { return rgif::tools::run(argc, argv); }
