#pragma once

#include <opencv2/core.hpp>
#include <optional>

#include "rgif/units.hpp"

namespace rgif {

/// The numbers that a file can store, in the image's units.
struct StorableValues {
  Range range;
  double step = 0;  ///< Between one and the next; 0 for floats.
};

/// The least and the greatest of the image's values, if rounding and clipping would lose much of
/// what they tell apart. Holes, which are 0 or not finite, do not count.
///
/// With s for the values' span and m for their median magnitude, a value is lost if it moves by
/// more than s / 32, kept between m / 1000 and m / 64. They are destroyed if over 5% are lost.
std::optional<Range> destroyed_values(const cv::Mat& image, const StorableValues& storable);

}  // namespace rgif
