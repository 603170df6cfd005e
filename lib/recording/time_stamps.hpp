#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

/// Times that take several numbers of a name, such as 2024-05-01_12-30-58.511 or SEC_NSEC.
namespace rgif {

struct DigitRun {
  std::string digits;
  std::string after;  ///< The text up to the next run, or to the name's end.
};
using DigitRuns = std::vector<DigitRun>;

DigitRuns digit_runs(const std::string& name);

/// What a time counts from.
enum class TimeOrigin { kYear1970, kMidnight, kUnknown };

inline constexpr double kSecondsInDay = 86400;

/// Whether so many seconds since 1970 are a time at which a recording may have been made.
bool is_recent(double seconds);

/// The median step between the values, once they are sorted; 0 for a single one.
double median_step(std::vector<double> values);

struct TimeStamps {
  std::vector<double> seconds;  ///< One for each name. Those since midnight go on past the next.
  TimeOrigin origin = TimeOrigin::kUnknown;
  std::size_t first_run = 0;  ///< Where the time starts in each name.
  bool could_count = false;   ///< It may as well be one start time, and a counter in strides.
};

/// The time that all the names hold in one form and at one place, if it tells them apart.
std::optional<TimeStamps> time_stamps_in(const std::vector<DigitRuns>& names);

}  // namespace rgif
