#pragma once

#include <optional>

#include "rgif/prepare.hpp"

/// `rgif-plus`: a training-free depth upsampler on RGIF's engine. docs/rgif-plus.md states its
/// model.
namespace rgif {

/// Everything else follows from the factor and the noise. The switches exist for the ablation.
struct PlusOptions {
  /// The samples' standard deviation on the 0..255 scale. Default: estimated from them.
  std::optional<double> noise;
  double smoothness = 1;  ///< A factor on the weight of the smoothness term.
  /// Compares the result's area means with the samples, not the result with their enlargement.
  bool fit_samples = true;
  /// Tells from the depth edges whether the samples are points, and not area means.
  bool detect_points = true;
  /// Lowers the bandwidth step by step, so that edges can move to the guide's before they set.
  bool anneal = true;
  int plane_scales = 4;  ///< Window sizes of the plane fit; 0 skips it.
  /// Bytes for the whole process; 0 takes the machine's. A larger problem is refused.
  std::size_t memory_limit = 0;
};

/// Like `upsample`: any depth map in, floats in its units out.
cv::Mat upsample_plus(const cv::Mat& depth, const cv::Mat& guide, const PlusOptions& options = {},
                      const InputOptions& input = {});

/// The same on a prepared input, with a result on 0..255.
cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options);

}  // namespace rgif
