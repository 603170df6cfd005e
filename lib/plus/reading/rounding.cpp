#include "plus/reading/rounding.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "plus/confidence.hpp"
#include "plus/epsilon.hpp"
#include "plus/linear_step.hpp"
#include "plus/quantile.hpp"

namespace rgif::plus {
namespace {

/// Of the pairs of neighbours to each step, which is the width of a terrace.
constexpr LinearStep kTerraced{.zero_at = 1.4F, .one_at = 1.8F};

struct Step {
  float height;
  float level;
};

/// The differences between neighbours along a few rows, and how many pairs there are to each.
std::pair<std::vector<Step>, float> steps_of(const cv::Mat& samples, const cv::Mat& confidence,
                                             float origin) {
  constexpr int kRows = 24;
  constexpr int kColumns = 400;  // About as many are looked at in a wider image.
  std::vector<Step> steps;
  float pairs = 0;
  for (int row = 0; row < kRows && samples.rows > 1; ++row) {
    for (cv::Point at(0, (2 * row + 1) * (samples.rows - 1) / (2 * kRows)); at.x + 1 < samples.cols;
         at.x += 1 + samples.cols / kColumns) {
      for (const cv::Point other : {at + cv::Point(1, 0), at + cv::Point(0, 1)}) {
        if (!is_known(confidence, at) || !is_known(confidence, other)) continue;
        ++pairs;
        const float level = samples.at<float>(at);
        const float height = std::abs(samples.at<float>(other) - level);
        if (height > kFloatResolution * std::abs(level - origin)) steps.push_back({height, level});
      }
    }
  }
  constexpr std::size_t kFewestSteps = 30;
  if (steps.size() < kFewestSteps) return {};
  return {steps, pairs / static_cast<float>(steps.size())};
}

/// Keeps the steps of the commonest height. Returns that height, and their share of all.
std::pair<float, float> keep_single_steps(std::vector<Step>& steps) {
  // Below the median, since double steps and jumps lie above.
  constexpr double kSingleStepRank = 0.4;
  constexpr float kTolerancesPerHeight = 3;  // Steps within a third of its height are as high.
  const auto count = static_cast<float>(steps.size());
  const float height = quantile_of(steps, kSingleStepRank, &Step::height);
  std::erase_if(steps, [&](const Step& step) {
    return std::abs(step.height - height) > height / kTolerancesPerHeight;
  });
  return {height, static_cast<float>(steps.size()) / count};
}

}  // namespace

float steps_grow(const cv::Mat& samples, const cv::Mat& confidence, float origin) {
  auto [steps, width] = steps_of(samples, confidence, origin);
  if (steps.empty() || kTerraced.at(width) == 0) return 0;
  constexpr double kTypicalRank = 0.3;  // Of a single step among the nearest or the farthest fifth.
  // Of the log distance, to tell a power.
  constexpr LinearStep kEnoughSpan{.zero_at = 0.1F, .one_at = 0.2F};
  constexpr LinearStep kNearlySquare{.zero_at = 1.2F, .one_at = 1.6F};  // Of that power.
  std::ranges::sort(steps, {}, &Step::level);
  const auto fifth = std::ssize(steps) / 5;
  std::vector near(steps.begin(), steps.begin() + fifth);
  std::vector far(steps.end() - fifth, steps.end());
  const float span = std::log((far[fifth / 2].level - origin) / (near[fifth / 2].level - origin));
  const float growth = std::log(quantile_of(far, kTypicalRank, &Step::height) /
                                quantile_of(near, kTypicalRank, &Step::height));
  return kTerraced.at(width) * kEnoughSpan.at(span) * kNearlySquare.at(growth / (span + kEpsilon));
}

SharedNoise measure_rounding(const cv::Mat& samples, const cv::Mat& confidence, float origin) {
  auto [steps, width] = steps_of(samples, confidence, origin);
  if (steps.empty()) return {};
  // Narrower ones are left to the solve.
  constexpr LinearStep kWideTerraces{.zero_at = 2.3F, .one_at = 3.3F};
  // A few flat objects are no staircase.
  constexpr LinearStep kManyLevels{.zero_at = 2, .one_at = 4};
  // Of their share of all steps.
  constexpr LinearStep kOftenSingle{.zero_at = 0.35F, .one_at = 0.55F};
  constexpr double kLowRank = 0.05;  // The levels are counted between these two.
  constexpr double kHighRank = 0.95;
  // In samples; the windows that level terraces follow from it.
  constexpr float kShortestLength = 8;
  constexpr float kLongestLength = 12;
  const auto [height, share] = keep_single_steps(steps);
  const float levels =
      (quantile_of(steps, kHighRank, &Step::level) - quantile_of(steps, kLowRank, &Step::level)) /
      height;
  const float weight = kWideTerraces.at(width) * kManyLevels.at(levels) * kOftenSingle.at(share);
  constexpr float kNoisePerStep = 0.4F;  // More than rounding's 0.29, to reach a terrace's ends.
  return {kNoisePerStep * height, std::clamp(width, kShortestLength, kLongestLength), weight};
}

}  // namespace rgif::plus
