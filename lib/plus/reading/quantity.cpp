#include "plus/reading/quantity.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "plus/epsilon.hpp"
#include "plus/linear_step.hpp"
#include "plus/reading/patches.hpp"
#include "plus/reading/rounding.hpp"

namespace rgif::plus {
namespace {

// The log odds are a weighted sum of the three signs, less an offset.
constexpr float kPerPower = 3;
constexpr float kPerFlatness = 0.7F;
constexpr float kPerCorrelation = 4;
constexpr float kOddsOffset = 1;  ///< Without any sign, the values are solved as they are.

/// Of its bending over its tilt.
constexpr LinearStep kPlanarPatch{.zero_at = 0.05F, .one_at = 0.01F};
/// Of the flatness, in standard errors.
constexpr LinearStep kSignificant{.zero_at = 1, .one_at = 4};
/// Of its deviation, in levels.
constexpr LinearStep kRealNoise{.zero_at = 0.005F, .one_at = 0.02F};

/// Pearson's; 0 if either coordinate is constant.
float correlation(const std::vector<cv::Point2f>& pairs) {
  constexpr double kLeastProduct = 1e-6;
  if (pairs.empty()) return 0;
  cv::Mat_<double> covariance;
  cv::Mat mean;
  cv::calcCovarMatrix(cv::Mat(pairs).reshape(1), covariance, mean,
                      cv::COVAR_NORMAL | cv::COVAR_ROWS);
  return static_cast<float>(covariance(0, 1) /
                            std::sqrt(covariance(0, 0) * covariance(1, 1) + kLeastProduct));
}

}  // namespace

float distance_odds(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                    const NoiseModel& noise) {
  constexpr int kPatches = 400;
  constexpr float kPriorSpread = 0.1F;  // Faint differences prove little, however many agree.

  // A patch's samples lie a thirtieth of the picture apart: wide enough for a floor to bend.
  constexpr float kSpacingsPerSide = 30;
  const float spacing = std::sqrt(static_cast<float>(samples.total())) / kSpacingsPerSide;
  const int stride = std::max(1, cvRound(spacing / scatter));
  float flatter = 0;
  float spread = kPriorSpread;
  std::vector<cv::Point2f> heights;  // Each patch's row, and the log of its value.
  for (const Patch& patch : spread_patches(samples.size(), confidence, kPatches, stride, true)) {
    const float distance = samples.at<float>(patch.points[0]) - noise.origin;
    const Patch::Column values = patch.values(samples);
    Patch::Column inverse;  // With the values' own slope at the first sample.
    for (int i = 0; i < Patch::kSize; ++i)
      inverse[i] = values[i] * distance / (values[i] + distance);
    const auto bend = [&](const Patch::Column& column) {
      return static_cast<float>(cv::norm(patch.without_plane(column), cv::NORM_L2SQR));
    };
    const float as_given = bend(values), inverted = bend(inverse);
    const float across = patch.x.dot(values), down = patch.y.dot(values);
    const float tilt = across * across + down * down + kEpsilon;
    const float planar = kPlanarPatch.at(std::min(as_given, inverted) / tilt);
    const float vote = planar * (as_given - inverted) / (as_given + inverted + kEpsilon * tilt);
    flatter += vote;
    spread += vote * vote;
    heights.emplace_back(patch.points[0].y, std::log(distance));
  }
  const float flatness = flatter / std::sqrt(spread);  // In standard errors.
  // In samples without noise, its power is that of their rounding or of the scene's clutter.
  constexpr float kPowerOfTriangulation = 2;
  const float power = std::lerp(noise.power * kRealNoise.at(noise.sigma), kPowerOfTriangulation,
                                steps_grow(samples, confidence, noise.origin));
  return kPerPower * power + kPerFlatness * flatness * kSignificant.at(std::abs(flatness)) -
         kPerCorrelation * correlation(heights) - kOddsOffset;
}

Quantity quantity_of(float odds) {
  constexpr float kToldOdds = 1;
  if (odds > kToldOdds) return Quantity::kDistance;
  // The offset is no sign of disparity.
  return odds + kOddsOffset < -kToldOdds ? Quantity::kDisparity : Quantity::kAuto;
}

}  // namespace rgif::plus
