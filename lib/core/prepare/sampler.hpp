#pragma once

#include <cmath>
#include <vector>

#include "rgif/plane.hpp"
#include "rgif/sampling.hpp"

namespace rgif {

/// A matrix whose row `i` holds `taps` entries from column `first[i]` on.
struct Band {
  int taps = 0;
  std::vector<int> first;
  std::vector<float> entries;

  [[nodiscard]] const float* row(int i) const { return &entries[std::size_t{1} * i * taps]; }
};

/// The pixel that a sample of `Sampling::kFirst` was taken from, along one axis.
int first_index(int sample, int samples, int pixels);

/// The sampling operator B: one `Band` along each axis, for whole and fractional factors.
/// It works row by row, so that callers can fuse it with their own work.
class Sampler {
 public:
  Sampler() = default;
  /// With `magnitudes`, it is |B|.
  Sampler(Sampling sampling, cv::Size samples, cv::Size pixels, bool magnitudes = false);

  /// Row `k` of `B image`. Rows of both must be padded to a multiple of `kBlock`, as a plane's are.
  void sample_row(const cv::Mat& image, int k, float* samples) const;
  void sample(const cv::Mat& image, cv::Mat samples) const;
  [[nodiscard]] cv::Mat sample(const cv::Mat& image) const;

  /// B^T in two halves: a row of samples to the pixels' width, and such rows to pixel row `y`.
  void widen_row(const float* samples, float* wide) const;
  void spread_row(const Plane& wide, int y, float* pixels) const;

  /// The sum of a pixel's weights over all samples that see it.
  [[nodiscard]] float coverage() const { return coverage_; }
  /// Whether a pixel counts in several samples, which then cannot be met one by one.
  [[nodiscard]] bool overlaps() const { return spread_down_.taps > 1 || overlaps_across_; }

 private:
  Band across_;
  Band down_;
  Band spread_across_;  ///< One row for each `kBlock` pixels, and `kBlock` entries for each tap.
  Band spread_down_;
  cv::Size samples_;
  cv::Size pixels_;
  float coverage_ = 1;
  bool overlaps_across_ = false;
};

/// Keys' cubic with a = -0.5, as MATLAB and Pillow have it.
inline double keys_cubic(double distance) {
  const double x = std::abs(distance);
  if (x <= 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

}  // namespace rgif
