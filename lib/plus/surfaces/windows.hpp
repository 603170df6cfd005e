#pragma once

#include <cmath>
#include <functional>
#include <opencv2/core.hpp>
#include <utility>
#include <vector>

#include "plus/kernels/planes.hpp"
#include "rgif/plane.hpp"

/// Planes p_k in overlapping windows, and their blend:
///
///     u_i += sum_k w_ik (p_k(i) - u_i) / (own + sum_k w_ik)
///     w_ik = weight_k taper_k(i) G(p_k(i) - u_i)
namespace rgif::plus {

/// The windows of one size, and their planes.
class Windows {
 public:
  /// There are `overlap` windows to a radius.
  Windows(int radius, float overlap, cv::Size size);

  /// Sets every plane to what `fit` makes of its window's centre.
  void fit_each(const std::function<kernels::LocalPlane(cv::Point)>& fit);

  [[nodiscard]] kernels::Taper taper() const {
    return {&position_[radius_ + kBlock], &weight_[radius_ + kBlock], radius_};
  }
  [[nodiscard]] const kernels::LocalPlane& nearest(cv::Point at) const;
  /// Adds to row `y` of the blend's two sums; see `kernels::add_planes`.
  void add_row(const float* rate, const Plane& estimate, int y, float* change, float* total) const;

 private:
  int radius_;
  cv::Size size_;
  int rows_;
  int columns_;
  std::vector<kernels::LocalPlane> planes_;
  std::vector<float> position_;
  std::vector<float> weight_;
};

/// One weighted least-squares step, over the pixels whose pilot lies within `width` of the plane.
/// Returns the number of samples that it rests on, and the pilot's mean square distance from it.
std::pair<float, float> refit(const kernels::PlaneEvidence& evidence, const kernels::Taper& taper,
                              float width, kernels::LocalPlane& plane);

struct Blend {
  float width;  ///< Of the Gaussian G, in units.
  float own;    ///< The weight of a pixel's own value.
  float low;    ///< No result lies outside these two.
  float high;
  /// No pixel moves by more than this, plus this share of its value.
  float farthest = INFINITY;
  float farthest_share = 0;
};

/// Applies the equation above to `estimate`. `unit` scales the width at each pixel.
void blend_windows(const std::vector<Windows>& sizes, const Plane& unit, const Blend& blend,
                   Plane& estimate);

}  // namespace rgif::plus
