#pragma once

#include <mutex>
#include <set>

#include "rgif/recording_driver.hpp"

namespace rgif {

/// Keeps a recording from saying the same thing a thousand times: it passes on the first frame's
/// notes, and each kind of warning once. Frames are added on one thread and taken on another.
class FrameRemarks {
 public:
  void add(const FrameImages& frame, const WorkedFrame& worked,
           const std::vector<std::string>& losses);
  Remarks take_new();
  /// What was held back, in sum.
  Remarks closing();

 private:
  std::mutex mutex_;
  Remarks pending_;
  std::set<std::string> kinds_;
  int frames_ = 0;
  int repeats_ = 0;
  Range hole_shares_{1, 0};
};

}  // namespace rgif
