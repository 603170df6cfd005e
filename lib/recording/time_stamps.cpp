#include "recording/time_stamps.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <numeric>
#include <string_view>
#include <utility>

#include "io/text/numbers.hpp"

namespace rgif {
namespace {

constexpr std::size_t kNanosecondDigits = 9;
constexpr double kSecondsInHour = 3600;
constexpr const char* kLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

double value_of_digits(std::string_view digits) { return parse_number(digits).value_or(0); }

double upper_median(std::vector<double> values) {
  if (values.empty()) return 0;
  std::ranges::sort(values);
  return values[values.size() / 2];
}

/// One name's time. What its fraction is worth, only all the names together can tell.
struct Stamp {
  double whole_seconds = 0;
  std::string fraction;
  bool after_point = false;
  std::optional<double> zone;  ///< Seconds ahead of UTC.
};

/// Reads a time's fields, which may be run together or parted, and padded or not.
class FieldReader {
 public:
  FieldReader(const DigitRuns& runs, std::size_t first) : runs_(runs), run_(first) {}

  /// The next field, of up to `width` digits. One that is absent or out of range ends `ok()`.
  int field(std::size_t width, int least, int most) {
    constexpr std::size_t kLongestSeparator = 4;  // " at ", in a screenshot's name.
    if (at_end_of_run()) {
      ok_ = ok_ && separator().size() <= kLongestSeparator;
      ++run_;
      offset_ = 0;
    }
    ok_ = ok_ && run_ < runs_.size();
    if (!ok_) return 0;
    const std::string digits = runs_[run_].digits.substr(offset_, width);
    const int value = static_cast<int>(value_of_digits(digits));
    ok_ = (offset_ == 0 || digits.size() == width) && value >= least && value <= most;
    offset_ += digits.size();
    return value;
  }

  /// Hours, minutes and seconds, and whatever follows of a fraction, AM or PM, and a zone.
  Stamp time_of_day() {
    const int hour = field(2, 0, 23);
    const int minute = field(2, 0, 59);
    const int second = field(2, 0, 59);
    if (!ok_) return {};
    Stamp stamp = with_fraction(kSecondsInHour * hour + 60 * minute + second);
    if (hour == 12 && says("AM")) stamp.whole_seconds -= kSecondsInDay / 2;
    if (hour < 12 && says("PM")) stamp.whole_seconds += kSecondsInDay / 2;
    // A minus also parts numbers, so it starts a zone only where no other number is expected.
    const bool west = separator() == "-" && (stamp.after_point || colon_follows());
    if (west || separator() == "+") {
      FieldReader zone(runs_, run_ + 1);
      const int hours = zone.field(2, 0, 14);
      const int minutes = zone.field(2, 0, 45);
      if (zone.ok() && zone.at_end_of_run() && minutes % 15 == 0)
        stamp.zone = (west ? -1 : 1) * (kSecondsInHour * hours + 60 * minutes);
    }
    return stamp;
  }

  Stamp plain_seconds() {
    offset_ = runs_[run_].digits.size();
    return with_fraction(value_of_digits(runs_[run_].digits));
  }

  [[nodiscard]] bool ok() const { return ok_; }

 private:
  [[nodiscard]] bool at_end_of_run() const {
    return run_ < runs_.size() && offset_ == runs_[run_].digits.size();
  }
  [[nodiscard]] const std::string& separator() const { return runs_[run_].after; }
  [[nodiscard]] bool colon_follows() const {
    return run_ + 1 < runs_.size() && runs_[run_ + 1].after == ":";
  }
  [[nodiscard]] bool says(std::string_view word) const {
    const std::string& text = separator();
    const std::size_t start = std::min(text.find_first_of(kLetters), text.size());
    return text.substr(start, text.find_first_not_of(kLetters, start) - start) == word;
  }

  Stamp with_fraction(double whole_seconds) {
    constexpr std::array<std::string_view, 7> kBeforeFraction{".", ",", "_", "-", ":", "s", "s_"};
    Stamp stamp{whole_seconds, runs_[run_].digits.substr(offset_)};
    if (at_end_of_run() && run_ + 1 < runs_.size() && !colon_follows() &&
        std::ranges::count(kBeforeFraction, separator()) > 0) {
      stamp.after_point = separator() == "." || separator() == ",";
      stamp.fraction = runs_[++run_].digits;
    }
    return stamp;
  }

