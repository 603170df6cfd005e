#pragma once

#include "catalogue/text/words.hpp"
#include "config/experiment.hpp"
#include "runner/external_call.hpp"
#include "runner/job.hpp"

/// A method that is a command.
namespace rgif::experiments {

/// Its arguments, with the job's fields filled in.
Names command_of(const Job& job);
/// Its program, and the files among its arguments.
Names command_files(const Job& job, const Experiment& experiment);

ExternalResult run_command(const Job& job, const Experiment& experiment, const ExternalCall& call);

/// Reads a result that someone else has saved, by the job's conventions.
cv::Mat read_result(const DataFile& file, const Job& job);

}  // namespace rgif::experiments
