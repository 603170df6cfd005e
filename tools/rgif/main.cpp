#include <string>

#include "entry_point.hpp"
#include "image_flags.hpp"
#include "methods_command.hpp"
#include "score_command.hpp"

namespace rgif::tools {
namespace {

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
  ImageArguments image;
  add_image_command(app, "filter", Task::kFilter, image,
                    "The model itself; without a guide, the image guides itself",
                    "  rgif filter noisy.png --guide clean.png -o out.pfm --preset flash\n  rgif "
                    "filter in.png -o out.png --set alpha=0.8 --set lambda_d=inf")
      ->add_flag("--depth", image.job.files.options.filters_depth,
                 "The input is depth: 0 is a hole, and 16 bits are not a photograph's");
  add_image_command(app, "upsample", Task::kUpsample, image,
                    "As depth, with the paper's method and values that suit the input",
                    "  rgif upsample depth.png --guide photo.jpg -o dense.png\n"
                    "  rgif upsample disparity.pfm --guide left.png -o out.npy --method jbu");
  add_image_command(app, "denoise", Task::kDenoise, image,
                    "Clean a dim picture with a flash or near-infrared guide",
                    "  rgif denoise dim.png --guide flash.png -o clean.png");
  CLI::App* enhance =
      add_image_command(app, "enhance", Task::kEnhance, image, "Boost fine detail",
                        "  rgif enhance flower.png -o crisp.png --amount 4 --base base.png");
  enhance->add_option("--amount", image.job.files.options.amount,
                      "Gain of faint detail; default 3");
  enhance->add_option("--base", image.job.files.outputs.base, "Also write the smooth base layer");
  CLI::App* tonemap = add_image_command(app, "tonemap", Task::kTonemap, image,
                                        "Compress an HDR picture (.hdr, .exr, .pfm) for display",
                                        "  rgif tonemap room.hdr -o room.png --exposure 0.5");
  tonemap->add_option("--exposure", image.job.files.options.exposure, "In stops; default 0");
  tonemap->add_option("--saturation", image.job.files.options.saturation, "0 is grey; default 0.6");
  add_image_command(app, "detexture", Task::kDetexture, image, "Remove texture and keep structure",
                    "  rgif detexture mosaic.jpg -o flat.png");
  add_image_command(app, "dejpeg", Task::kDejpeg, image, "Remove a JPEG's blocks and ringing",
                    "  rgif dejpeg photo.jpg -o photo.png");
  add_image_command(app, "refine", Task::kRefine, image,
                    "Fit a mask, a matte or a flow field to a guide's edges and size",
                    "  rgif refine mask.png --guide photo.jpg -o fine.png\n  rgif refine flow.npy "
                    "--guide frame.png -o fine.npy");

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
