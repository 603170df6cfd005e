#include "core/prepare/lone_outliers.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/prepare/resample.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// More than half the range outside 0..255.
bool is_far_out(float level) { return level < -128 || level > 383; }

/// The known samples nearest to `centre`, sought in squares of growing size.
std::vector<cv::Point> nearest_known(const cv::Mat& known, cv::Point centre) {
  constexpr std::size_t kNeighbours = 8;
  constexpr int kFarthest = 128;  // Bounds the search; a sample with none nearer is alone.
  std::vector<cv::Point> found;
  for (int radius = 1; radius <= kFarthest && found.size() < kNeighbours; radius *= 2) {
    const cv::Rect square =
        cv::Rect(centre.x - radius, centre.y - radius, 2 * radius + 1, 2 * radius + 1) &
        cv::Rect({}, known.size());
    cv::findNonZero(known(square), found);
    for (cv::Point& at : found) at += square.tl();
    std::erase(found, centre);
  }
  std::ranges::stable_sort(found, {}, [&](cv::Point at) { return (at - centre).dot(at - centre); });
  found.resize(std::min(found.size(), kNeighbours));
  return found;
}

/// The root mean square difference of the guide at two samples.
double colour_difference(const cv::Mat& guide, cv::Size samples, cv::Point a, cv::Point b) {
  const auto pixel = [&](cv::Point at) {
    return guide(cv::Rect(nearest_index(at.x, samples.width, guide.cols),
                          nearest_index(at.y, samples.height, guide.rows), 1, 1));
  };
  return cv::norm(pixel(a), pixel(b)) / std::sqrt(guide.channels());
}

bool stands_alone(const cv::Mat& samples, const cv::Mat& known, const cv::Mat& guide,
                  cv::Point at) {
  constexpr int kEnoughMates = 3;     // With it, a block of 2 x 2: the least that is an object.
  constexpr double kPlainToSee = 12;  // Levels of the guide.
  const std::vector<cv::Point> neighbours = nearest_known(known, at);
  const auto is_mate = [&](cv::Point other) { return is_far_out(samples.at<float>(other)); };
  const auto mates = std::ranges::count_if(neighbours, is_mate);
  if (mates == 0 || mates >= kEnoughMates || guide.empty()) return mates == 0;
  double to_mate = HUGE_VAL;
  std::vector<double> to_others{0};
  for (const cv::Point other : neighbours) {
    const double difference = colour_difference(guide, samples.size(), at, other);
    if (is_mate(other))
      to_mate = std::min(to_mate, difference);
    else
      to_others.push_back(difference);
  }
  std::ranges::sort(to_others);
  return to_others[to_others.size() / 2] < kPlainToSee + 2 * to_mate;
}

}  // namespace

cv::Mat lone_outliers(const cv::Mat& samples, const cv::Mat& known, const cv::Mat& guide) {
  cv::Mat lone(samples.size(), CV_8U);
  parallel_for(samples.rows, [&](int y) {
    const auto* levels = samples.ptr<float>(y);
    for (int x = 0; x < samples.cols; ++x) {
      const bool suspect = is_far_out(levels[x]) && known.at<uchar>(y, x) != 0;
      lone.at<uchar>(y, x) = suspect && stands_alone(samples, known, guide, {x, y}) ? 255 : 0;
    }
  });
  return lone;
}

}  // namespace rgif
