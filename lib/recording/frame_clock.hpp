#pragma once

#include <filesystem>
#include <vector>

#include "recording/time_stamps.hpp"

namespace rgif {

/// The time in the frames' names or, failing that, the longest number that changes from name to
/// name.
struct Clock {
  std::vector<double> values;  ///< One for each name; empty if they have no such number.
  double step = 0;             ///< The median between neighbours.
  double per_second = 0;       ///< 0 for a frame counter.
  bool could_count = true;     ///< Small whole numbers may be times, or count in strides.
  TimeOrigin origin = TimeOrigin::kUnknown;
};

/// The paths are in the order of their numbers, or of their times.
Clock clock_of(const std::vector<std::filesystem::path>& paths);

}  // namespace rgif
