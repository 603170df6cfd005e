#pragma once

#include <string>
#include <vector>

#include "jobs/job.hpp"

namespace rgif::tools {

/// The flags of the commands that make an image. Those that need no parsing are set in `job`.
struct ImageArguments {
  Job job;
  std::string preset;
  std::vector<std::string> settings;
  std::string solver;
  std::string range;
  std::string invalid;
  std::string memory_limit;
  std::string camera;
  std::string depth_camera;
  std::string extrinsics;
  std::string align;
  std::vector<double> guide_shift;
  int threads = 0;
  bool ignore_rotation = false;
  bool quiet = false;
};

void run_image_command(Task task, const ImageArguments& arguments);

}  // namespace rgif::tools
