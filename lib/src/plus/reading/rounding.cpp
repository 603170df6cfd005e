#include "plus/reading/rounding.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "plus/fade.hpp"

namespace rgif::plus {
namespace {

struct Step {
  float height;
  float level;
};

float quantile_of(std::vector<Step>& steps, float Step::*member, double share) {
  const auto nth = steps.begin() + cvFloor(share * static_cast<double>(steps.size()));
  std::ranges::nth_element(steps, nth, {}, member);
  return *nth.*member;
}

/// The differences between neighbours along a few rows, and how many pairs there are to each.
std::pair<std::vector<Step>, float> steps_of(const cv::Mat& samples, const cv::Mat& confidence) {
  const auto known = [&](cv::Point at) {
    return confidence.empty() || confidence.at<float>(at) > 0;
  };
  constexpr int kRows = 24;
  std::vector<Step> steps;
  float pairs = 0;
  for (int row = 0; row < kRows && samples.rows > 1; ++row) {
    for (cv::Point at(0, (2 * row + 1) * (samples.rows - 1) / (2 * kRows)); at.x + 1 < samples.cols;
         at.x += 1 + samples.cols / 400) {
      for (const cv::Point other : {at + cv::Point(1, 0), at + cv::Point(0, 1)}) {
        if (!known(at) || !known(other)) continue;
        ++pairs;
        const float level = samples.at<float>(at);
        const float height = std::abs(samples.at<float>(other) - level);
        if (height > 0) steps.push_back({height, level});
      }
    }
  }
  constexpr std::size_t kFewestSteps = 30;
  if (steps.size() < kFewestSteps) return {};
  return {steps, pairs / static_cast<float>(steps.size())};
}

/// Keeps the steps of the commonest height. Returns that height, and their share of all.
std::pair<float, float> keep_single_steps(std::vector<Step>& steps) {
  const auto count = static_cast<float>(steps.size());
  const float height = quantile_of(steps, &Step::height, 0.4);
  std::erase_if(steps,
                [&](const Step& step) { return std::abs(step.height - height) > height / 3; });
  return {height, static_cast<float>(steps.size()) / count};
}

}  // namespace

float only_single_steps(const cv::Mat& samples, const cv::Mat& confidence) {
  auto [steps, width] = steps_of(samples, confidence);
  if (steps.empty()) return 0;
  const float share = keep_single_steps(steps).second;
  return fade(width, 1.4F, 1.8F) * fade(share, 0.65F, 0.75F);
}

float steps_grow(const cv::Mat& samples, const cv::Mat& confidence, float origin) {
  auto [steps, width] = steps_of(samples, confidence);
  if (steps.empty()) return 0;
  std::ranges::sort(steps, {}, &Step::level);
  const auto fifth = std::ssize(steps) / 5;
  std::vector near(steps.begin(), steps.begin() + fifth);
  std::vector far(steps.end() - fifth, steps.end());
  const float span = std::log((far[fifth / 2].level - origin) / (near[fifth / 2].level - origin));
  const float growth =
      std::log(quantile_of(far, &Step::height, 0.3) / quantile_of(near, &Step::height, 0.3));
  return fade(width, 1.4F, 1.8F) * fade(span, 0.1F, 0.2F) *
         fade(growth / (span + 1e-6F), 1.2F, 1.6F);
}

SharedNoise measure_rounding(const cv::Mat& samples, const cv::Mat& confidence) {
  auto [steps, width] = steps_of(samples, confidence);
  if (steps.empty()) return {};
  const auto [height, share] = keep_single_steps(steps);
  const float levels =
      (quantile_of(steps, &Step::level, 0.95) - quantile_of(steps, &Step::level, 0.05)) / height;
  const float weight = fade(width, 2.3F, 3.3F) * fade(levels, 2, 4) * fade(share, 0.35F, 0.55F);
  constexpr float kNoisePerStep = 0.4F;  // More than rounding's 0.29, to reach a terrace's ends.
  return {kNoisePerStep * height, std::clamp(width, 8.0F, 12.0F), weight};
}

}  // namespace rgif::plus
