#include "plus/reading/observe.hpp"

namespace rgif::plus {
namespace {

float correlation(const std::vector<cv::Point2f>& pairs) {
  if (pairs.empty()) return 0;
  cv::Mat_<double> covariance;
  cv::Mat mean;
  cv::calcCovarMatrix(cv::Mat(pairs).reshape(1), covariance, mean,
                      cv::COVAR_NORMAL | cv::COVAR_ROWS);
  return static_cast<float>(covariance(0, 1) /
                            std::sqrt(covariance(0, 0) * covariance(1, 1) + 1e-6));
}

}  // namespace

float distance_odds(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                    const NoiseModel& noise) {
  constexpr int kPatches = 400;
  // Between a patch's samples, as a share of the picture: wide enough for a floor to bend.
  const float spacing = std::sqrt(static_cast<float>(samples.total())) / 30;
  const int stride = std::max(1, cvRound(spacing / scatter));
  float flatter = 0;
  float spread = 0.1F;               // Faint differences prove little, however many agree.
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
    const float tilt = across * across + down * down + 1e-6F;
    const float planar = fade(std::min(as_given, inverted) / tilt, 0.05F, 0.01F);
    const float vote = planar * (as_given - inverted) / (as_given + inverted + 1e-6F * tilt);
    flatter += vote;
    spread += vote * vote;
    heights.emplace_back(patch.points[0].y, std::log(distance));
  }
  const float flatness = flatter / std::sqrt(spread);  // In standard errors.
  // In samples without noise, its power is that of their rounding or of the scene's clutter.
  const float power = std::lerp(noise.power * fade(noise.sigma, 0.005F, 0.02F), 2.0F,
                                steps_grow(samples, confidence, noise.origin));
  return 3 * power + 0.7F * flatness * fade(std::abs(flatness), 1, 4) - 4 * correlation(heights) -
         1;
}

}  // namespace rgif::plus
