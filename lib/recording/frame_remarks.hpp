#pragma once

#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "depth/task_runner.hpp"
#include "recording/frame_images.hpp"
#include "rgif/remarks.hpp"
#include "rgif/units.hpp"

namespace rgif {

void warn_of_unpaired(const std::vector<FrameProblem>& unpaired, Remarks& remarks);

/// Keeps a recording from saying the same thing a thousand times: it passes on the first frame's
/// notes, and each kind of warning once. Frames are added on one thread and taken on another.
class FrameRemarks {
 public:
  void add(const FrameImages& frame, const TaskResult& result,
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
