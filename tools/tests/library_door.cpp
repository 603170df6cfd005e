// Each command as a C++ user would write it, for test_doors.py: library-door COMMAND INPUT GUIDE
// OUT
#include <map>

#include "rgif/rgif.hpp"

int main(int argc, char** argv) {
  if (argc != 5) return 2;
  const cv::Mat input = rgif::read_image(argv[2]);
  const cv::Mat guide = rgif::read_image(argv[3]);
  const rgif::Rig rig{.camera = rgif::read_camera("60,60,31.5,23.5"),
                      .depth_camera = rgif::read_camera("15,15,7.5,5.5"),
                      .extrinsics = rgif::read_pose("0.1,0,0,0,0.02,0")};
  const std::map<std::string, std::function<cv::Mat()>> commands{
      {"depth", [&] { return rgif::depth(input, guide).image; }},
      {"registered", [&] { return rgif::depth(input, guide, {.rig = rig}).image; }},
      {"upsample", [&] { return rgif::upsample(input, guide).image; }},
      {"filter", [&] { return rgif::filter(input, guide).image; }},
      {"denoise", [&] { return rgif::denoise(input, guide).image; }},
      {"enhance", [&] { return rgif::enhance(input).image; }},
      {"tonemap", [&] { return rgif::tonemap(input); }},
      {"detexture", [&] { return rgif::detexture(input).image; }},
      {"refine", [&] { return rgif::refine(input, guide); }},
      {"dejpeg", [&] { return rgif::dejpeg(input).image; }}};
  rgif::write_image(argv[4], commands.at(argv[1])());
}
