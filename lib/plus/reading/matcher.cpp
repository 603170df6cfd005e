#include "plus/reading/matcher.hpp"

#include <algorithm>
#include <climits>
#include <cmath>
#include <complex>
#include <cstdlib>
#include <iterator>
#include <numbers>
#include <numeric>
#include <utility>
#include <vector>

#include "plus/confidence.hpp"
#include "plus/epsilon.hpp"
#include "plus/linear_step.hpp"
#include "plus/quantile.hpp"
#include "plus/reading/observation.hpp"

namespace rgif::plus {
namespace {

constexpr int kStepsPerPixel = 16;
/// The crowding is in phase over so many steps, even where the lattice is uneven.
constexpr int kStepsInPhase = 16 * kStepsPerPixel;

struct NeighbourPair {
  float left;
  float right;
};

/// Known samples side by side, from all over the map.
std::vector<NeighbourPair> neighbour_pairs(const cv::Mat& samples, const cv::Mat& confidence) {
  constexpr double kPlaces = 12'000;  // A dozen for each step of a usual search range.
  const int stride = std::max(1, cvRound(std::sqrt(samples.size().area() / kPlaces)));
  std::vector<NeighbourPair> pairs;
  for (int y = 0; y < samples.rows; y += stride) {
    const auto* row = samples.ptr<float>(y);
    for (int x = y / stride % stride; x + 1 < samples.cols; x += stride) {
      if (is_known(confidence, {x, y}) && is_known(confidence, {x + 1, y}))
        pairs.push_back({row[x], row[x + 1]});
    }
  }
  return pairs;
}

/// The values that occur, numbered by steps that are as long as the usual gap around them.
class Lattice {
 public:
  Lattice(const std::vector<NeighbourPair>& pairs, float resolution) {
    std::vector<float> sorted(pairs.size());
    std::ranges::transform(pairs, sorted.begin(), &NeighbourPair::left);
    std::sort(sorted.begin(), sorted.end());
    std::vector<int> times;
    std::vector<float> gaps;  // Below each value.
    for (auto first = sorted.begin(); first != sorted.end();) {
      const auto last = std::find_if(first, sorted.end(),
                                     [&](float value) { return value > *first + resolution; });
      gaps.push_back(values_.empty() ? INFINITY : *first - values_.back());
      values_.push_back(*first);
      times.push_back(static_cast<int>(last - first));
      first = last;
    }
    for (auto begin = gaps.begin(); begin != gaps.end();) {
      const auto end = begin + std::min<std::ptrdiff_t>(kStepsPerPixel, gaps.end() - begin);
      std::vector<float> around(begin, end);
      const float step = quantile_of(around, kSingleGapRank);
      for (; begin != end; ++begin) {
        const int steps = cvRound(std::fmin(*begin / step, kStepsInPhase));
        counts.resize(counts.size() + std::max(steps, 1));
        counts.back() = times[begin - gaps.begin()];
        steps_.push_back(static_cast<int>(counts.size()));
      }
    }
  }

  [[nodiscard]] int step_of(float value) const {
    const auto above = std::upper_bound(values_.begin() + 1, values_.end(), value);
    return steps_[above - values_.begin() - 1];
  }

  std::vector<int> counts;  ///< Of the samples at each step.

 private:
  static constexpr double kSingleGapRank = 0.3;  // Longer gaps pass over values that are missing.

  std::vector<float> values_;
  std::vector<int> steps_;
};

/// The amplitude at the period of a pixel, of the counts over their running mean.
float crowding(const std::vector<int>& counts) {
  constexpr float kFewSamples = 4;    // A step with so many counts half.
  constexpr float kGreatestPeak = 3;  // A flat wall puts any number of samples on one step.
  float amplitude = 0;
  float weight = 2 * kStepsPerPixel;  // So that a few periods prove nothing.
  std::complex<float> sum;
  for (int step = 0; step + kStepsPerPixel <= std::ssize(counts); ++step) {
    const auto period = counts.begin() + step;
    const float mean =
        static_cast<float>(std::accumulate(period, period + kStepsPerPixel, 0)) / kStepsPerPixel;
    const float excess =
        (static_cast<float>(period[kStepsPerPixel / 2]) - mean) / (mean + kFewSamples);
    const float phase =
        2 * std::numbers::pi_v<float> * static_cast<float>(step % kStepsPerPixel) / kStepsPerPixel;
    sum += std::min(excess, kGreatestPeak) * std::polar(1.0F, phase);
    weight += mean / (mean + kFewSamples);
    if ((step + 1) % kStepsInPhase == 0) amplitude += std::abs(std::exchange(sum, 0));
  }
  return (amplitude + std::abs(sum)) / weight;
}

/// Of the neighbours that are about half a period or a whole one apart, the share of the first. A
/// camera's coarse steps crowd too once a registration has blurred them, but its neighbours leap
/// from one crowd to the next.
float share_between_crowds(const std::vector<NeighbourPair>& pairs, const Lattice& lattice) {
  float halves = 0;
  float wholes = 1;
  for (const NeighbourPair& pair : pairs) {
    const int apart = std::abs(lattice.step_of(pair.left) - lattice.step_of(pair.right));
    const int half_periods = (2 * apart + kStepsPerPixel / 2) / kStepsPerPixel;
    halves += half_periods == 1 ? 1 : 0;
    wholes += half_periods == 2 ? 1 : 0;
  }
  return halves / (halves + wholes);
}

/// Whether the values are what OpenCV's matchers write: sixteenths, with -16 in the holes; or those
/// divided by 16, of which about half are then odd.
bool is_in_sixteenths(const Prepared& input, const std::vector<NeighbourPair>& pairs) {
  constexpr double kRounding = 0.05;  // Of a sixteenth.
  if (input.sample_confidence.empty()) return false;
  double least = 0;
  cv::minMaxLoc(input.original, &least);
  const int per_unit = least == -kStepsPerPixel ? 1 : kStepsPerPixel;
  std::ptrdiff_t odd = 0;
  for (const NeighbourPair& pair : pairs) {
    const double steps = per_unit * std::lerp(input.range.low, input.range.high, pair.left / 255.0);
    if (!(steps > -kRounding && steps < SHRT_MAX)) return false;
    const int whole = cvRound(steps);
    if (std::abs(steps - whole) > kRounding) return false;
    odd += whole % 2;
  }
  // Half of what is expected, and more than a few values give by chance.
  return odd > std::ssize(pairs) / 4 + kStepsPerPixel;
}

}  // namespace

float matcher_evidence(const Prepared& input, float scatter) {
  // Semi-global matching gives 0.28 and more; cameras and exact depth give 0.1 and less.
  constexpr LinearStep kCrowded{.zero_at = 0.15F, .one_at = 0.22F};
  const float dense = kDenseSamples.at(scatter);
  // A reduced map without a hole was resampled or cleaned since any matcher made it.
  if (dense == 0 || (input.factor() > 1 && input.sample_confidence.empty())) return 0;
  const std::vector<NeighbourPair> pairs = neighbour_pairs(input.samples, input.sample_confidence);
  if (is_in_sixteenths(input, pairs)) return dense;
  const Range& range = input.range;
  const double greatest = 255 * std::max(-range.low, range.high) / (range.high - range.low);
  const Lattice lattice(pairs, kFloatResolution * static_cast<float>(greatest));
  const float amplitude = crowding(lattice.counts);
  if (kCrowded.at(amplitude) == 0) return 0;
  return dense * kCrowded.at(amplitude * share_between_crowds(pairs, lattice));
}

}  // namespace rgif::plus
