#include "ratios.hpp"

#include <fmt/format.h>

#include <vector>

namespace rgif::tools {
namespace {

struct Ratio {
  std::string what;
  std::string above;
  std::string below;
  double at_most = 0;  ///< 0: no such target.
  double at_least = 0;
  double scale = 1;
};

std::vector<Ratio> all_ratios() {
  std::vector<Ratio> ratios;
  for (const std::string method : {"rgif-plus-fast", "rgif-plus"}) {
    const bool fast = method.ends_with("fast");
    const std::string what = "`" + method + "` / guided filter, ";
    const double most = fast ? 1.5 : 6;
    ratios.push_back(
        {what + "640 x 480 at 8x, noisy", "frame/vga/" + method, "frame/vga/opencv-guided", most});
    ratios.push_back({what + "640 x 480 at 8x, clean", "frame/clean-vga/" + method,
                      "frame/vga/opencv-guided", most});
    ratios.push_back({what + "scattered 1216 x 352", "frame/scattered/" + method,
                      "frame/scattered/opencv-guided", fast ? 2.0 : 0.0});
  }
  const std::string pass = "filter/opencv-joint-bilateral";
  ratios.push_back(
      {"RGIF, ten full steps / joint bilateral pass", "filter/rgif-ten-full-steps", pass, 5});
  ratios.push_back({"The same with `tolerance=0.1`, which moves the scores",
                    "filter/rgif-ten-rough-steps", pass});
  ratios.push_back({"`rgif`, the thinned default / joint bilateral pass", "filter/rgif", pass, 2});
  ratios.push_back({"`rgif-fast` / guided filter", "filter/rgif-fast", "filter/opencv-guided", 3});
  ratios.push_back({"Textbook / library, the same ten steps, one thread each",
                    "filter/textbook-steps/textbook", "filter/textbook-steps/library"});
  ratios.push_back({"One thread / all: RGIF, ten full steps",
                    "filter/rgif-ten-full-steps/one-thread", "filter/rgif-ten-full-steps", 0, 1.8});
  const std::vector<std::string> methods{"rgif", "rgif-fast", "rgif-plus", "rgif-plus-fast"};
  for (const std::string& method : methods)
    ratios.push_back({"One thread / all: `" + method + "`", "image/" + method + "/one-thread",
                      "image/" + method, 0, 1.8});
  for (const std::string& method : methods)
    ratios.push_back({"Time a pixel, 15 / 1.5 megapixels: `" + method + "`",
                      "image/" + method + "/15-megapixels", "image/" + method, 1.3, 0, 0.1});
  return ratios;
}

}  // namespace

std::string ratio_table(const std::map<std::string, double>& times) {
  std::string text = "| Ratio of warm times | Measured | Target |\n| --- | ---: | --- |\n";
  for (const Ratio& ratio : all_ratios()) {
    if (!times.contains(ratio.above) || !times.contains(ratio.below)) continue;
    const double value = ratio.scale * times.at(ratio.above) / times.at(ratio.below);
    std::string target;
    if (ratio.at_most > 0) target = fmt::format("at most {}", ratio.at_most);
    if (ratio.at_least > 0) target = fmt::format("at least {}", ratio.at_least);
    if (value < ratio.at_least || (ratio.at_most > 0 && value > ratio.at_most))
      target += ": **missed**";
    text += fmt::format("| {} | {:.2f} | {} |\n", ratio.what, value, target);
  }
  return text;
}

}  // namespace rgif::tools
