#pragma once

#include "rgif/plus.hpp"

namespace rgif {

/// The samples y = B u + noise. B takes the mean over each sample's cell or, for a sensor that
/// does not mix surfaces, the value at its centre.
class Observation {
 public:
  Observation(const Prepared& input, const PlusOptions& options);

  /// B image
  [[nodiscard]] cv::Mat sampled(const cv::Mat& image) const;
  [[nodiscard]] cv::Mat cell_means(const cv::Mat& image) const;
  /// A map at the samples' size, spread smoothly over the pixels that each sample stands for.
  [[nodiscard]] cv::Mat spread(const cv::Mat& cells) const;
  /// weight * (y - B u), spread over the pixels: where the samples pull the estimate.
  [[nodiscard]] cv::Mat pull(const cv::Mat& estimate) const;

  const Prepared& input;
  cv::Mat weight;  ///< Of each sample.
  double spacing;  ///< The distance between known samples, in pixels.
  /// The noise, together with what the model cannot explain, relative to the benchmark's sigma
  /// of 5.
  double noise_scale;

 private:
  double scatter_ = 1;  ///< The distance between known samples, in cells.
  bool fit_samples_;
  bool points_;
};

}  // namespace rgif
