#include "plus/solve/rings.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/core.hpp>

namespace rgif::plus {

Window ring_offsets(const Constants& constants, int directions, double outer, int steps_left) {
  constexpr double kInnermost = 1.2;  // Rounds to the eight nearest pixels.
  constexpr double kCrowding = 0.75;  // Below 1, the rings lie farther out than in even ratios.
  constexpr double kTurn = 0.38;      // The golden section, of the angle between two directions.
  Window offsets;
  float cut = 0;
  for (int ring = 0; ring < kRings; ++ring) {
    const double out = ring / (kRings - 1.0);
    const double distance =
        kInnermost * std::pow(constants.reach / kInnermost, std::pow(out, kCrowding));
    // Each ring lies half an angle from the next. The innermost does not turn.
    const double turn = ring == 0 ? 0 : std::fmod(0.5 * ring + kTurn * steps_left, 1.0);
    // The parabola 4 t (1 - t) is 1 in the middle, and 0 at both ends.
    const auto weight =
        static_cast<float>(std::pow(outer, out) * std::pow(constants.middle, 4 * out * (1 - out)));
    for (int direction = 0; direction < directions; ++direction) {
      const double angle = (direction + turn) * CV_PI / directions;
      offsets.push_back(
          {cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle)), weight});
      cut += weight * static_cast<float>(std::hypot(offsets.back().dx, offsets.back().dy));
    }
  }
  for (Offset& edge : offsets) edge.weight /= cut;
  // Edges into one row then share a word of weights, and their cache lines.
  std::stable_sort(offsets.begin(), offsets.end(),
                   [](const Offset& a, const Offset& b) { return a.dy < b.dy; });
  return offsets;
}

}  // namespace rgif::plus
