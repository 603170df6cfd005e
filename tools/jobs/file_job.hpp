#pragma once

#include "catalogue/apply.hpp"
#include "rgif/recording.hpp"

/// A method on files or folders, as the command and Python's `process_files` ask for it.
namespace rgif::tools {

/// Each is empty if it is not wanted. For a recording, each is a folder.
struct Outputs {
  std::filesystem::path image;
  std::filesystem::path base;
  std::filesystem::path bandwidth;
  std::filesystem::path preview;
  std::filesystem::path cloud;

  /// Those that are wanted.
  [[nodiscard]] std::vector<std::filesystem::path> all() const;
};

struct FileJob {
  std::string method;
  Settings settings;
  Request request;  ///< All but its images.
  Frame inputs;
  Outputs outputs;
  std::filesystem::path summary;
  std::string channel;
  std::string guide_channel;
  std::string format;  ///< The extension of a recording's results; empty: each input's own.
  bool rotate = true;
  bool floats = false;
  bool overwrite_input = false;
  std::string raw;  ///< The size and type of an input of bare numbers.
  double max_gap = kDefaultMaxGap;
};

/// Hears about a job, on the caller's thread.
struct Listener {
  std::function<void(const Remarks&)> remarks;
  std::function<void(const RecordingReport&)> frames;  ///< After each frame of a recording.
};

struct JobReport {
  RecordingReport frames;  ///< A single file counts as one frame.
  bool is_recording = false;
  cv::Size size;  ///< Of a single file's result.
  double seconds = 0;
};

/// Whatever is wrong with the job itself is an `InputError` before any work. A single file's
/// failure is thrown too; a frame's is only reported.
JobReport run_job(FileJob job, const Listener& listener);

/// Adds a note if the paper's method, which is made for heavy noise, was given clean or sparse
/// depth.
void advise_on_method(const Method& method, Task task, Outcome& outcome);

}  // namespace rgif::tools
