#include "rivals/l0.hpp"

#include <cmath>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "rgif/problem.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(L0Options& options) {
  return {{"lambda", &options.lambda, 1e-6, 10, "cost of a nonzero gradient"},
          {"kappa", &options.kappa, 1.01, 10, "rate of the continuation"},
          {"growth", &options.growth, 1, 100,
           "in tone mapping, the factor on lambda from layer to layer"}};
}

void L0Options::validate() const { validate_fields(*this); }

cv::Mat l0_smoothing(const cv::Mat& picture, const L0Options& options, int layer) {
  options.validate();
  constexpr int kRim = 8;           // Pixels, of the mirrored rim and of the flat one around it.
  constexpr double kRimValue = -1;  // Far from every value, so that no pixel joins the flat rim.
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
    cv::Mat padded;
    cv::copyMakeBorder(input.target / 255, padded, kRim, kRim, kRim, kRim, cv::BORDER_REFLECT);
    cv::copyMakeBorder(padded, padded, kRim, rim_after(padded.rows), kRim, rim_after(padded.cols),
                       cv::BORDER_CONSTANT, cv::Scalar::all(kRimValue));
    cv::ximgproc::l0Smooth(padded, result, lambda, options.kappa);
    result = 255 * result(cv::Rect({2 * kRim, 2 * kRim}, input.target.size()));
    // Undoes what drift is left.
    cv::add(result, cv::mean(input.target) - cv::mean(result), result);
  });
}

}  // namespace rgif::baselines
