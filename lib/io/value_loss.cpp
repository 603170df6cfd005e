#include "io/value_loss.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <vector>

namespace rgif {
namespace {

/// Rounding moves a value by half a step, so this asks for 16 steps across the values.
constexpr double kToleranceOfSpan = 1.0 / 32;
/// And this for a median of 32 steps: disparities and millimetres have it, and metres do not,
/// however far a sky widens their span.
constexpr double kToleranceOfMedian = 1.0 / 64;
/// Depth sensors resolve no finer, so millimetres on a flat wall may be rounded.
constexpr double kResolution = 1e-3;
/// A filter overshoots at edges alone, which are a smaller share of an image.
constexpr double kMostLost = 0.05;

std::vector<double> measured_values(const cv::Mat& image) {
  std::vector<double> values;
  values.reserve(image.total() * image.channels());
  cv::Mat_<double> row;
  for (int y = 0; y < image.rows; ++y) {
    image.row(y).reshape(1).convertTo(row, CV_64F);
    std::copy_if(row[0], row[0] + row.cols, std::back_inserter(values),
                 [](double value) { return value != 0 && std::isfinite(value); });
  }
  return values;
}

double nearest_storable(double value, const StorableValues& storable) {
  const double clipped = std::clamp(value, storable.range.low, storable.range.high);
  return storable.step > 0 ? std::rint(clipped / storable.step) * storable.step : clipped;
}

}  // namespace

std::optional<Range> destroyed_values(const cv::Mat& image, const StorableValues& storable) {
  std::vector<double> values = measured_values(image);
  if (values.empty()) return std::nullopt;
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle, {}, [](double value) { return std::abs(value); });
  const double median = std::abs(*middle);
  const auto [least, greatest] = std::ranges::minmax(values);

  const double finest = kResolution * median;
  const double coarsest = kToleranceOfMedian * median;
  const bool constant = greatest - least <= finest;  // It has only its magnitude to lose.
  const double tolerance =
      constant ? coarsest : std::clamp(kToleranceOfSpan * (greatest - least), finest, coarsest);
  const auto lost = std::ranges::count_if(values, [&](double value) {
    return std::abs(nearest_storable(value, storable) - value) > tolerance;
  });
  if (static_cast<double>(lost) <= kMostLost * static_cast<double>(values.size()))
    return std::nullopt;
  return Range{least, greatest};
}

}  // namespace rgif
