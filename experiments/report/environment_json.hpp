#pragma once

#include <string>

#include "analysis/results.hpp"

namespace rgif::experiments {

/// Each different environment in which a job ran. Kept rows keep those of the folder's file.
std::string environment_json(const Results& results);

}  // namespace rgif::experiments
