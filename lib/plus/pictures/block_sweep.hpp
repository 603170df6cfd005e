#pragma once

#include <cstddef>
#include <functional>
#include <opencv2/core.hpp>
#include <vector>

/// The frame of a block transform: overlapping blocks are read from padded images, and their
/// estimates are averaged where they overlap. blocks-inl.hpp has the transform itself.
namespace rgif::plus {

/// The side of the largest block, and so the mirrored margin of every image.
inline constexpr int kLargestBlock = 32;

/// One channel with that margin.
class Padded {
 public:
  Padded() = default;
  explicit Padded(const cv::Mat& image);
  /// Zeros.
  explicit Padded(cv::Size size);

  /// The pixel, which may lie in the margin.
  [[nodiscard]] const float* at(cv::Point pixel) const { return &whole_(pixel + kOrigin); }
  [[nodiscard]] float* at(cv::Point pixel) { return &whole_(pixel + kOrigin); }
  [[nodiscard]] std::ptrdiff_t stride() const { return whole_.cols; }
  [[nodiscard]] cv::Size size() const { return whole_.size() - cv::Size(kOrigin * 2); }
  [[nodiscard]] cv::Mat_<float> inside() const { return whole_(cv::Rect(kOrigin, size())); }
  /// Fills the margin from the inside.
  void mirror();

  static double bytes(cv::Size size) {
    return sizeof(float) * cv::Size2d(size + cv::Size(kOrigin * 2)).area();
  }

 private:
  static inline const cv::Point kOrigin{kLargestBlock, kLargestBlock};
  cv::Mat_<float> whole_;
};
using PaddedChannels = std::vector<Padded>;

/// The weighted sums of the blocks' estimates of one channel.
struct BlockSums {
  explicit BlockSums(cv::Size size) : values(size), weights(size) {}
  /// Uses up the sums.
  [[nodiscard]] Padded mean() &&;

  Padded values;
  Padded weights;
};

/// Calls `row` with the top of each row of blocks, from `first` on and `step` apart. Rows
/// that overlap never run at once, and their order does not depend on the number of threads.
void for_block_rows(int first, int height, int side, int step,
                    const std::function<void(int top)>& row);

}  // namespace rgif::plus
