#include "metrics/edge_profile.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace rgif::experiments {
namespace {

constexpr int kEdgeReach = 5;

struct Profile {
  explicit Profile(const cv::Mat& image) {
    cv::Mat grey;
    cv::transform(image, grey,
                  cv::Mat(1, image.channels(), CV_64F, cv::Scalar(1.0 / image.channels())));
    cv::reduce(grey, means, 0, cv::REDUCE_AVG);
    texture = cv::norm(grey - cv::repeat(means, grey.rows, 1)) / cv::norm(grey);
  }

  cv::Mat_<double> means;
  double texture;  ///< Relative to the brightness.
};

/// The columns after which the profile is steepest.
std::vector<int> find_edges(const cv::Mat_<double>& profile) {
  const auto slope = [&](int x) { return std::abs(profile(x + 1) - profile(x)); };
  const double least = 0.01 * cv::norm(profile, cv::NORM_INF);
  std::vector<int> edges;
  for (int x = 2 * kEdgeReach; x < profile.cols - 2 * kEdgeReach - 1; ++x) {
    bool steepest = slope(x) > least;
    for (int step = 1; step <= 2 * kEdgeReach; ++step)
      steepest = steepest && slope(x) > slope(x - step) && slope(x) >= slope(x + step);
    if (steepest) edges.push_back(x);
  }
  return edges;
}

}  // namespace

Scores edge_profile_scores(const cv::Mat& result, const cv::Mat& truth) {
  const Profile ideal(truth);
  const Profile actual(result);
  const std::vector<int> edges = find_edges(ideal.means);
  if (edges.empty() || !(ideal.texture > 0 && ideal.texture < 0.25) || !(actual.texture >= 0))
    return {};
  double halo = 0;
  double reversal = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const int edge = edges[i];
    const int left = (edge + (i > 0 ? edges[i - 1] : 0)) / 2;
    const int right = (edge + (i + 1 < edges.size() ? edges[i + 1] : truth.cols)) / 2;
    const double sign = ideal.means(right) > ideal.means(left) ? 1 : -1;
    const auto rising = [&](int x) { return sign * actual.means(x); };
    double overshoot = 0;
    double against = 0;
    for (int x = left; x < right; ++x) {
      if (std::abs(x - edge) <= kEdgeReach) {
        against += std::max(0.0, rising(x) - rising(x + 1));
      } else {
        overshoot = std::max({overshoot, rising(x) - rising(right), rising(left) - rising(x)});
      }
    }
    const double percent = std::max(rising(right) - rising(left),
                                    0.1 * sign * (ideal.means(right) - ideal.means(left))) /
                           100;
    halo += overshoot / percent;
    reversal += against / percent;
  }
  const auto count = static_cast<double>(edges.size());
  return {{"halo", halo / count},
          {"reversal", reversal / count},
          {"detail_gain", actual.texture / ideal.texture}};
}

}  // namespace rgif::experiments
