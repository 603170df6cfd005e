#include "recording/frame_names.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <map>
#include <system_error>
#include <utility>

#include "io/file_names.hpp"
#include "recording/frame_clock.hpp"
#include "recording/time_stamps.hpp"
#include "rgif/error.hpp"
#include "rgif/recording.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

bool is_pattern(const fs::path& place) {
  std::error_code ignored;
  return place.string().find_first_of("*?[") != std::string::npos && !fs::exists(place, ignored) &&
         (place.filename().string().find_first_of("*?[") != std::string::npos ||
          !fs::exists(place.parent_path(), ignored));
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
  for (const auto is_frame : {is_image_name, is_dump_name, is_list_name}) {
    if (is_frame == is_list_name && !pattern) break;  // In a folder, text is no frame.
    for (const auto& entry : found) {
      if (is_frame(entry.second)) paths.push_back(entry.second);
    }
    if (!paths.empty()) break;
  }
  if (paths.empty() && pattern) reject("no image or dump matches {}", place.string());
  if (paths.empty())
    reject("the folder {} holds no image; name the frames' own folder", place.string());

  // Number by number, 0.5 would come before 0.25, and 00:00 before 23:59.
  const Clock clock = clock_of(paths);
  if (clock.could_count) return paths;
  std::multimap<double, fs::path> by_time;
  for (std::size_t i = 0; i < paths.size(); ++i) by_time.emplace(clock.values[i], paths[i]);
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
  std::vector<std::string> numbers;
  for (const DigitRun& run : digit_runs(path.stem().string()))
    numbers.push_back(fmt::format("{:0>24}", run.digits));
  return numbers;
}

}  // namespace rgif