  const DigitRuns& runs_;
  std::size_t run_;
  std::size_t offset_ = 0;
  bool ok_ = true;
};

std::optional<Stamp> read_date_and_time(const DigitRuns& runs, std::size_t first) {
  FieldReader reader(runs, first);
  const std::chrono::year year(reader.field(4, 1970, 2099));
  const int month = reader.field(2, 1, 12);
  const std::chrono::year_month_day date = year / month / reader.field(2, 1, 31);
  Stamp stamp = reader.time_of_day();
  if (!reader.ok() || !date.ok()) return std::nullopt;
  stamp.whole_seconds +=
      kSecondsInDay * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
  return stamp;
}

std::optional<Stamp> read_seconds(const DigitRuns& runs, std::size_t first) {
  const Stamp stamp = FieldReader(runs, first).plain_seconds();
  return stamp.fraction.empty() ? std::nullopt : std::optional(stamp);
}

std::optional<Stamp> read_seconds_since_1970(const DigitRuns& runs, std::size_t first) {
  return is_recent(value_of_digits(runs[first].digits)) ? read_seconds(runs, first) : std::nullopt;
}

/// With no date to vouch for it, a time of day must have a fraction, and all its six digits.
std::optional<Stamp> read_time_of_day(const DigitRuns& runs, std::size_t first) {
  const auto has = [&](std::size_t later, std::size_t digits) {
    return first + later < runs.size() && runs[first + later].digits.size() == digits;
  };
  if (!has(0, 6) && !(has(0, 2) && has(1, 2) && has(2, 2))) return std::nullopt;
  FieldReader reader(runs, first);
  const Stamp stamp = reader.time_of_day();
  return reader.ok() && !stamp.fraction.empty() ? std::optional(stamp) : std::nullopt;
}

std::size_t widest_fraction(const std::vector<Stamp>& stamps) {
  std::size_t widest = 0;
  for (const Stamp& stamp : stamps) widest = std::max(widest, stamp.fraction.size());
  return widest;
}

/// A program may print a count of milli-, micro- or nanoseconds without padding, so that 5 is
/// 0.005; another drops a decimal's last zeros, so that 5 is 0.5. Their zeros tell them apart.
bool fractions_are_unpadded(const std::vector<Stamp>& stamps) {
  const std::size_t widest = widest_fraction(stamps);
  bool widths_differ = false;
  bool ends_in_zero = false;
  for (const Stamp& stamp : stamps) {
    const std::string& digits = stamp.fraction;
    if (digits.size() == widest && digits.starts_with('0')) return false;
    widths_differ = widths_differ || digits.size() < widest;
    ends_in_zero = ends_in_zero || (digits.size() > 1 && digits.ends_with('0'));
  }
  if (!stamps[0].after_point) return true;
  return widths_differ && widest % 3 == 0 && (ends_in_zero || widest == kNanosecondDigits);
}

/// The number after the seconds may instead count frames, or name the camera.
bool fractions_are_time(const std::vector<Stamp>& stamps) {
  constexpr double kLeastChange = 4;
  if (stamps[0].after_point) return true;
  std::vector<double> changes;
  for (std::size_t i = 1; i < stamps.size(); ++i) {
    changes.push_back(
        std::abs(value_of_digits(stamps[i].fraction) - value_of_digits(stamps[i - 1].fraction)));
  }
  return widest_fraction(stamps) <= kNanosecondDigits &&
         (changes.empty() || upper_median(changes) >= kLeastChange);
}

std::vector<double> seconds_of(const std::vector<Stamp>& stamps) {
  const bool with_fractions = fractions_are_time(stamps);
  const std::size_t count_digits =
      fractions_are_unpadded(stamps) ? (widest_fraction(stamps) + 2) / 3 * 3 : 0;
  // A counter at that place looks like a zone only now and then.
  const bool zoned =
      std::ranges::all_of(stamps, [](const Stamp& stamp) { return stamp.zone.has_value(); });
  std::vector<double> seconds;
  for (const Stamp& stamp : stamps) {
    const std::size_t digits = count_digits > 0 ? count_digits : stamp.fraction.size();
    const double fraction = value_of_digits(stamp.fraction) / std::pow(10, digits);
    seconds.push_back(stamp.whole_seconds + (with_fractions ? fraction : 0) -
                      (zoned ? stamp.zone.value_or(0) : 0));
  }
  return seconds;
}

/// A recording starts after the longest pause of the day, which need not be the one over midnight.
void continue_past_midnight(std::vector<double>& seconds) {
  std::vector<double> sorted = seconds;
  std::ranges::sort(sorted);
  std::pair pause_and_start(sorted.front() + kSecondsInDay - sorted.back(), sorted.front());
  for (std::size_t i = 1; i < sorted.size(); ++i)
    pause_and_start = std::max(pause_and_start, {sorted[i] - sorted[i - 1], sorted[i]});
  for (double& time : seconds) time += time < pause_and_start.second ? kSecondsInDay : 0;
}

struct TimeForm {
  std::optional<Stamp> (*read)(const DigitRuns& runs, std::size_t first);
  TimeOrigin origin;
};

/// The surest come first.
constexpr std::array kTimeForms{TimeForm{read_date_and_time, TimeOrigin::kYear1970},
                                TimeForm{read_seconds_since_1970, TimeOrigin::kYear1970},
                                TimeForm{read_time_of_day, TimeOrigin::kMidnight},
                                TimeForm{read_seconds, TimeOrigin::kUnknown}};

std::optional<TimeStamps> stamps_at(const std::vector<DigitRuns>& names, const TimeForm& form,
                                    std::size_t first) {
  constexpr double kLeastStep = 0.004;  // 250 frames a second.
  constexpr std::size_t kMicrosecondDigits = 6;
  std::vector<Stamp> stamps;
  for (const DigitRuns& runs : names) {
    const std::optional<Stamp> stamp = first < runs.size() ? form.read(runs, first) : std::nullopt;
    if (!stamp) return std::nullopt;
    stamps.push_back(*stamp);
  }
  TimeStamps times{seconds_of(stamps), form.origin, first};
  if (form.origin == TimeOrigin::kMidnight) continue_past_midnight(times.seconds);

  const auto [earliest, latest] = std::ranges::minmax(stamps, {}, &Stamp::whole_seconds);
  const bool one_second = earliest.whole_seconds == latest.whole_seconds;
  const bool decimal = stamps[0].after_point;
  const std::size_t digits = widest_fraction(stamps);
  const double step = median_step(times.seconds);
  if (names.size() > 1 && (step == 0 || (!decimal && step < kLeastStep))) return std::nullopt;
  // 20240501_000042 is a date and a counter.
  if (digits == 0 && latest.whole_seconds - earliest.whole_seconds < 60 &&
      std::fmod(earliest.whole_seconds, kSecondsInDay) < 60)
    return std::nullopt;
  // Any two numbers might be seconds and a fraction, so here they must behave as such.
  if (form.origin == TimeOrigin::kUnknown &&
      (one_second || step >= 1 || digits < kMicrosecondDigits))
    return std::nullopt;
  // In 23-05-01_12-30-58, the 58 is no fraction of 01:12:30.
  if (form.origin == TimeOrigin::kMidnight &&
      (!fractions_are_time(stamps) || (!decimal && digits < 3)))
    return std::nullopt;
  times.could_count = one_second && !decimal && digits > 0 && digits < kMicrosecondDigits;
  return times;
}

}  // namespace

DigitRuns digit_runs(const std::string& name) {
  constexpr const char* kDigits = "0123456789";
  DigitRuns runs;
  for (std::size_t start = name.find_first_of(kDigits); start != std::string::npos;) {
    const std::size_t end = std::min(name.find_first_not_of(kDigits, start), name.size());
    const std::size_t next = name.find_first_of(kDigits, end);
    runs.push_back({name.substr(start, end - start), name.substr(end, next - end)});
    start = next;
  }
  return runs;
}

bool is_recent(double seconds) {
  constexpr double kYear1998 = 9e8;
  constexpr double kYear2096 = 4e9;
  return seconds > kYear1998 && seconds < kYear2096;
}

double median_step(std::vector<double> values) {
  std::ranges::sort(values);
  std::adjacent_difference(values.begin(), values.end(), values.begin());
  values[0] = 0;
  return upper_median(std::move(values));
}

std::optional<TimeStamps> time_stamps_in(const std::vector<DigitRuns>& names) {
  for (const TimeForm& form : kTimeForms) {
    // From the end, since a date in another form comes before its time, and may look like one.
    for (std::size_t first = names[0].size(); first-- > 0;) {
      if (std::optional<TimeStamps> times = stamps_at(names, form, first)) return times;
    }
  }
  return std::nullopt;
}

}  // namespace rgif
