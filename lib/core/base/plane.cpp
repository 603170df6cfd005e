#include "rgif/plane.hpp"

#include <algorithm>

#include "core/base/huge_pages.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

Plane::Plane(const Grid& grid, float value) : grid_(grid) {
  const std::size_t count =
      (grid.size.height + 2 * grid.margin) * grid.stride() + grid.left_margin();
  buffer_ = PageBuffer(count * sizeof(float));
  auto* first = static_cast<float*>(buffer_.data());
  if (value != 0) {
    // The first touch of a page costs more than filling it, so every thread takes a share.
    constexpr std::size_t kShare = 1U << 16U;
    parallel_for(static_cast<int>((count + kShare - 1) / kShare), [&](int i) {
      std::fill_n(first + i * kShare, std::min(kShare, count - i * kShare), value);
    });
  }
  origin_ = first + grid.margin * grid.stride() + grid.left_margin();
}

Plane::Plane(const Grid& grid, const cv::Mat& image, int channel, float scale, float outside)
    : Plane(grid, outside) {
  CV_Assert(image.depth() == CV_32F && image.size() == grid.size && channel < image.channels());
  const std::ptrdiff_t channels = image.channels();
  parallel_for(image.rows, [&](int y) {
    const float* from = image.ptr<float>(y) + channel;
    float* to = row(y);
    for (int x = 0; x < image.cols; ++x) to[x] = scale * from[x * channels];
  });
}

cv::Mat Plane::view() const {
  return {grid_.size, CV_32F, origin_, grid_.stride() * sizeof(float)};
}

void Plane::clear() {
  parallel_for(grid_.size.height, [&](int y) { std::fill_n(row(y), grid_.padded_width(), 0.0F); });
}

Planes split_planes(const Grid& grid, const cv::Mat& image, float scale, float outside) {
  Planes planes(image.channels());
  for (int c = 0; c < image.channels(); ++c) planes[c] = Plane(grid, image, c, scale, outside);
  return planes;
}

Planes zero_planes(const Grid& grid, int count) {
  Planes planes(count);
  for (Plane& plane : planes) plane = Plane(grid);
  return planes;
}

cv::Mat merge_planes(const Planes& planes) {
  const auto channels = static_cast<int>(planes.size());
  if (channels == 0) return {};
  cv::Mat merged = new_image(planes[0].grid().size, CV_32FC(channels));
  parallel_for(merged.rows, [&](int y) {
    for (int c = 0; c < channels; ++c) {
      const float* from = planes[c].row(y);
      float* to = merged.ptr<float>(y) + c;
      for (std::ptrdiff_t x = 0; x < merged.cols; ++x) to[x * channels] = from[x];
    }
  });
  return merged;
}

}  // namespace rgif
