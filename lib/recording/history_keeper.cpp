#include "recording/history_keeper.hpp"

namespace rgif {

HistoryKeeper::HistoryKeeper(const std::vector<Frame>& frames, const FrameSteps& steps,
                             const std::filesystem::path& checkpoint)
    : frames_(frames), steps_(steps), saved_(read_checkpoint(checkpoint)) {
  steps_.temporal->restart();
}

void HistoryKeeper::before(const FrameInFlight& frame) {
  const std::size_t index = origins_.size();
  origins_.push_back(frame.origin);
  if (frame.up_to_date || frame.failure) return;
  std::size_t start = index;
  while (start > next_ && !frames_[start].after_gap && origins_[start - 1] != saved_.origin)
    --start;
  if (frames_[start].after_gap) {
    steps_.temporal->restart();
  } else if (start > next_) {
    steps_.temporal->set_history(saved_.history);
  }
  for (; start < index; ++start) {
    FrameInFlight again;
    again.attempt([&] { steps_.read(frames_[start])(); });
    if (again.failure) steps_.temporal->restart();
  }
}

void HistoryKeeper::after(FrameInFlight& frame) {
  constexpr std::size_t kFramesBetweenCheckpoints = 16;
  if (frame.up_to_date) return;
  if (frame.failure) steps_.temporal->restart();
  next_ = origins_.size();
  if (next_ % kFramesBetweenCheckpoints == 0) frame.history = steps_.temporal->history();
}

}  // namespace rgif
