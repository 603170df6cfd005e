#pragma once

#include "jobs/file_job.hpp"
#include "recording/driver.hpp"

/// The steps of a job: on a recording, and on one frame's images.
namespace rgif::tools {

/// `run_job` for an input that is a folder or a pattern.
JobReport run_on_folders(FileJob job, const Listener& listener);

FrameReading reading_of(const FileJob& job);

/// Refuses outputs whose format cannot hold the result before the work. An `InputError` names the
/// files.
Outcome work_on_frame(const FileJob& job, Stream& stream, const FrameImages& frame,
                      const Outputs& outputs);

/// Returns a warning for each loss.
std::vector<std::string> write_frame(const FileJob& job, const FrameImages& frame,
                                     const Outcome& outcome, const Outputs& outputs);

}  // namespace rgif::tools
