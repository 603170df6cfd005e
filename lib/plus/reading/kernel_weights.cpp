#include "plus/reading/kernel_weights.hpp"

#include <numeric>

#include "plus/statistics.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kRun = 6;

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
  constexpr float kFlat = 0.25F;
  if (steps[3] < std::max(steps[2], 0.4F) || steps[2] < steps[4] || std::abs(steps[1]) > kFlat ||
      std::abs(steps[4]) > kFlat)
    return {};
  constexpr float kOvershoot = 0.02F;  // About what Keys' cubic gives.
  constexpr float kClearJump = 30;  // In smaller ones, the surfaces' own shape hides the kernel's.
  const double weight =
      size * size / (size * size + kClearJump * kClearJump) * std::min(size, 2 * kClearJump);
  return cv::Vec3d(std::clamp(steps[1] / kOvershoot, -1.0F, 1.0F), std::min(steps[3], 1.0F) - 0.7,
                   1) *
         weight;
}

}  // namespace

EdgeProfiles edge_profiles(const cv::Mat& samples, const cv::Mat& confidence, float noise) {
  const float least_jump = 4 + 5 * noise;
  const cv::Rect image({}, samples.size());
  const int row_step = 1 + static_cast<int>(samples.total() / 30'000);  // More tell no more.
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
  cv::Vec3d sum(0, 0, 20);  // One small jump alone proves little.
  for (const cv::Vec3d& row : rows) sum += row;
  return {static_cast<float>(sum[0] / sum[2]), static_cast<float>(sum[1] / sum[2])};
}

Signs kernel_signs(const ByKernel& unexplained, const EdgeProfiles& edges, float noisiness,
                   float factor) {
  const auto gain = [&](Sampling kernel) {
    return unexplained[static_cast<int>(Sampling::kArea)] - unexplained[static_cast<int>(kernel)];
  };
  return {gain(Sampling::kBicubic),
          gain(Sampling::kPoint),
          gain(Sampling::kFirst),
          edges.lean,
          edges.abruptness,
          noisiness,
          noisiness * edges.abruptness,
          noisiness * edges.lean,
          2 / factor,
          1};
}

ByKernel kernel_weights(const Signs& signs, float askew) {
  constexpr float kUnlikely = -1.5F;
  std::array<float, kKernels.size()> odds{};
  for (std::size_t k = 1; k < odds.size(); ++k) odds[k] = signs.dot(kKernelOdds[k - 1]);
  // What the regression never saw: strong noise, which hides the bicubic kernel's overshoot, and a
  // guide that mimics the first pixel.
  constexpr int kNoisiness = 5;
  odds[1] -= 8 * fade(signs[kNoisiness], 0.8F, 0.9F);
  odds.back() -= 8 * askew;
  const float best = std::ranges::max(odds);
  for (float& weight : odds) weight = fade(weight - best, kUnlikely, 0);
  const float total = std::accumulate(odds.begin(), odds.end(), 0.0F);
  ByKernel weights{};
  for (std::size_t k = 0; k < odds.size(); ++k)
    weights[static_cast<int>(kKernels[k])] = odds[k] / total;
  return weights;
}

}  // namespace rgif::plus
