#pragma once

#include <filesystem>
#include <opencv2/core.hpp>
#include <string>

#include "catalogue/method.hpp"
#include "recording/file_job.hpp"

/// A method of the catalogue on files or folders, as the command and Python's `process_files` ask
/// for it.
namespace rgif::tools {

struct Job {
  std::string method;  ///< Empty for the task's default.
  Settings settings;
  Controls controls;
  FileJob files;
  std::filesystem::path summary;
  std::filesystem::path initial;  ///< A first estimate, for a single frame.
};

struct JobReport {
  std::string method;      ///< The one that ran.
  RecordingReport frames;  ///< A single file counts as one frame.
  bool is_recording = false;
  cv::Size size;  ///< Of a single file's result.
  double seconds = 0;
};

/// The controls for a user's run with these options.
Controls controls_for(const TaskOptions& options, Controls controls = {});

/// Whatever is wrong with the job itself is an `InputError` before any work. A single file's
/// failure is thrown too; a frame's is only reported.
JobReport run_job(Job job);

}  // namespace rgif::tools
