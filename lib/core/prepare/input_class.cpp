#include "core/prepare/input_class.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/prepare/noise.hpp"
#include "core/prepare/resample.hpp"

namespace rgif {
namespace {

// Each lies between the inputs that two classes were tuned on.
constexpr double kLeastDenseShare = 0.1;
constexpr double kLeastSparseShare = 0.01;
/// In levels. Rounding and a scene's own detail are measured as up to about this much.
constexpr double kMostNoiseOfClean = 0.9;
/// The paper's noise of 5 is measured as more than this, even in a few hundred samples.
constexpr double kMostLightNoise = 3.5;
/// The paper's wide windows flatten slopes, and do no harm where those are small beside the noise:
/// where a surface rises by less than so many times the noise over `kSlopeSpan` pixels.
constexpr double kFlatRise = 2;
constexpr int kSlopeSpan = 32;

/// The median difference between neighbouring blocks of `kSlopeSpan` pixels, in levels.
double typical_rise(const Prepared& depth) {
  const cv::Size blocks = depth.problem.target.size() / kSlopeSpan;
  if (std::min(blocks.width, blocks.height) < 2) return HUGE_VAL;
  const cv::Mat_<float> means = resize_area(depth.problem.target, blocks);
  std::vector<float> rises;
  for (int y = 0; y < means.rows; ++y) {
    for (int x = 0; x < means.cols; ++x) {
      if (x > 0) rises.push_back(std::abs(means(y, x) - means(y, x - 1)));
      if (y > 0) rises.push_back(std::abs(means(y, x) - means(y - 1, x)));
    }
  }
  const auto median = rises.begin() + std::ssize(rises) / 2;
  std::ranges::nth_element(rises, median);
  return *median;
}

/// Of the known pixels, the share whose neighbour at `step` is known too.
double share_with_neighbour(const cv::Mat& known, cv::Point step) {
  const cv::Rect first(0, 0, known.cols - step.x, known.rows - step.y);
  const int count = first.empty() ? 0 : cv::countNonZero(known(first));
  if (count == 0) return 0;
  return cv::countNonZero(known(first) & known(first + step)) / static_cast<double>(count);
}

}  // namespace

double sample_density(const cv::Mat& confidence) {
  if (confidence.empty()) return 1;
  const cv::Mat known = confidence > 0;
  // A regular grid has no neighbours, and a scanner's lines have them along one axis only.
  return std::max(
      cv::countNonZero(known) / static_cast<double>(known.total()),
      std::min(share_with_neighbour(known, {1, 0}), share_with_neighbour(known, {0, 1})));
}

InputClass classify(const Prepared& depth) {
  const double density = sample_density(depth.sample_confidence);
  if (density < kLeastSparseShare) return InputClass::kVerySparse;
  if (density < kLeastDenseShare) return InputClass::kSparse;
  const double noise = noise_between_edges(depth.samples, depth.sample_confidence);
  if (noise <= kMostNoiseOfClean) return InputClass::kClean;
  const bool is_light = noise <= kMostLightNoise && typical_rise(depth) > kFlatRise * noise;
  return is_light ? InputClass::kLightNoise : InputClass::kNoisy;
}

}  // namespace rgif
