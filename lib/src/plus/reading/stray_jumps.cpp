#include "plus/reading/stray_jumps.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "plus/fade.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kLookAround = 8;

/// The guide's contrast across the jump after `at`, less that a few pixels to either side, as a
/// share of the greatest nearby; times a weight, and that weight.
cv::Vec2d contrast_at(const Planes& guide, cv::Point at, cv::Point along) {
  std::array<float, 2 * kLookAround + 1> contrast{};
  for (int i = 0; i < std::ssize(contrast); ++i) {
    const cv::Point before = at + (i - kLookAround - 1) * along, after = before + 3 * along;
    for (const Plane& colour : guide)
      contrast[i] += std::abs(colour.row(after.y)[after.x] - colour.row(before.y)[before.x]);
  }
  constexpr float kClear = 40;  // Levels.
  const float greatest = std::ranges::max(contrast) + 1e-3F;
  const float beside = (contrast[kLookAround / 2] + contrast[3 * kLookAround / 2]) / 2;
  return cv::Vec2d((contrast[kLookAround] - beside) / greatest, 1) * fade(greatest, 4, kClear);
}

}  // namespace

float stray_jumps(const cv::Mat& samples, const cv::Mat& confidence, const Planes& guide,
                  float least_jump, float expected) {
  constexpr int kBorder = kLookAround + 2;
  constexpr int kRows = 60;
  if (std::min(samples.rows, samples.cols) <= 2 * kBorder) return 0;
  const auto known = [&](cv::Point at) {
    return confidence.empty() || confidence.at<float>(at) > 0;
  };
  std::vector<cv::Vec2d> rows(kRows);
  parallel_for(kRows, [&](int row) {
    for (cv::Point at(kBorder, kBorder + row * (samples.rows - 2 * kBorder) / kRows);
         at.x < samples.cols - kBorder; ++at.x) {
      for (const cv::Point along : {cv::Point(1, 0), cv::Point(0, 1)}) {
        if (std::abs(samples.at<float>(at + along) - samples.at<float>(at)) > least_jump &&
            known(at) && known(at + along))
          rows[row] += contrast_at(guide, at, along);
      }
    }
  });
  constexpr float kTrue = 0.4F;  // What jumps give that lie on the guide's edges, and a matcher's.
  constexpr float kStray = 0.1F;
  constexpr int kFew = 16;
  const cv::Scalar sum = cv::sum(rows) + cv::Scalar(std::lerp(kTrue, kStray, expected), 1) * kFew;
  return fade(static_cast<float>(sum[0] / sum[1]), 0.3F, 0.2F);
}

}  // namespace rgif::plus
