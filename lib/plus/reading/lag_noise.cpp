#include "plus/reading/lag_noise.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "plus/quantile.hpp"

namespace rgif::plus {
namespace {

/// Whether a sample lies within the square of this side, so that its guess is a close one.
bool is_near_sample(const cv::Mat& confidence, cv::Point at, int side) {
  if (confidence.empty()) return true;
  for (int y = at.y - side / 2; y <= at.y + side / 2; ++y) {
    const float* row = confidence.ptr<float>(y, at.x - side / 2);
    if (std::any_of(row, row + side, [](float weight) { return weight > 0; })) return true;
  }
  return false;
}

/// A quantile of the root mean square of three second differences, and its value in unit noise.
struct Calibration {
  double share;
  float in_unit_noise;
};
constexpr Calibration kQuietPlaces{0.15, 0.475F};
constexpr Calibration kUsualPlaces{0.45, 0.795F};

}  // namespace

LagNoise noise_at_lag(const cv::Mat& samples, const cv::Mat& confidence, int lag, int side) {
  constexpr int kPlaces = 1500;
  constexpr std::size_t kFewest = 150;  // Known ones, for a steady quantile.
  constexpr int kLeastRoom = 8;         // Samples along each side.
  constexpr double kGoldenSection = 0.6180339887;
  // In unit noise the three second differences have the variances 6, 6 and 4. This is their mean.
  const cv::Vec3f to_variance(1 / 18.0F, 1 / 18.0F, 1 / 12.0F);
  const int border = lag + side / 2;
  const cv::Size room = samples.size() - cv::Size(2 * border, 2 * border);
  if (std::min(room.width, room.height) < std::max(lag, kLeastRoom)) return {};
  std::vector<float> squares;
  for (int i = 0; i < kPlaces; ++i) {
    const double across = i * kGoldenSection;  // A Fibonacci lattice.
    const cv::Point at(border + cvFloor((across - cvFloor(across)) * room.width),
                       border + i * room.height / kPlaces);
    cv::Matx33f u;
    bool known = true;
    for (int k = 0; k < 9 && known; ++k) {
      const cv::Point other = at + lag * cv::Point(k % 3 - 1, k / 3 - 1);
      u.val[k] = samples.at<float>(other);
      known = is_near_sample(confidence, other, side);
    }
    if (!known) continue;
    const cv::Vec3f bends(u(1, 0) + u(1, 2) - 2 * u(1, 1), u(0, 1) + u(2, 1) - 2 * u(1, 1),
                          u(0, 0) + u(2, 2) - u(0, 2) - u(2, 0));
    squares.push_back(bends.mul(bends).dot(to_variance));
  }
  if (squares.size() < kFewest) return {};
  const auto deviation = [&](Calibration by) {
    return std::sqrt(quantile_of(squares, by.share)) / by.in_unit_noise;
  };
  return {deviation(kQuietPlaces), deviation(kUsualPlaces)};
}

}  // namespace rgif::plus
