#pragma once

#include "recording/result_folders.hpp"
#include "rgif/recording.hpp"

namespace rgif {

/// Refuses a recording of which most inputs have no partner, unless the options allow that.
void require_enough_pairs(const Recording& recording, const RecordingOptions& options);

/// Runs the steps on each frame that is not up to date. While one is worked on, on the caller's
/// thread, the next is read and the last is written.
RecordingReport loop_over_frames(const Recording& recording, const FrameSteps& steps,
                                 const RecordingOptions& options, ResultFolders& folders);

}  // namespace rgif
