#pragma once

#include <array>
#include <cstddef>
#include <opencv2/core.hpp>
#include <vector>

namespace rgif::plus {

/// The noise of a picture on 0..255. Its variance is a curve over the brightness, times a spectrum
/// for each opponent channel.
class PictureNoise {
 public:
  /// White, and the same at any brightness.
  explicit PictureNoise(double sigma);
  /// Reads it from the flattest blocks, less what the guide shows there too. `guide` is one channel
  /// or empty.
  PictureNoise(const cv::Mat& picture, const cv::Mat& guide);

  /// Of the finest detail, where the opponent channels have these means.
  [[nodiscard]] float variance_at(const std::vector<float>& means) const;
  /// Over that. `frequency` is the sum of a coefficient's two indices in a DCT of 8 x 8.
  [[nodiscard]] float relative_variance(std::size_t channel, double frequency) const;
  /// Where one of the picture's own channels has this mean.
  [[nodiscard]] float sigma_at(float level) const;
  /// At the picture's median brightness.
  [[nodiscard]] double typical_sigma() const { return typical_sigma_; }

  static constexpr std::size_t kBands = 3;

 private:
  std::array<float, 256> variances_{};
  std::vector<std::array<float, kBands>> spectra_;  ///< From coarse to fine. Empty: white.
  double typical_sigma_ = 0;
};

}  // namespace rgif::plus
