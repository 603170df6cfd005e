#pragma once

#include <optional>

#include "depth/task_runner.hpp"
#include "io/guide_turn.hpp"
#include "recording/frame_images.hpp"
#include "rgif/recording.hpp"

/// What all frames of a recording share. Each is read from a few frames, spread over it.
namespace rgif {

/// The first of those frames that can be read. If none tells which way it lines up with a turned
/// guide, that is the job's fault, and an `InputError`.
std::optional<FrameImages> typical_frame(const Recording& recording, const FrameReading& reading);

/// One range for the depth of all frames. Nothing for 8-bit frames, which have theirs, or if none
/// can be read.
std::optional<Range> shared_range(const Recording& recording, const FrameReading& reading,
                                  TaskRunner& runner);

/// One alignment for all frames. If most of those few are of another view than their guides, that
/// is the job's fault, and an `InputError`.
Alignment shared_alignment(const Recording& recording, const FrameReading& reading,
                           TaskRunner& runner);

/// Settles the runner's method, if it has findings, and returns them. Cameras that fit none of
/// those frames are the job's fault, and an `InputError`.
NamedValues settle_method(const Recording& recording, const FrameReading& reading,
                          TaskRunner& runner);

}  // namespace rgif
