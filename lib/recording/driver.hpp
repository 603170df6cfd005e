#pragma once

#include <optional>

#include "recording/file_job.hpp"
#include "rgif/algorithm.hpp"
#include "rgif/recording.hpp"

namespace rgif {

struct RecordingResult {
  RecordingReport report;
  std::optional<Range> range;  ///< What all frames shared, with the findings.
  NamedValues findings;
  NamedValues parameters;  ///< In force for the last frame that was worked on.
};

/// The one way through a recording, for `depth_recording`, the commands and Python: it pairs the
/// frames, guards the outputs, settles what the frames share, and works on each. Whatever is wrong
/// with the job itself is an `InputError` before any work; a frame's failure is only reported.
/// `job.run.settings` need name only the method: the job's own options are added.
RecordingResult run_on_recording(Algorithm& method, FileJob job);

}  // namespace rgif
