#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "depth/task_runner.hpp"
#include "io/output_guard.hpp"
#include "recording/frame_images.hpp"
#include "rgif/recording.hpp"

namespace rgif {

/// Each is empty if it is not wanted. For a recording, each is a folder.
struct Outputs {
  std::filesystem::path image;
  std::filesystem::path base;
  std::filesystem::path bandwidth;
  std::filesystem::path preview;
  std::filesystem::path cloud;
  std::filesystem::path uncertainty;

  /// Those that are wanted.
  [[nodiscard]] std::vector<std::filesystem::path> all() const;
};

/// A task on one frame's files, or on a recording. The commands and Python fill it in.
struct FileJob {
  TaskOptions options;
  Frame inputs;
  Outputs outputs;
  std::string channel;
  std::string guide_channel;
  bool rotate = true;
  bool follow_rotation = false;  ///< As in `FrameReading`.
  std::string format;   ///< The extension of a recording's results; empty: each input's own.
  bool floats = false;  ///< As in `WriteOptions`, and so is the next.
  bool lossy = false;
  bool keep_private = false;  ///< As in `PhotoTags`.
  /// Its `raw`, its permissions and its `remarks` serve a single frame too.
  RecordingOptions run;

  /// What the caller reads and writes besides, such as cameras and a summary, for the guard.
  std::vector<std::filesystem::path> other_inputs;
  std::vector<std::filesystem::path> other_outputs;
};

FrameReading reading_of(const FileJob& job);

/// A guard with the job's permissions, which knows the inputs that are no frames.
OutputGuard guard_for(const FileJob& job);

/// Refuses an output that this task and method will not make.
void require_outputs_possible(const FileJob& job, const Abilities& method);

/// Has the uncertainty estimated if an output shows it.
void ask_for_uncertainty(FileJob& job);

/// Tells `job.run.remarks`, if there is one.
void tell(const FileJob& job, const Remarks& remarks);

}  // namespace rgif
