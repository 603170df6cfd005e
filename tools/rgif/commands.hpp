#pragma once

#include "jobs/file_job.hpp"

namespace rgif::tools {

/// The flags of the commands that make an image. Those that need no parsing are set in `job`.
struct ImageArguments {
  FileJob job;
  std::string preset;
  std::vector<std::string> settings;
  std::string solver;
  std::string range;
  std::string invalid;
  std::string memory_limit;
  std::string camera;
  std::string depth_camera;
  std::string extrinsics;
  std::optional<double> max_gap;
  std::optional<double> max_fill;
  int threads = 0;
  bool ignore_rotation = false;
  bool quiet = false;
};

void run_image_command(Task task, const ImageArguments& arguments);

/// "none", or numbers between commas; nothing for an empty text.
std::optional<std::vector<double>> parse_invalid(const std::string& text);

struct ScoreArguments {
  std::string result;
  std::string truth;
  std::string invalid;
  std::string kind;  ///< "depth" or "picture"; empty: depth unless the truth has colour.
  bool json = false;
  int border = 0;
  std::string channel;  ///< Of both files; see `ReadOptions`.
  bool ignore_rotation = false;
};

void print_scores(const ScoreArguments& arguments);

/// Every method with its parameters, or only the one named. Advanced parameters are shown only
/// with `all`.
void print_methods(const std::string& name, bool all);

}  // namespace rgif::tools
