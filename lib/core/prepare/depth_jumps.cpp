#include "core/prepare/depth_jumps.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <set>

namespace rgif {
namespace {

constexpr int kJumpLines = 48;  ///< Along each axis.
constexpr std::size_t kJumpsOnALine = 4;
constexpr std::size_t kJumpsOnAnAxis = 128;
constexpr float kLeastJump = 4;  ///< In levels.
/// Three differences may hold a jump, and one to either side tells the slope.
constexpr int kSamplesAround = 6;

struct Rise {
  float position;
  float height;
};

/// The jump after the third of these samples, if there is one. A sample that is the mean of its
/// cell shares the jump between two differences, and their centroid is where it lies.
std::optional<Rise> rise_in(const float* values) {
  std::array<float, kSamplesAround - 1> steps{};
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = values[i + 1] - values[i];
  const auto size_of = [](float step) { return std::abs(step); };
  const float slope =
      steps[0] * steps[4] > 0 ? std::ranges::min(steps[0], steps[4], {}, size_of) : 0;
  const float sign = steps[2] > slope ? 1 : -1;
  const auto part = [&](int i) { return std::max(sign * (steps[i] - slope), 0.0F); };
  const float sum = part(1) + part(2) + part(3);
  // A crease changes the slope in all three differences, and is no jump.
  const float height = sum - 3 * std::max(size_of(steps[0] - slope), size_of(steps[4] - slope));
  // Written so that a hole, which is NaN, gives none.
  if (!(part(2) > part(1) && part(2) >= part(3) && height >= kLeastJump)) return std::nullopt;
  return Rise{3 + (part(3) - part(1)) / sum, height};
}

void keep_highest(std::vector<DepthJump>& jumps, std::size_t count) {
  std::ranges::stable_sort(jumps, std::greater(), &DepthJump::height);
  jumps.resize(std::min(jumps.size(), count));
}

std::vector<DepthJump> jumps_on_line(const cv::Mat& samples, const cv::Mat& confidence,
                                     cv::Point first, cv::Point across) {
  std::vector<float> values(across.x == 1 ? samples.cols : samples.rows);
  for (int i = 0; i < std::ssize(values); ++i) {
    const cv::Point at = first + i * across;
    values[i] = confidence.empty() || confidence.at<float>(at) > 0 ? samples.at<float>(at) : NAN;
  }
  const cv::Point2f start = cv::Point2f(first) + 0.5F * cv::Point2f(cv::Point(across.y, across.x));
  std::vector<DepthJump> jumps;
  for (int i = 0; i + kSamplesAround <= std::ssize(values); ++i) {
    // A quick test, which most samples fail. The middle difference has at least a third of a jump.
    if (!(3 * std::abs(values[i + 3] - values[i + 2]) >= kLeastJump)) continue;
    if (std::isnan(values[i] + values[i + 1] + values[i + 4] + values[i + 5])) continue;
    if (const std::optional<Rise> rise = rise_in(&values[i])) {
      jumps.push_back({start + (static_cast<float>(i) + rise->position) * cv::Point2f(across),
                       across, rise->height});
    }
  }
  keep_highest(jumps, kJumpsOnALine);
  return jumps;
}

std::vector<DepthJump> jumps_across(const cv::Mat& samples, const cv::Mat& confidence,
                                    cv::Point across) {
  const int extent = across.x == 1 ? samples.rows : samples.cols;
  const int lines = std::min(extent, kJumpLines);
  std::vector<DepthJump> found;
  for (int line = 0; line < lines; ++line) {
    const int index = static_cast<int>((2L * line + 1) * extent / (2L * lines));
    const auto own =
        jumps_on_line(samples, confidence, index * cv::Point(across.y, across.x), across);
    found.insert(found.end(), own.begin(), own.end());
  }
  keep_highest(found, found.size());
  std::set<int> places;
  std::vector<DepthJump> distinct;
  for (const DepthJump& jump : found) {
    // To a quarter of a sample, since means of cells place a slanted edge anew on each line.
    const bool is_new = places.insert(cvRound(4 * jump.at.dot(across))).second;
    if (is_new && distinct.size() < kJumpsOnAnAxis) distinct.push_back(jump);
  }
  return distinct;
}

}  // namespace

std::vector<DepthJump> highest_jumps(const cv::Mat& samples, const cv::Mat& confidence) {
  std::vector<DepthJump> jumps = jumps_across(samples, confidence, {1, 0});
  const std::vector<DepthJump> down = jumps_across(samples, confidence, {0, 1});
  jumps.insert(jumps.end(), down.begin(), down.end());
  if (jumps.empty()) return jumps;
  // Where a scene has few edges, the rest of the list is noise, and far lower than they are.
  constexpr float kLeastShare = 1.0F / 6;
  keep_highest(jumps, jumps.size());
  const float least = kLeastShare * jumps[jumps.size() / 8].height;
  std::erase_if(jumps, [&](const DepthJump& jump) { return jump.height < least; });
  return jumps;
}

}  // namespace rgif
