#pragma once

#include <cstdint>
#include <filesystem>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "rgif/image_io.hpp"

namespace rgif {

/// An .npy file of shape (N, H, W), (N, H, W, C) or (N, C, H, W), read one frame at a time.
/// It keeps no file open, so it may be copied and shared by threads.
class NpyStack {
 public:
  /// Throws an `InputError` that names the file and the cure if it is truncated, is in Fortran
  /// order, or has its frames along the last axis.
  explicit NpyStack(std::filesystem::path path);

  [[nodiscard]] std::int64_t count() const { return count_; }
  [[nodiscard]] cv::Size size() const;
  [[nodiscard]] int channels() const;

  /// What `read_image_file` gives for a file of that frame alone. Its name is "FILE[index]".
  [[nodiscard]] ImageFile frame(std::int64_t index, const ReadOptions& options = {}) const;

 private:
  void read_header();
  /// Whether the content shows that the last of three axes runs through unrelated images.
  [[nodiscard]] bool frames_seem_last() const;

  std::filesystem::path path_;
  std::string type_;
  std::int64_t count_ = 0;
  std::vector<std::int64_t> frame_shape_;
  int channel_axis_ = -1;  ///< Of a frame.
  std::int64_t header_bytes_ = 0;
  std::int64_t value_bytes_ = 0;
  std::int64_t frame_bytes_ = 0;
};

}  // namespace rgif
