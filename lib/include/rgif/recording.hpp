#pragma once

#include <filesystem>
#include <functional>

#include "rgif/depth.hpp"
#include "rgif/image_io.hpp"

/// Folders of frames. docs/recordings.md gives the rules for pairing and resuming.
namespace rgif {

/// One frame's files. The guide and the confidence are empty if the recording has none.
struct Frame {
  std::filesystem::path input;
  std::filesystem::path guide;
  std::filesystem::path confidence;
  bool after_gap = false;  ///< By its name, frames are missing before it.
};

struct FrameProblem {
  std::filesystem::path file;
  std::string reason;
};

struct Recording {
  std::vector<Frame> frames;  ///< In the order of their times or numbers.
  std::vector<FrameProblem> unpaired;
  Remarks remarks;  ///< On how they paired.
  int inputs = 0;   ///< Paired or not.
};

/// Whether it is a folder, or a pattern of names in one, such as "seq/*.depth.png".
bool names_frames(const std::filesystem::path& place);

/// In seconds: a little over half the time between frames at 30 a second.
inline constexpr double kDefaultMaxGap = 0.02;

/// Pairs the frames that `folders.input` names with those of the other two: by name, by number, or
/// by the nearest timestamp within `max_gap` seconds. Either of the two may instead be one file for
/// all frames, or empty. Throws an `InputError` if no frame is left, if two files have one time,
/// or, without `allow_unpaired`, if the two sides' numbers may be offset by one.
Recording pair_frames(const Frame& folders, double max_gap = kDefaultMaxGap,
                      bool allow_unpaired = false);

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
  /// Hears the notes of the first frame and each kind of warning once, on the caller's thread.
  std::function<void(const Remarks&)> remarks;
  double max_gap = kDefaultMaxGap;  ///< As for `pair_frames`.
  std::string raw;                  ///< The size and type of dumps, as for `read_sensor_file`.
  bool overwrite = false;           ///< Results may replace files that rgif did not write.
  bool overwrite_input = false;     ///< They may replace guides and confidences.
  bool allow_unpaired = false;      ///< Goes on if few frames pair, or if they seem offset by one.
};

/// What is done with a frame. Each step returns the next, which holds the images that it needs.
/// While one frame is worked on, on the caller's thread, the next is read and the last is written.
struct FrameSteps {
  using Write = std::function<void()>;
  using Work = std::function<Write()>;
  std::function<Work(const Frame&)> read;
  /// The files that are written for an input. Those folders that the first frame writes to
  /// each keep a journal.
  std::function<std::vector<std::filesystem::path>(const std::filesystem::path& input)> outputs;
  /// The stream that the work runs, if it filters over time. It is restarted after a gap or a bad
  /// frame. To resume, some frames that are up to date are worked on again, and not written.
  DepthStream* temporal = nullptr;
};

/// Runs the steps on each frame, with at most three in memory. Before any work, it refuses an
/// output that is an input, or a file that no earlier run wrote. A frame that throws is reported
/// and stops no other. But an `Error` in writing, such as a full disk's, ends the run, unless it is
/// an `InputError`. Earlier results that this run does not make again are renamed to NAME.stale.
RecordingReport process_frames(const Recording& recording, const FrameSteps& steps,
                               const RecordingOptions& options = {});

/// `depth` on a whole recording, with one range, one set of findings and one `DepthStream`. Each
/// result is written to the folder `output` under its input's name, with this extension; a
/// cloud beside it as .ply; and with `DepthOptions::uncertainty`, that in the subfolder
/// "uncertainty".
RecordingReport depth_recording(const Frame& folders, const std::filesystem::path& output,
                                const std::string& extension = ".png", DepthOptions options = {},
                                const RecordingOptions& recording_options = {});

}  // namespace rgif
