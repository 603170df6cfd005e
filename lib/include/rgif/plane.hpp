#pragma once

#include <cstddef>
#include <opencv2/core.hpp>
#include <utility>
#include <vector>

#include "rgif/page_buffer.hpp"

namespace rgif {

/// Rows are padded to a multiple of this many pixels: the widest SIMD vector.
inline constexpr int kBlock = 16;

/// An image's size, and the margin that lets a window reach past its border without a test.
struct Grid {
  cv::Size size;
  int margin = 0;

  [[nodiscard]] int padded_width() const {
    return static_cast<int>(cv::alignSize(size.width, kBlock));
  }
  [[nodiscard]] int left_margin() const { return static_cast<int>(cv::alignSize(margin, kBlock)); }
  /// One row's right margin is the next row's left margin.
  [[nodiscard]] std::ptrdiff_t stride() const { return left_margin() + padded_width(); }
};

/// One channel of floats on a `Grid`, with aligned rows. Planes of one grid share their stride.
class Plane {
 public:
  Plane() = default;
  /// Pixels and margin all hold `value`.
  explicit Plane(const Grid& grid, float value = 0);
  /// Holds `scale` times one channel of a float image; the margin holds `outside`.
  Plane(const Grid& grid, const cv::Mat& image, int channel = 0, float scale = 1,
        float outside = 0);

  /// The plane that is moved from is left empty.
  Plane(Plane&& other) noexcept { *this = std::move(other); }
  Plane& operator=(Plane&& other) noexcept {
    grid_ = std::exchange(other.grid_, {});
    buffer_ = std::move(other.buffer_);
    origin_ = std::exchange(other.origin_, nullptr);
    return *this;
  }

  [[nodiscard]] const Grid& grid() const { return grid_; }
  [[nodiscard]] bool empty() const { return origin_ == nullptr; }
  [[nodiscard]] float* row(int y) { return origin_ + y * grid_.stride(); }
  [[nodiscard]] const float* row(int y) const { return origin_ + y * grid_.stride(); }
  /// The pixels, without margin and without a copy: valid while the plane lives.
  [[nodiscard]] cv::Mat view() const;
  /// Sets the pixels to zero.
  void clear();

 private:
  Grid grid_;
  PageBuffer buffer_;
  float* origin_ = nullptr;
};

using Planes = std::vector<Plane>;

/// One plane for each channel of a float image.
Planes split_planes(const Grid& grid, const cv::Mat& image, float scale = 1, float outside = 0);
Planes zero_planes(const Grid& grid, int count);
cv::Mat merge_planes(const Planes& planes);

}  // namespace rgif
