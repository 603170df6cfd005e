#pragma once

#include <filesystem>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

namespace rgif {

/// A stream's history after one frame, so that a killed run need not go through all before it.
struct Checkpoint {
  std::string origin;  ///< That frame's, as in the journal; empty if there is no checkpoint.
  std::vector<cv::Mat> history;
};

void write_checkpoint(const std::filesystem::path& path, const Checkpoint& checkpoint);
/// A file that is missing or damaged gives an empty one.
Checkpoint read_checkpoint(const std::filesystem::path& path);

}  // namespace rgif
