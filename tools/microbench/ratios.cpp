#include "ratios.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

namespace rgif::tools {
namespace {

using Times = std::map<std::string, double>;

/// Empty unless it has rows.
std::string table(const std::string& head, const std::string& rows) {
  return rows.empty() ? "" : head + rows + "\n";
}

std::string frame_table(const Times& times) {
  // Each frame, and the one on which the guided filters are timed for it.
  const std::array<std::array<std::string, 3>, 4> frames{
      {{"A camera's own 640 x 480", "camera", "camera"},
       {"640 x 480 at 8x, noisy", "vga", "vga"},
       {"640 x 480 at 8x, clean", "clean-vga", "vga"},
       {"Scattered, 1216 x 352", "scattered", "scattered"}}};
  std::string rows;
  for (const auto& [label, frame, yardstick] : frames) {
    const auto opencv = times.find("frame/" + yardstick + "/opencv-guided");
    const auto own = times.find("frame/" + yardstick + "/own-guided");
    for (const auto& [method, name] : {std::pair("`rgif-plus-fast`", "rgif-plus-fast"),
                                       {"`rgif-plus-fast --temporal`", "rgif-plus-fast/temporal"},
                                       {"`rgif-plus`", "rgif-plus"}}) {
      const auto found = times.find("frame/" + frame + "/" + name);
      if (found == times.end() || opencv == times.end() || own == times.end()) continue;
      const double time = found->second;
      rows += fmt::format("| {} | {} | {:.1f} | {:.2f} | {:.2f} | {:.2f} |\n", label, method, time,
                          time / std::min(opencv->second, own->second), time / opencv->second,
                          time / own->second);
    }
  }
  return table(
      "| Frame | Method | ms | Over the faster guided filter | Over OpenCV's | Over our own |\n"
      "| --- | --- | ---: | ---: | ---: | ---: |\n",
      rows);
}

std::string other_ratios(const Times& times) {
  std::string rows;
  const auto add = [&](const std::string& what, const std::string& above, const std::string& below,
                       double scale = 1) {
    if (times.contains(above) && times.contains(below))
      rows += fmt::format("| {} | {:.2f} |\n", what, scale * times.at(above) / times.at(below));
  };
  const std::string pass = "filter/opencv-joint-bilateral";
  const std::string ten_steps = "filter/rgif-ten-full-steps";
  add("RGIF, ten full steps / joint bilateral pass", ten_steps, pass);
  add("`rgif`, the thinned default / joint bilateral pass", "filter/rgif", pass);
  add("`rgif-fast` / OpenCV's guided filter", "filter/rgif-fast", "filter/opencv-guided");
  add("Textbook / library, the same ten steps, one thread each", "filter/textbook-steps/textbook",
      "filter/textbook-steps/library");
  add("One thread / all: RGIF, ten full steps", ten_steps + "/one-thread", ten_steps);
  const std::array<std::string, 4> methods{"rgif", "rgif-fast", "rgif-plus", "rgif-plus-fast"};
  for (const std::string& method : methods)
    add("One thread / all: `" + method + "`", "image/" + method + "/one-thread", "image/" + method);
  for (const std::string& method : methods) {
    const std::string what = "Time a pixel, 15 / 1.5 megapixels: `" + method + "`";
    const std::string name = "image/" + method;
    add(what, name + "/15-megapixels", name, 0.1);
    add(what + ", with new buffers", name + "/new-buffers/15-megapixels", name + "/new-buffers",
        0.1);
  }
  return table("| Ratio of warm times | Measured |\n| --- | ---: |\n", rows);
}

}  // namespace

std::string ratio_tables(const Times& times) { return frame_table(times) + other_ratios(times); }

}  // namespace rgif::tools
