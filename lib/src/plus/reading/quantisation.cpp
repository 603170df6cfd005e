#include "plus/reading/quantisation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace rgif::plus {
namespace {

struct Step {
  float distance;
  float height;
};

/// The least difference within a patch that has only a few values.
std::optional<Step> step_in(const Patch& patch, const cv::Mat& samples, float origin) {
  constexpr int kMostValues = 6;
  Patch::Column values = patch.values(samples);
  std::ranges::sort(values.val);
  float* end = std::unique(values.val, values.val + Patch::kSize);
  const float distance = samples.at<float>(patch.points[0]) - origin;
  if (end - values.val < 2 || end - values.val > kMostValues || distance <= 0) return std::nullopt;
  std::adjacent_difference(values.val, end, values.val);
  return Step{distance, *std::min_element(values.val + 1, end)};
}

/// Of steps in order of distance: the middle distance, and the median height once each is scaled to
/// it.
Step typical_step(std::span<const Step> steps) {
  const float distance = steps[steps.size() / 2].distance;
  std::vector<float> heights;
  for (const Step& step : steps)
    heights.push_back(step.height * (distance / step.distance) * (distance / step.distance));
  const auto middle = heights.begin() + std::ssize(heights) / 2;
  std::ranges::nth_element(heights, middle);
  return {distance, *middle};
}

}  // namespace

std::optional<NoiseModel> noise_of_steps(const std::vector<Patch>& patches, const cv::Mat& samples,
                                         float origin) {
  std::vector<Step> steps;
  for (const Patch& patch : patches) {
    if (const auto step = step_in(patch, samples, origin)) steps.push_back(*step);
  }
  constexpr std::size_t kFewestSteps = 60;
  const std::size_t third = steps.size() / 3;
  if (steps.size() < std::max(kFewestSteps, patches.size() / 4)) return std::nullopt;
  std::ranges::sort(steps, {}, &Step::distance);
  const Step near = typical_step(std::span(steps).first(third));
  const Step far = typical_step(std::span(steps).last(third));
  // Even steps are a file's rounding, and say nothing of the sensor.
  constexpr float kLeastSpan = 1.1F;
  constexpr float kLeastPower = 1.3F;
  const float span = far.distance / near.distance;
  if (span < kLeastSpan || far.height < near.height * std::pow(span, kLeastPower))
    return std::nullopt;
  // More than rounding's 0.29: neighbours err alike, so it takes more smoothing to average them.
  constexpr float kNoisePerStep = 1;
  const Step middle = typical_step(steps);
  return NoiseModel{kNoisePerStep * middle.height, 2, origin, origin + middle.distance};
}

}  // namespace rgif::plus
