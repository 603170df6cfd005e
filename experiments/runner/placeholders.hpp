#pragma once

#include <string>

#include "config/job_fields.hpp"
#include "runner/job.hpp"

/// The {names} in a command's arguments and in the pattern of a folder of results.
namespace rgif::experiments {

/// "nyu+7+x4+noise0+seed1": a name for files that only this case has. With `frame` from 0, that of
/// one of its frames.
std::string case_name(const Fields& fields, int frame = 0);

/// The job's parameters, its fields, the parts of its files' names, and "case".
Fields placeholders_of(const Job& job, int frame = 0);

/// Replaces each {name} once; what a value holds is never replaced in turn.
std::string filled(std::string text, const Fields& values);

}  // namespace rgif::experiments
