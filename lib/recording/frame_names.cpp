#include "recording/frame_names.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <system_error>
#include <utility>

#include "io/file_names.hpp"
#include "io/text/numbers.hpp"
#include "rgif/error.hpp"
#include "rgif/recording.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

constexpr const char* kDigits = "0123456789";

bool is_pattern(const fs::path& place) {
  std::error_code ignored;
  return place.string().find_first_of("*?[") != std::string::npos && !fs::exists(place, ignored) &&
         (place.filename().string().find_first_of("*?[") != std::string::npos ||
          !fs::exists(place.parent_path(), ignored));
}

/// The numbers of a name. Without `fractions`, a point parts two of them.
std::vector<std::string> decimals_in(const fs::path& path, bool fractions = true) {
  const std::string name = path.stem().string() + "  ";
  std::vector<std::string> decimals;
  for (std::size_t start = name.find_first_of(kDigits); start != std::string::npos;) {
    std::size_t end = name.find_first_not_of(kDigits, start);
    if (fractions && name[end] == '.' && name[end + 1] >= '0' && name[end + 1] <= '9')
      end = name.find_first_not_of(kDigits, end + 1);
    decimals.push_back(name.substr(start, end - start));
    start = name.find_first_of(kDigits, end);
  }
  return decimals;
}

/// A time since 1970 shows its unit by its size. Any other does so by its step, which is taken to
/// be from a millisecond to a second.
void find_unit(Clock& clock, bool has_fraction) {
  constexpr double kYear1998 = 9e8;
  constexpr double kYear2096 = 4e9;
  constexpr double kLeastWholeStep = 8;  // Milliseconds, at 120 frames a second.
  for (const double per_second : {1.0, 1e3, 1e6, 1e9}) {
    const double seconds = clock.values[0] / per_second;
    if (seconds > kYear1998 && seconds < kYear2096 && clock.step / per_second <= 60) {
      clock.per_second = per_second;
      clock.could_count = false;
      return;
    }
  }
  if (!has_fraction && clock.step < kLeastWholeStep) return;
  // A step of up to four seconds, in the coarsest unit that makes it so.
  clock.per_second = clock.step < 4 ? 1 : clock.step < 4e3 ? 1e3 : clock.step < 4e6 ? 1e6 : 1e9;
  clock.could_count = !has_fraction && clock.per_second < 1e6;
}

}  // namespace

bool names_frames(const fs::path& place) {
  std::error_code ignored;
  return fs::is_directory(place, ignored) || is_pattern(place);
}

Paths frames_at(const fs::path& place) {
  const bool pattern = is_pattern(place);
  const fs::path folder = pattern ? place.parent_path() : place;
  const std::string names = pattern ? place.filename().string() : "*";
  std::vector<std::pair<std::vector<std::string>, fs::path>> found;
  std::error_code error;
  for (const auto& entry : fs::directory_iterator(folder.empty() ? "." : folder, error)) {
    std::error_code ignored;
    const fs::path name = entry.path().filename();
    if (fnmatch(names.c_str(), name.c_str(), FNM_PERIOD) == 0 && !entry.is_directory(ignored))
      found.emplace_back(numbers_in(name), folder / name);
  }
  if (error) {
    reject("cannot read the folder {}: {}{}", folder.string(), error.message(),
           pattern ? "; a pattern picks frames out of one folder" : "");
  }
  std::sort(found.begin(), found.end());
  // Recordings keep timestamps and calibration beside their frames; those are passed over.
  Paths paths;
  for (const auto is_frame : {is_image_name, is_dump_name}) {
    for (const auto& entry : found) {
      if (is_frame(entry.second)) paths.push_back(entry.second);
    }
    if (!paths.empty()) break;
  }
  if (paths.empty() && pattern) reject("no image or dump matches {}", place.string());
  if (paths.empty())
    reject("the folder {} holds no image; name the frames' own folder", place.string());

  // Digit by digit, 0.5 would come before 0.25.
  const Clock clock = clock_of(paths);
  std::map<double, fs::path> by_time;
  for (std::size_t i = 0; i < paths.size() && !clock.could_count; ++i)
    by_time[clock.values[i]] = paths[i];
  if (by_time.size() == paths.size())
    std::ranges::transform(by_time, paths.begin(), [](const auto& entry) { return entry.second; });
  return paths;
}

std::string own_name(const fs::path& frame, const fs::path& place) {
  if (!is_pattern(place)) return frame.stem().string();
  const std::string pattern = place.filename().string();
  const std::string name = frame.filename().string();
  const std::size_t before = std::min(pattern.find_first_of("*?[\\"), name.size());
  const std::size_t after = pattern.size() - 1 - pattern.find_last_of("*?]");
  return after == 0 ? frame.stem().string() : name.substr(before, name.size() - before - after);
}

std::vector<std::string> numbers_in(const fs::path& path) {
  std::vector<std::string> numbers = decimals_in(path, /*fractions=*/false);
  for (std::string& number : numbers) number = fmt::format("{:0>24}", number);
  return numbers;
}

Clock clock_of(const Paths& paths) {
  const std::vector<std::string> first = decimals_in(paths.front());
  const std::vector<std::string> last = decimals_in(paths.back());
  std::size_t place = first.size();
  for (std::size_t i = 0; i < std::min(first.size(), last.size()); ++i) {
    const bool changes = first[i] != last[i] || paths.size() == 1;
    if (changes && (place == first.size() || first[i].size() > first[place].size())) place = i;
  }
  Clock clock;
  bool has_fraction = false;
  for (const fs::path& path : paths) {
    const std::vector<std::string> decimals = decimals_in(path);
    if (place == first.size() || place >= decimals.size()) return {};
    clock.values.push_back(parse_number(decimals[place]).value());
    has_fraction = has_fraction || decimals[place].find('.') != std::string::npos;
  }
  std::vector<double> steps = clock.values;
  std::sort(steps.begin(), steps.end());
  std::adjacent_difference(steps.begin(), steps.end(), steps.begin());
  steps[0] = 0;
  std::sort(steps.begin(), steps.end());
  clock.step = steps[steps.size() / 2];
  find_unit(clock, has_fraction);
  return clock;
}

}  // namespace rgif
