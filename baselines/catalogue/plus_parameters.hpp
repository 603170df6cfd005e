#pragma once

#include "catalogue/method.hpp"
#include "rgif/plus.hpp"

/// What the entries that run rgif-plus share.
namespace rgif::inline catalogue {

std::vector<Parameter> plus_parameters();
PlusOptions plus_options(const Values& values, bool fast, std::size_t memory_limit);

/// The settings that fix, at what is typical of these frames, each finding that `values` leaves
/// open. The frames must share one range.
Settings settled_plus_settings(const Values& values, const std::vector<PlusSummary>& frames);

/// Runs it in the call's workspace, and leaves what it read from the input in the call's notes.
cv::Mat run_plus(const Call& call, bool fast);

}  // namespace rgif::inline catalogue
