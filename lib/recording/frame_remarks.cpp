#include "recording/frame_remarks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace rgif {
namespace {

/// A warning without what changes from frame to frame: names and numbers.
std::string kind_of(std::string warning, const Frame& files) {
  for (const auto& path : {files.input, files.guide, files.confidence}) {
    const std::string name = path.stem().string() + ".";
    while (!path.empty() && warning.find(name) != std::string::npos)
      warning.erase(warning.find(name), name.size());
  }
  std::erase_if(warning, [](char letter) { return letter >= '0' && letter <= '9'; });
  return warning;
}

}  // namespace

void warn_of_unpaired(const std::vector<FrameProblem>& unpaired, Remarks& remarks) {
  constexpr std::size_t kMostNamed = 10;
  for (std::size_t i = 0; i < std::min(unpaired.size(), kMostNamed); ++i) {
    remarks.warnings.push_back(fmt::format("{} is unpaired and left out: {}",
                                           unpaired[i].file.string(), unpaired[i].reason));
  }
  if (unpaired.size() > kMostNamed)
    remarks.warnings.push_back(fmt::format("so are {} more files", unpaired.size() - kMostNamed));
}

void FrameRemarks::add(const FrameImages& frame, const TaskResult& result,
                       const std::vector<std::string>& losses) {
  const std::lock_guard lock(mutex_);
  const std::string name = frame.files.input.string() + ": ";
  const auto warn = [&](const std::string& prefix, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
      if (kinds_.insert(kind_of(warning, frame.files)).second) {
        pending_.warnings.push_back(prefix + warning);
      } else {
        ++repeats_;
      }
    }
  };
  warn("", frame.remarks.warnings);
  warn(name, result.summary.remarks.warnings);
  warn("", losses);
  if (frames_++ == 0) {
    pending_.notes = frame.remarks.notes;
    for (const std::string& note : result.summary.remarks.notes)
      pending_.notes.push_back(name + note);
  }
  if (result.depth) {
    hole_shares_ = {std::min(hole_shares_.low, result.depth->hole_share),
                    std::max(hole_shares_.high, result.depth->hole_share)};
  }
}

Remarks FrameRemarks::take_new() {
  const std::lock_guard lock(mutex_);
  return std::exchange(pending_, {});
}

Remarks FrameRemarks::closing() {
  const std::lock_guard lock(mutex_);
  Remarks remarks;
  if (hole_shares_.high > hole_shares_.low) {
    remarks.notes.push_back(
        fmt::format("the frames' holes are from {:.3g}% to {:.3g}% of their pixels",
                    100 * hole_shares_.low, 100 * hole_shares_.high));
  }
  if (repeats_ > 0)
    remarks.warnings.push_back(
        fmt::format("other frames had {} more of the same warnings", repeats_));
  return remarks;
}

}  // namespace rgif
