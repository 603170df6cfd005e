#pragma once

#include "jobs/file_job.hpp"

/// The three steps of a job on one frame's files.
namespace rgif::tools {

struct LoadedFrame {
  Frame files;
  experiments::Request request;
  ColourProfile profile;
  Remarks remarks;
};

/// How the job's input is read.
ReadOptions reading_of(const FileJob& job);

/// Also refuses outputs whose format cannot hold the result.
LoadedFrame read_frame(const FileJob& job, const Frame& files, const Outputs& outputs);

/// An `InputError` names the files.
experiments::Outcome work_on_frame(experiments::Stream& stream, const LoadedFrame& frame);

/// Returns a warning for each loss.
std::vector<std::string> write_frame(const FileJob& job, const LoadedFrame& frame,
                                     const experiments::Outcome& outcome, const Outputs& outputs);

}  // namespace rgif::tools
