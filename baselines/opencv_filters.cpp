#include "baselines/opencv_filters.hpp"

#include <iostream>
#include <mutex>
#include <opencv2/photo.hpp>
#include <opencv2/ximgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::baselines {
namespace {

cv::Mat eight_bit_guide(const Problem& problem) {
  cv::Mat guide;
  three_channels(problem.guide).convertTo(guide, CV_8U);
  return guide;
}

/// Several of OpenCV's filters divide by the image's spread, or index past a tiny image.
cv::Mat guarded(const Problem& problem,
                const std::function<void(const Problem&, cv::Mat&)>& filter) {
  constexpr int kSmallest = 32;
  const cv::Size size = problem.target.size();
  if (cv::norm(forward_difference(problem.target, 0)) +
          cv::norm(forward_difference(problem.target, 1)) ==
      0)
    return problem.target.clone();
  const auto extended = [&](const cv::Mat& image) {
    cv::Mat larger;
    if (!image.empty())
      cv::copyMakeBorder(image, larger, 0, std::max(0, kSmallest - size.height), 0,
                         std::max(0, kSmallest - size.width), cv::BORDER_REFLECT);
    return larger;
  };
  cv::Mat result;
  filter({extended(problem.target), extended(problem.guide), extended(problem.confidence)}, result);
  return result(cv::Rect({}, size)).clone();
}

/// The bilateral solver prints its progress.
class SilencedOutput {
 public:
  SilencedOutput() : lock_(mutex()), buffer_(std::cout.rdbuf(nullptr)) {}
  ~SilencedOutput() { std::cout.rdbuf(buffer_); }
  SilencedOutput(const SilencedOutput&) = delete;
  SilencedOutput& operator=(const SilencedOutput&) = delete;

 private:
  static std::mutex& mutex() {
    static std::mutex shared;
    return shared;
  }

  std::lock_guard<std::mutex> lock_;
  std::streambuf* buffer_;
};

}  // namespace

cv::Mat joint_bilateral(const Problem& problem, int diameter, double sigma_space,
                        double sigma_colour) {
  return guarded(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::jointBilateralFilter(three_channels(input.guide), input.target, result, diameter,
                                       sigma_colour, sigma_space);
  });
}

cv::Mat fast_global_smoother(const Problem& problem, double lambda, double sigma_colour) {
  return guarded(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::fastGlobalSmootherFilter(eight_bit_guide(input), input.target, result, lambda,
                                           sigma_colour);
  });
}

cv::Mat bilateral_solver(const Problem& problem, double lambda, double sigma_space,
                         double sigma_luma, double sigma_chroma) {
  return guarded(problem, [&](const Problem& input, cv::Mat& result) {
    const SilencedOutput silence;
    // Zero confidence throughout a cell of the grid would give 0 / 0.
    const cv::Mat confidence = input.confidence.empty()
                                   ? cv::Mat(cv::Mat::ones(input.target.size(), CV_32F))
                                   : cv::Mat(cv::max(input.confidence, 1e-3));
    cv::ximgproc::fastBilateralSolverFilter(eight_bit_guide(input), input.target, confidence,
                                            result, sigma_space, sigma_luma, sigma_chroma, lambda);
  });
}

cv::Mat adaptive_manifolds(const Problem& problem, double sigma_space, double sigma_colour) {
  return guarded(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::amFilter(input.guide / 255, input.target, result, sigma_space, sigma_colour / 255,
                           true);
  });
}

cv::Mat rolling_guidance(const cv::Mat& picture, double sigma_space, double sigma_colour,
                         int iterations) {
  return guarded({picture, {}, {}}, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::rollingGuidanceFilter(input.target, result, -1, sigma_colour, sigma_space,
                                        iterations);
  });
}

cv::Mat l0_smoothing(const cv::Mat& picture, double lambda, double kappa) {
  return guarded({picture, {}, {}}, [&](const Problem& input, cv::Mat& result) {
    // It solves with periodic borders but differentiates with mirrored ones, so any gradient at the
    // border makes its colours drift. A flat outer rim, of a size that transforms fast, avoids
    // that.
    constexpr int kRim = 8;
    const auto rim_after = [](int length) {
      return cv::getOptimalDFTSize(length + 2 * kRim) - length - kRim;
    };
    cv::Mat framed;
    cv::copyMakeBorder(input.target / 255, framed, kRim, kRim, kRim, kRim, cv::BORDER_REFLECT);
    cv::copyMakeBorder(framed, framed, kRim, rim_after(framed.rows), kRim, rim_after(framed.cols),
                       cv::BORDER_CONSTANT, cv::Scalar::all(-1));
    cv::ximgproc::l0Smooth(framed, result, lambda, kappa);
    result = 255 * result(cv::Rect({2 * kRim, 2 * kRim}, input.target.size()));
    cv::add(result, cv::mean(input.target) - cv::mean(result), result);
  });
}

cv::Mat weighted_median(const Problem& problem, int radius, double sigma_colour) {
  return guarded(problem, [&](const Problem& input, cv::Mat& result) {
    cv::theRNG() = cv::RNG(1);  // It clusters the guide's colours from a random start.
    cv::ximgproc::weightedMedianFilter(eight_bit_guide(input), input.target, result, radius,
                                       sigma_colour);
  });
}

cv::Mat reinhard(const cv::Mat& radiance, double gamma, double exposure, double saturation) {
  const cv::Mat usable = usable_radiance(radiance);
  cv::Mat mapped;
  cv::createTonemapReinhard(static_cast<float>(gamma))->process(three_channels(usable), mapped);
  const cv::Mat grey = three_channels(channel_mean(mapped));
  mapped = std::exp2(exposure) * (grey + saturation * (mapped - grey));
  return display_ready(usable.channels() == 1 ? channel_mean(mapped) : mapped, radiance);
}

}  // namespace rgif::baselines
