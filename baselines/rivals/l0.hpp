#pragma once

#include <cmath>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "core/base/fields.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

struct L0Options {
  double lambda = 0.01;
  double kappa = 2;
  double growth = 8;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(L0Options& options) {
  return {{"lambda", &options.lambda, 1e-6, 10, "cost of a nonzero gradient"},
          {"kappa", &options.kappa, 1.01, 10, "rate of the continuation"},
          {"growth", &options.growth, 1, 100,
           "in tone mapping, the factor on lambda from layer to layer"}};
}

/// L0 gradient minimisation (Xu et al. 2011), from OpenCV. Lambda is multiplied by growth^layer.
inline cv::Mat l0_smoothing(const cv::Mat& picture, const L0Options& options, int layer = 0) {
  options.validate();
  constexpr int kRim = 8;
  const Problem problem{picture, {}, {}};
  require_opencv_fits("l0", problem, 6 + 22 * picture.channels(), 2 * kRim, options.memory_limit);
  const double lambda = options.lambda * std::pow(options.growth, layer);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    // It solves with periodic borders but differentiates with mirrored ones, so any gradient at the
    // border makes its colours drift. A flat outer rim, of a size that transforms fast, avoids
    // that.
    const auto rim_after = [](int length) {
      return cv::getOptimalDFTSize(length + 2 * kRim) - length - kRim;
    };
    cv::Mat framed;
    cv::copyMakeBorder(input.target / 255, framed, kRim, kRim, kRim, kRim, cv::BORDER_REFLECT);
    cv::copyMakeBorder(framed, framed, kRim, rim_after(framed.rows), kRim, rim_after(framed.cols),
                       cv::BORDER_CONSTANT, cv::Scalar::all(-1));
    cv::ximgproc::l0Smooth(framed, result, lambda, options.kappa);
    result = 255 * result(cv::Rect({2 * kRim, 2 * kRim}, input.target.size()));
    cv::add(result, cv::mean(input.target) - cv::mean(result), result);
  });
}

}  // namespace rgif::baselines
