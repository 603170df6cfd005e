#pragma once

#include <string>

#include "catalogue/configured_method.hpp"
#include "catalogue/text/json.hpp"
#include "depth/task_runner.hpp"
#include "recording/driver.hpp"

/// What `--summary` writes.
namespace rgif::tools {

Json frame_summary(const ConfiguredMethod& method, const TaskResult& result);
Json recording_summary(const ConfiguredMethod& method, const RecordingResult& result,
                       double seconds);

/// A file's name that is not UTF-8 gets replacement characters.
std::string summary_text(const Json& summary);

}  // namespace rgif::tools
