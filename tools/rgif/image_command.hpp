#pragma once

#include "text/task.hpp"

namespace rgif::tools {

/// The flags of the commands that make an image, as typed.
struct ImageArguments {
  std::string input;
  std::string guide;
  std::string output;
  std::string method;
  std::string preset;
  std::vector<std::string> settings;
  std::string solver;
  std::string range;
  std::string invalid;
  std::string confidence;
  std::string memory_limit;
  std::string summary;
  std::string base;
  std::string bandwidth;
  std::string channel;
  std::string guide_channel;
  std::string format;
  std::string camera;
  std::string depth_camera;
  std::string extrinsics;
  std::string cloud;
  std::string preview;
  std::string raw;
  std::optional<double> max_gap;
  std::optional<double> units_per_metre;
  std::optional<double> max_fill;
  std::optional<double> amount;
  std::optional<double> exposure;
  std::optional<double> saturation;
  int threads = 0;
  bool depth = false;
  bool keep_holes = false;
  bool stretch = false;
  bool ignore_rotation = false;
  bool floats = false;
  bool overwrite_input = false;
  bool temporal = false;
  bool quiet = false;
};

void run_image_command(experiments::Task task, const ImageArguments& arguments);

/// "none", or numbers between commas; nothing for an empty text.
std::optional<std::vector<double>> parse_invalid(const std::string& text);

}  // namespace rgif::tools
