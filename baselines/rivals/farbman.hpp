#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"

/// Edge-preserving smoothing by weighted least squares (Farbman, Fattal, Lischinski and Szeliski
/// 2008), on four neighbours:
///
///     (Id + lambda Laplacian(w)) u = f,   w_ij = 1 / (|l_i - l_j|^exponent + 1e-4)
///
/// l is the natural logarithm of the luminance: one channel of f's size. f may have several.
namespace rgif::baselines {

struct FarbmanOptions {
  double lambda = 0.125;
  double exponent = 1.2;
  double growth = 8;
  bool factorise = true;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(FarbmanOptions& options);

/// Lambda is multiplied by growth^layer.
cv::Mat farbman_wls(const cv::Mat& image, const cv::Mat& log_luminance,
                    const FarbmanOptions& options, int layer = 0);

/// l for a picture on 0..255.
cv::Mat log_luminance_of(const cv::Mat& picture);

}  // namespace rgif::baselines
