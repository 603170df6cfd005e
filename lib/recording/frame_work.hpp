#pragma once

#include <string>
#include <vector>

#include "depth/task_runner.hpp"
#include "recording/file_job.hpp"
#include "recording/frame_images.hpp"

/// The steps on one frame's images, for a single file and for a recording alike.
namespace rgif {

/// Refuses outputs whose format cannot hold the result, or would destroy its values.
void require_formats_fit(const FileJob& job, const TaskRunner& runner, const FrameImages& frame,
                         const Outputs& outputs);

/// An `InputError` names the frame's files.
TaskResult work_on_frame(TaskRunner& runner, const FrameImages& frame);

/// Returns a warning for each loss.
std::vector<std::string> write_frame(const FileJob& job, const FrameImages& frame,
                                     const TaskResult& result, const Outputs& outputs);

}  // namespace rgif
