#pragma once

#include <string>

#include "recording/driver.hpp"

namespace rgif {

/// Reads a few frames, spread over the recording. Cameras that fit none of them are the job's
/// fault, and an `InputError`.
Settled settle(const Recording& recording, const RecordingJob& job, DepthOptions options,
               Remarks& remarks);

/// "sampling=area noise=1.5 ..."
std::string findings_text(const PlusOptions& options);

}  // namespace rgif
