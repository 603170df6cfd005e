#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

#include "recording/checkpoint.hpp"
#include "recording/frame_in_flight.hpp"
#include "rgif/recording.hpp"

namespace rgif {

/// Gives a temporal stream, before each frame, the history that an unbroken run would have.
class HistoryKeeper {
 public:
  HistoryKeeper(const std::vector<Frame>& frames, const FrameSteps& steps,
                const std::filesystem::path& checkpoint);

  /// Goes again through the frames that were skipped, from the last whose history is known.
  void before(const FrameInFlight& frame);
  void after(FrameInFlight& frame);

 private:
  const std::vector<Frame>& frames_;
  const FrameSteps& steps_;
  Checkpoint saved_;
  std::vector<std::string> origins_;
  std::size_t next_ = 0;  ///< The frame that the stream is ready for.
};

}  // namespace rgif
