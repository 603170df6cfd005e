#include "recording/frame_clock.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "io/text/numbers.hpp"

namespace rgif {
namespace {

using NameRuns = std::vector<DigitRuns>;

bool has_decimals(const DigitRuns& runs, std::size_t place) {
  return runs[place].after == "." && place + 1 < runs.size();
}

/// The number that starts at this run, with its decimals; empty if there is none.
std::string number_at(const DigitRuns& runs, std::size_t place) {
  if (place >= runs.size()) return "";
  return runs[place].digits + (has_decimals(runs, place) ? "." + runs[place + 1].digits : "");
}

/// Where the longest number starts, of those that differ between most neighbours.
std::optional<std::size_t> changing_number(const NameRuns& names) {
  std::optional<std::size_t> longest;
  const DigitRuns& first = names[0];
  for (std::size_t place = 0; place < first.size(); place += has_decimals(first, place) ? 2 : 1) {
    std::size_t changes = 0;
    for (std::size_t i = 1; i < names.size(); ++i)
      changes += number_at(names[i], place) != number_at(names[i - 1], place) ? 1 : 0;
    if (2 * changes + 1 < names.size()) continue;
    if (!longest || number_at(first, place).size() > number_at(first, *longest).size())
      longest = place;
  }
  return longest;
}

/// A time since 1970 shows its unit by its size. Any other does so by its step, which is taken to
/// be from a millisecond to a second.
void find_unit(Clock& clock, bool has_fraction) {
  constexpr double kLeastWholeStep = 8;  // Milliseconds, at 120 frames a second.
  for (const double per_second : {1.0, 1e3, 1e6, 1e9}) {
    if (is_recent(clock.values[0] / per_second) && clock.step / per_second <= 60) {
      clock.per_second = per_second;
      clock.could_count = false;
      clock.origin = TimeOrigin::kYear1970;
      return;
    }
  }
  if (!has_fraction && clock.step < kLeastWholeStep) return;
  // A step of up to four seconds, in the coarsest unit that makes it so.
  clock.per_second = clock.step < 4 ? 1 : clock.step < 4e3 ? 1e3 : clock.step < 4e6 ? 1e6 : 1e9;
  clock.could_count = !has_fraction && clock.per_second < 1e6;
}

Clock clock_at(const NameRuns& names, std::size_t place) {
  Clock clock;
  bool has_fraction = false;
  for (const DigitRuns& runs : names) {
    const std::optional<double> value = parse_number(number_at(runs, place));
    if (!value) return {};
    clock.values.push_back(*value);
    has_fraction = has_fraction || has_decimals(runs, place);
  }
  clock.step = median_step(clock.values);
  find_unit(clock, has_fraction);
  return clock;
}

/// Whether the values start again when a number before them changes, as seconds do with the minute.
bool starts_again(const NameRuns& names, std::size_t place, const std::vector<double>& values) {
  std::vector<std::pair<std::vector<double>, double>> in_order(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (std::size_t before = 0; before < place; ++before)
      in_order[i].first.push_back(parse_number(names[i][before].digits).value_or(0));
    in_order[i].second = values[i];
  }
  std::ranges::sort(in_order);
  return !std::ranges::is_sorted(in_order, {}, [](const auto& name) { return name.second; });
}

}  // namespace

Clock clock_of(const std::vector<std::filesystem::path>& paths) {
  NameRuns names;
  for (const std::filesystem::path& path : paths) names.push_back(digit_runs(path.stem().string()));
  Clock clock;
  std::optional<std::size_t> place;
  if (const std::optional<TimeStamps> times = time_stamps_in(names)) {
    clock = {times->seconds, median_step(times->seconds), 1, times->could_count, times->origin};
    place = times->first_run;
  } else {
    place = changing_number(names);
    if (place) clock = clock_at(names, *place);
  }
  // A part of a time in an unknown form must neither pair frames nor order them.
  if (place && clock.per_second > 0 && clock.origin != TimeOrigin::kYear1970 &&
      starts_again(names, *place, clock.values))
    return {clock.values, clock.step};
  return clock;
}

}  // namespace rgif
