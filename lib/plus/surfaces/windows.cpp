#include "plus/surfaces/windows.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// The k with 2^(k d^2) = exp(-d^2 / (2 width^2)).
float rate_for(float width) { return -0.5F * std::numbers::log2e_v<float> / (width * width); }

}  // namespace

using kernels::LocalPlane;

Windows::Windows(int radius, float overlap, cv::Size size)
    : radius_(radius),
      size_(size),
      rows_(cvCeil(overlap * size.height / radius)),
      columns_(cvCeil(overlap * size.width / radius)),
      planes_(std::size_t{1} * rows_ * columns_) {
  for (int i = -radius - kBlock; i <= radius + kBlock; ++i) {
    position_.push_back(static_cast<float>(i) / static_cast<float>(radius + 1));
    weight_.push_back(std::max(0.0F, 1 - position_.back() * position_.back()));
  }
}

void Windows::fit_each(const std::function<LocalPlane(cv::Point)>& fit) {
  parallel_for(rows_ * columns_, [&](int index) {
    const int row = index / columns_;
    planes_[index] = fit({cvFloor((index % columns_ + 0.5) * size_.width / columns_),
                          cvFloor((row + 0.5) * size_.height / rows_)});
  });
}

const LocalPlane& Windows::nearest(cv::Point at) const {
  return planes_[at.y * rows_ / size_.height * columns_ + at.x * columns_ / size_.width];
}

void Windows::add_row(const float* rate, const Plane& estimate, int y, float* change,
                      float* total) const {
  for (int row = 0; row < rows_; ++row) {
    const LocalPlane* planes = &planes_[std::size_t{1} * row * columns_];
    if (std::abs(planes->centre.y - y) <= radius_)
      kernels::add_planes(planes, columns_, taper(), rate, estimate, y, change, total);
  }
}

std::pair<float, float> refit(const kernels::PlaneEvidence& evidence, const kernels::Taper& taper,
                              float width, LocalPlane& plane) {
  constexpr int kRowsPerRadius = 6;      // A dozen rows are enough for a plane.
  constexpr float kRidge = 0.02F;        // In samples. It keeps a sliver's plane level.
  constexpr float kLeastWeight = 1e-3F;  // So that a window without inliers keeps its plane.
  const int row_step = std::max(taper.radius / kRowsPerRadius, 1);
  const kernels::PlaneMoments sum =
      kernels::plane_moments(plane, taper, row_step, rate_for(width), evidence);
  const float samples_per_sum = static_cast<float>(row_step) * evidence.samples_per_pixel;
  const float ridge = kRidge / samples_per_sum;
  const float total = sum.one + kLeastWeight;
  const cv::Matx33d normal(total, sum.x, sum.y, sum.x, sum.xx + ridge, sum.xy, sum.y, sum.xy,
                           sum.yy + ridge);
  const cv::Vec3f change =
      normal.solve(cv::Vec3d(sum.e, sum.xe - ridge * plane.slope_x, sum.ye - ridge * plane.slope_y),
                   cv::DECOMP_LU);
  plane.level += change[0];
  plane.slope_x += change[1];
  plane.slope_y += change[2];
  return {sum.one * samples_per_sum, sum.dd / total};
}

void blend_windows(const std::vector<Windows>& sizes, const Plane& unit, const Blend& blend,
                   Plane& estimate) {
  const Grid& grid = estimate.grid();
  parallel_for(grid.size.height, [&, blend](int y) {
    std::vector<float> change(grid.padded_width());
    std::vector<float> total(grid.padded_width(), blend.own);
    std::vector<float> rate(grid.padded_width());
    std::transform(unit.row(y), unit.row(y) + grid.size.width, rate.begin(),
                   [width = blend.width](float scale) { return rate_for(width * scale); });
    for (const Windows& windows : sizes)
      windows.add_row(rate.data(), estimate, y, change.data(), total.data());
    float* row = estimate.row(y);
    for (int x = 0; x < grid.size.width; ++x) {
      const float farthest = blend.farthest + blend.farthest_share * std::abs(row[x]);
      const float move = std::min(std::max(change[x] / total[x], -farthest), farthest);
      row[x] = std::min(std::max(row[x] + move, blend.low), blend.high);
    }
  });
}

}  // namespace rgif::plus
