#pragma once

#include <functional>
#include <opencv2/core.hpp>

#include "core/prepare/sampler.hpp"
#include "plus/constants.hpp"
#include "plus/reading/observation.hpp"
#include "rgif/plane.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {

/// sum_k (y_k - (B u)_k)^2 / v_k, held by one Lagrange multiplier a sample. The data variance v
/// grows with the sample's noise; as it goes to 0, the same iteration meets the samples exactly.
class DataTerm {
 public:
  static constexpr int kSamplePlanes = 7;  ///< Its memory, in planes of the samples' size.
  /// Work on one row of pixels that must come first. Where each pixel is its own sample, the data
  /// term follows it row by row, while the row is in the cache.
  using RowWork = std::function<void(int)>;

  DataTerm(Sampling sampling, cv::Size samples, cv::Size pixels);

  /// Takes a frame's samples, and forgets the multipliers.
  void reset(const Observation& observation, const Constants& constants);
  /// Row `y` of B^T confidence. It holds from `reset` until the next other call.
  void confidence_row(int y, float* pixels) const { sampler_.spread_row(wide_, y, pixels); }

  /// Adapts to each pixel's new `step` and to a `variance` for unit noise, and adds the samples'
  /// pull so far to `force`.
  void adapt(const RowWork& first, const Plane& step, float variance, Plane& force);

  /// Updates the multipliers, and moves `estimate` and `force` by their change.
  void pull(const RowWork& first, const Plane& step, Plane& force, Plane& estimate);

  /// Moves `estimate` by the least that makes it meet the samples, as far as they are clean.
  /// It ends the frame, and overwrites `step` and `force`.
  void meet(Plane& step, Plane& force, Plane& estimate);

  [[nodiscard]] const Sampler& sampler() const { return sampler_; }
  /// Of each sample, with a greatest value of 1.
  [[nodiscard]] const Plane& confidence() const { return confidence_; }

 private:
  /// After `first`, has `of_samples` give a value for each sample of each row, and hands B^T of
  /// those to `to_pixels`, row by row.
  void through_samples(const RowWork& first, const Grid& pixels,
                       const std::function<void(int, float*)>& of_samples,
                       const std::function<void(int, const float*)>& to_pixels);

  Sampler sampler_;     ///< B
  Sampler magnitudes_;  ///< B with the absolute values of its weights.
  Plane samples_;
  Plane confidence_;
  Plane noise_variance_;  ///< The variance, but for its factor that changes from step to step.
  Plane exactness_;       ///< The share of its misfit that `meet` removes.
  Plane variance_;
  Plane gain_;  ///< From a sample's misfit to the change of its multiplier; 0 in holes.
  Plane multiplier_;
  Plane wide_;  ///< A row for each row of samples, as wide as the image.
  float low_ = 0;
  float high_ = 0;
  bool any_exact_ = false;
};

}  // namespace rgif::plus
