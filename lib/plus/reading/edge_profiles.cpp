#include "plus/reading/edge_profiles.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kRun = 6;  ///< Samples: two for the slope, and four around the jump.

/// Weighted lean and abruptness, and the weight, of six samples if they are a slope and then a
/// jump.
cv::Vec3d profile_of(const float* first, std::ptrdiff_t stride, float least_jump) {
  std::array<float, kRun - 1> steps{};
  for (int i = 0; i < kRun - 1; ++i) steps[i] = first[(i + 1) * stride] - first[i * stride];
  const float slope = steps[0];
  const float jump = first[(kRun - 1) * stride] - first[stride] - (kRun - 2) * slope;
  const float size = std::abs(jump);
  if (size <= least_jump) return {};
  for (float& step : steps) step = (step - slope) / jump;
  // As shares of the jump: the most that a step beside it has, and the least of its main step.
  constexpr float kFlat = 0.25F;
  constexpr float kMainStep = 0.4F;
  if (steps[3] < std::max(steps[2], kMainStep) || steps[2] < steps[4] ||
      std::abs(steps[1]) > kFlat || std::abs(steps[4]) > kFlat)
    return {};
  constexpr float kOvershoot = 0.02F;  // About what Keys' cubic gives.
  constexpr float kClearJump = 30;  // In smaller ones, the surfaces' own shape hides the kernel's.
  constexpr double kAreaAbruptness = 0.7;  // The main step of means over cells.
  const double weight =
      size * size / (size * size + kClearJump * kClearJump) * std::min(size, 2 * kClearJump);
  return cv::Vec3d(std::clamp(steps[1] / kOvershoot, -1.0F, 1.0F),
                   std::min(steps[3], 1.0F) - kAreaAbruptness, 1) *
         weight;
}

}  // namespace

EdgeProfiles edge_profiles(const cv::Mat& samples, const cv::Mat& confidence, float noise) {
  constexpr float kLeastJump = 4;                 // Levels, in clean samples.
  constexpr float kSigmas = 5;                    // Noise hardly ever makes a jump of so many.
  constexpr std::size_t kEnoughSamples = 30'000;  // More tell no more.
  // Of no lean and no abruptness: one small jump alone proves little.
  constexpr double kPriorWeight = 20;
  const float least_jump = kLeastJump + kSigmas * noise;
  const cv::Rect image({}, samples.size());
  const int row_step = 1 + static_cast<int>(samples.total() / kEnoughSamples);
  std::vector<cv::Vec3d> rows((samples.rows + row_step - 1) / row_step);
  parallel_for(static_cast<int>(rows.size()), [&](int row) {
    for (cv::Point at(0, row * row_step); at.x < samples.cols; ++at.x) {
      for (const cv::Point along : {cv::Point(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
        if (!image.contains(at + along * (kRun - 1))) continue;
        const cv::Vec3d profile = profile_of(
            samples.ptr<float>(at.y, at.x),
            along.y * static_cast<std::ptrdiff_t>(samples.step1()) + along.x, least_jump);
        bool known = profile[2] > 0;
        for (int i = 0; known && i < kRun && !confidence.empty(); ++i)
          known = confidence.at<float>(at + along * i) > 0;
        if (known) rows[row] += profile;
      }
    }
  });
  cv::Vec3d sum(0, 0, kPriorWeight);
  for (const cv::Vec3d& row : rows) sum += row;
  return {static_cast<float>(sum[0] / sum[2]), static_cast<float>(sum[1] / sum[2])};
}

}  // namespace rgif::plus
