#include "plus/reading/misaligned_jumps.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <vector>

#include "plus/confidence.hpp"
#include "plus/linear_step.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kLookAround = 8;  ///< Pixels to either side of a jump.

/// The guide's contrast across the jump after `at`, less that a few pixels to either side, as a
/// share of the greatest nearby; times a weight, and that weight.
cv::Vec2d contrast_at(const Planes& guide, cv::Point at, cv::Point along) {
  std::array<float, 2 * kLookAround + 1> contrast{};
  constexpr int kSpan = 3;  // Pixels over which contrast is taken, since edges are blurred.
  for (int i = 0; i < std::ssize(contrast); ++i) {
    const cv::Point before = at + (i - kLookAround - 1) * along, after = before + kSpan * along;
    for (const Plane& colour : guide)
      contrast[i] += std::abs(colour.row(after.y)[after.x] - colour.row(before.y)[before.x]);
  }
  constexpr LinearStep kClearEdge{.zero_at = 4, .one_at = 40};  // Of the contrast, in levels.
  constexpr float kLeastContrast = 1e-3F;                       // A blank guide has none.
  const float greatest = std::ranges::max(contrast) + kLeastContrast;
  const float beside = (contrast[kLookAround / 2] + contrast[3 * kLookAround / 2]) / 2;
  return cv::Vec2d((contrast[kLookAround] - beside) / greatest, 1) * kClearEdge.at(greatest);
}

}  // namespace

float misaligned_jumps(const cv::Mat& samples, const cv::Mat& confidence, const Planes& guide,
                       float least_jump, float expected) {
  constexpr int kBorder = kLookAround + 2;
  constexpr int kRows = 60;  // Spread over the image; enough for a mean.
  if (std::min(samples.rows, samples.cols) <= 2 * kBorder) return 0;
  std::vector<cv::Vec2d> rows(kRows);
  parallel_for(kRows, [&](int row) {
    for (cv::Point at(kBorder, kBorder + row * (samples.rows - 2 * kBorder) / kRows);
         at.x < samples.cols - kBorder; ++at.x) {
      for (const cv::Point along : {cv::Point(1, 0), cv::Point(0, 1)}) {
        if (std::abs(samples.at<float>(at + along) - samples.at<float>(at)) > least_jump &&
            is_known(confidence, at) && is_known(confidence, at + along))
          rows[row] += contrast_at(guide, at, along);
      }
    }
  });
  // The mean that jumps on the guide's edges give, and that of a matcher's.
  constexpr float kAligned = 0.4F;
  constexpr float kMatched = 0.1F;
  constexpr LinearStep kMisaligned{.zero_at = 0.3F, .one_at = 0.2F};
  constexpr int kPriorJumps = 16;  // `expected` counts as so many.
  const cv::Scalar sum =
      cv::sum(rows) + cv::Scalar(std::lerp(kAligned, kMatched, expected), 1) * kPriorJumps;
  return kMisaligned.at(static_cast<float>(sum[0] / sum[1]));
}

}  // namespace rgif::plus
