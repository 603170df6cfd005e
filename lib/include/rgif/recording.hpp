#pragma once

#include <filesystem>
#include <functional>

#include "rgif/depth.hpp"
#include "rgif/image_io.hpp"

/// Folders of frames. docs/depth.md gives the rules for pairing and resuming.
namespace rgif {

/// One frame's files. The guide and the confidence are empty if the recording has none.
struct Frame {
  std::filesystem::path input;
  std::filesystem::path guide;
  std::filesystem::path confidence;
};

struct FrameProblem {
  std::filesystem::path file;
  std::string reason;
};

struct Recording {
  std::vector<Frame> frames;  ///< In the order of their numbers.
  std::vector<FrameProblem> unpaired;
};

/// Pairs the images in the folder `folders.input` with those in the other two, by name or else by
/// number. Either of the two may instead be one file for all frames, or empty.
/// Throws an `InputError` if no frame is left.
Recording pair_frames(const Frame& folders);

/// One range for all frames of a depth recording, from up to 16 spread over it. Nothing for 8-bit
/// frames, which have theirs, or if none can be read.
std::optional<Range> recording_range(const Recording& recording, const InputOptions& input = {},
                                     const ReadOptions& reading = {.content = Content::kDepth});

struct RecordingReport {
  int total = 0;
  int written = 0;
  int up_to_date = 0;  ///< Left from an earlier run.
  std::vector<FrameProblem> failed;
  std::vector<FrameProblem> unpaired;
  std::optional<double> seconds_left;
};

struct RecordingOptions {
  /// Any text that changes whenever the results would, such as the options and a version. A frame
  /// is skipped if an earlier run had the same text, and its inputs and outputs have not changed
  /// by a byte. With an empty text every frame is made again.
  std::string settings;
  /// Called on the caller's thread after each frame. An exception from it ends the run.
  std::function<void(const RecordingReport&)> progress;
};

/// What is done with a frame. Each step returns the next, which holds the images that it needs.
/// While one frame is worked on, on the caller's thread, the next is read and the last is written.
struct FrameSteps {
  using Write = std::function<void()>;
  using Work = std::function<Write()>;
  std::function<Work(const Frame&)> read;
  /// The files that are written for an input. The first one's folder keeps the run's journal.
  std::function<std::vector<std::filesystem::path>(const std::filesystem::path& input)> outputs;
};

/// Runs the steps on each frame, with at most three in memory. A frame that throws is reported and
/// stops no other; what an earlier run wrote for it is renamed to NAME.stale.
RecordingReport process_frames(const Recording& recording, const FrameSteps& steps,
                               const RecordingOptions& options = {});

/// `depth` on a whole recording, with one range and one `DepthStream`. Each result is written to
/// the folder `output` under its input's name, with this extension; and a cloud beside it as .ply.
RecordingReport depth_recording(const Frame& folders, const std::filesystem::path& output,
                                const std::string& extension = ".png", DepthOptions options = {},
                                const RecordingOptions& recording_options = {});

}  // namespace rgif
