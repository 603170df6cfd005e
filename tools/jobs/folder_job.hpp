#pragma once

#include "jobs/file_job.hpp"

namespace rgif::tools {

/// `run_job` for an input that is a folder.
JobReport run_on_folders(FileJob job, experiments::Stream& stream, const Listener& listener);

}  // namespace rgif::tools
