#include "recording/result_folders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <system_error>

#include "recording/frame_images.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

constexpr const char* kStale = ".stale";

fs::path folder_of(const fs::path& file) { return resolved(file.parent_path()); }

}  // namespace

ResultFolders::ResultFolders(const Recording& recording, const FrameSteps& steps,
                             OutputGuard& guard) {
  for (const Frame& frame : recording.frames) add_frame(guard, frame);
  for (const FrameProblem& lone : recording.unpaired) guard.add_input(lone.file);

  const fs::path& first_input = recording.frames.front().input;
  const Files first_results = steps.outputs(first_input);
  if (first_results.empty()) reject("a frame must have an output");
  first_folder_ = folder_of(first_results.front());
  for (const fs::path& result : first_results) {
    // A second run would take its results for frames, and a resumed one would filter them twice.
    if (std::error_code ignored; fs::equivalent(folder_of(result), folder_of(first_input), ignored))
      reject("{} holds the inputs; write to another folder", result.parent_path().string());
    guard.add_folder(result.parent_path());
    journals_.try_emplace(folder_of(result), result.parent_path());
  }

  std::set<fs::path> planned;
  for (const Frame& frame : recording.frames) {
    for (const fs::path& result : steps.outputs(frame.input)) {
      const std::optional<std::string> origin = earlier_origin(result);
      guard.add_result(result, origin.has_value());
      if (origin) origins_[result] = *origin;
      planned.insert(folder_of(result) / result.filename());
    }
  }
  for (const auto& [folder, journal] : journals_) {
    std::error_code absent;
    for (const fs::path& file : fs::directory_iterator(folder, absent)) {
      if (!planned.contains(file) && file.extension() != kStale && !guard.is_input(file) &&
          earlier_origin(file))
        leftovers_.push_back(file);
    }
  }
  std::ranges::sort(leftovers_);
}

Journal& ResultFolders::journal_for(const fs::path& file) {
  const auto own = journals_.find(folder_of(file));
  return own != journals_.end() ? own->second : journals_.at(first_folder_);
}

std::optional<std::string> ResultFolders::earlier_origin(const fs::path& file) {
  // Releases 1.1 and 1.2 kept the lines of all a run's folders in the first.
  const std::optional<std::string> origin = journal_for(file).origin_of(file);
  return origin ? origin : journals_.at(first_folder_).origin_of(file);
}

Remarks ResultFolders::open() {
  for (auto& [folder, journal] : journals_) journal.open();
  for (const fs::path& file : leftovers_) rename_stale(file);
  if (leftovers_.empty()) return {};
  return {
      .warnings = {fmt::format("this run does not make {} of the earlier results, such as {}, so "
                               "their names now end in {}",
                               leftovers_.size(), leftovers_.front().filename().string(), kStale)}};
}

bool ResultFolders::are_current(const Files& results, const std::string& origin) const {
  return std::ranges::all_of(results, [&](const fs::path& result) {
    const auto found = origins_.find(result);
    return found != origins_.end() && found->second == origin;
  });
}

void ResultFolders::claim(const Files& results) {
  for (const fs::path& result : results) journal_for(result).claim(result);
}

void ResultFolders::record(const Files& results, const std::string& origin) {
  for (const fs::path& result : results) {
    journal_for(result).record(result, origin);
    if (const fs::path stale = result.string() + kStale; earlier_origin(stale)) fs::remove(stale);
  }
}

void ResultFolders::set_aside(const Files& results, bool claimed) {
  for (const fs::path& result : results) {
    if (fs::exists(result) && (claimed || origins_.contains(result))) rename_stale(result);
  }
}

void ResultFolders::rename_stale(const fs::path& result) {
  fs::path stale = result.string() + kStale;
  while (fs::exists(stale) && !earlier_origin(stale)) stale += kStale;  // That one is not ours.
  fs::rename(result, stale);
  journal_for(stale).record(stale, Journal::kNoOrigin);
}

}  // namespace rgif
