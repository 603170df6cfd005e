#include "entry_point.hpp"
#include "image_command.hpp"
#include "listings.hpp"

namespace rgif::tools {
namespace {

using experiments::Task;

CLI::App* add_image_command(CLI::App& app, Task task, ImageArguments& arguments,
                            const std::string& description, const std::string& examples) {
  CLI::App* command =
      app.add_subcommand(name_of(task), description)->footer("Examples:\n" + examples);
  command->add_option("input", arguments.input, "Image to read")->required();
  if (task == Task::kFilter || task == Task::kUpsample || task == Task::kDenoise)
    command->add_option("-g,--guide", arguments.guide, "Guide image")
        ->required(task != Task::kFilter);
  command
      ->add_option("-o,--output", arguments.output,
                   "Image to write; .pfm, .exr, .tiff and .npy hold unrounded floats")
      ->required();
  command->add_option("--method", arguments.method, "See `rgif methods`")->capture_default_str();
  command->add_option("--preset", arguments.preset,
                      "The paper's parameters: depth, flash, detail, tonemap, texture, clipart");
  command->add_option("--set", arguments.settings, "A parameter of the method; repeatable")
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
  command->add_option("--solver", arguments.solver, "pcg (default), eigen-cg or cholmod");
  command->add_option("--threads", arguments.threads, "Default: every core");
  command->add_option("--memory-limit", arguments.memory_limit,
                      "Such as 2GB; default: what the machine or cgroup allows");
  if (task != Task::kTonemap) {
    command->add_option("--range", arguments.range, "The input values that count as 0 and 255")
        ->type_name("LO:HI");
    command
        ->add_option("--invalid", arguments.invalid,
                     "Values that mark holes, besides NaN and inf; default: 0 in depth")
        ->type_name("V[,V]|none");
    command->add_option("--confidence", arguments.confidence,
                        "Map of the input's size, in 0..1 or 0..255");
    command->add_flag("--keep-holes", arguments.keep_holes,
                      "Leave holes as they are marked, instead of filling them");
  }
  if (task == Task::kFilter || task == Task::kUpsample)
    command->add_option("--bandwidth", arguments.bandwidth,
                        "Also write the adapted lambda of each pixel");
  command->add_option("--summary", arguments.summary, "Write parameters, timings and iterations")
      ->type_name("FILE.json");
  command->add_flag("--overwrite-input", arguments.overwrite_input,
                    "Allow an output to replace an input");
  command->add_flag("-q,--quiet", arguments.quiet, "No progress; warnings still show");
  command->callback([task, &arguments] { run_image_command(task, arguments); });
  return command;
}

int run(int argc, char** argv) {
  CLI::App app("Robust guided image filtering: cleans one image with the help of another.", "rgif");
  app.footer(
      "Examples:\n  rgif upsample depth.png --guide photo.jpg -o dense.png\n  rgif tonemap "
      "room.hdr -o room.png\n  rgif upsample --help");
  ImageArguments image;
  add_image_command(app, Task::kFilter, image,
                    "The model itself; without a guide, the image guides itself",
                    "  rgif filter noisy.png --guide clean.png -o out.pfm --preset flash\n  rgif "
                    "filter in.png -o out.png --set alpha=0.8 --set lambda_d=inf")
      ->add_flag("--depth", image.depth,
                 "The input is depth: 0 is a hole, and 16 bits are not a photograph's");
  add_image_command(app, Task::kUpsample, image,
                    "Enlarge, clean and fill a depth map, to its guide's size",
                    "  rgif upsample depth.png --guide photo.jpg -o dense.png\n  rgif upsample "
                    "disparity.pfm --guide left.png -o out.npy --method rgif-plus");
  add_image_command(app, Task::kDenoise, image,
                    "Clean a dim picture with a flash or near-infrared guide",
                    "  rgif denoise dim.png --guide flash.png -o clean.png");
  CLI::App* enhance =
      add_image_command(app, Task::kEnhance, image, "Boost fine detail",
                        "  rgif enhance flower.png -o crisp.png --amount 4 --base base.png");
  enhance->add_option("--amount", image.amount, "Gain of faint detail; default 3");
  enhance->add_option("--base", image.base, "Also write the smooth base layer");
  CLI::App* tonemap = add_image_command(app, Task::kTonemap, image,
                                        "Compress an HDR picture (.hdr, .exr, .pfm) for display",
                                        "  rgif tonemap room.hdr -o room.png --exposure 0.5");
  tonemap->add_option("--exposure", image.exposure, "In stops; default 0");
  tonemap->add_option("--saturation", image.saturation, "0 is grey; default 0.6");
  add_image_command(app, Task::kDetexture, image, "Remove texture and keep structure",
                    "  rgif detexture mosaic.jpg -o flat.png");
  add_image_command(app, Task::kDejpeg, image, "Remove JPEG artefacts from clip art",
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
  score->add_flag("--json", scoring.json, "Print one JSON object");
  score->callback([&] { print_scores(scoring); });

  std::string name;
  CLI::App* methods = app.add_subcommand("methods", "List the methods and their parameters")
                          ->footer("Example:\n  rgif methods guided");
  methods->add_option("name", name, "Only this one");
  methods->callback([&] { print_methods(name); });
  return run_command_line(app, argc, argv, "\nrgif: interrupted; no file is left half written\n");
}

}  // namespace
}  // namespace rgif::tools

int main(int argc, char** argv) { return rgif::tools::run(argc, argv); }
