#pragma once

#include "catalogue/method.hpp"
#include "rgif/options.hpp"

/// What the entries that run RGIF's engine share.
namespace rgif::experiments {

/// One for each field of `Options`. None has a default: the preset gives it.
std::vector<Parameter> model_parameters();
std::vector<Parameter> solver_parameters();

/// `options`, changed by whichever of those parameters are set. Throws `InputError`.
Options with_values(Options options, const Values& values);

/// Minimises under the call's controls, and leaves the summary and the maps in its notes.
cv::Mat run_model(const Call& call, const Problem& problem, Options options);

}  // namespace rgif::experiments
