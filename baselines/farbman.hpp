#pragma once

#include <opencv2/core.hpp>

namespace rgif::baselines {

/// Edge-preserving smoothing by weighted least squares (Farbman, Fattal, Lischinski and Szeliski
/// 2008): (Id + lambda Laplacian(w)) u = image on four neighbours, with
/// w = 1 / (|l_i - l_j|^exponent + 1e-4) and l the natural logarithm of the luminance.
cv::Mat farbman_wls(const cv::Mat& image, const cv::Mat& log_luminance, double lambda,
                    double exponent = 1.2);

/// l for a picture on 0..255.
cv::Mat log_luminance_of(const cv::Mat& picture);

}  // namespace rgif::baselines
