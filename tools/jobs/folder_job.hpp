#pragma once

#include "jobs/file_job.hpp"

namespace rgif::tools {

/// `run_job` for an input that is a folder or a pattern.
JobReport run_on_folders(FileJob job, const Listener& listener);

}  // namespace rgif::tools
