#include "catalogue/rgdr_parameters.hpp"

#include <algorithm>

#include "baselines/rgdr.hpp"
#include "catalogue/field_parameters.hpp"

namespace rgif::experiments {

std::vector<Parameter> rgdr_parameters() {
  std::vector<Parameter> parameters = parameters_of<baselines::RgdrOptions>();
  for (Parameter& parameter : parameters) {
    const bool follows_factor = contains({"sweeps", "bandwidth_radius"}, parameter.name);
    if (follows_factor) parameter.initial.clear();
  }
  return parameters;
}

cv::Mat run_rgdr(const Call& call, const Problem& problem) {
  baselines::RgdrOptions options;
  options.sweeps = std::min(cvRound(2 * call.input.factor()), 1000);
  options.bandwidth_radius = std::clamp(cvRound(call.input.factor()) - 1, 7, 64);
  options.memory_limit = call.controls.memory_limit;
  assign(fields_of(options), call.values);
  if (call.controls.data_view) call.notes.images["data_view"] = call.input.restore(problem.target);
  return baselines::rgdr(problem, options);
}

}  // namespace rgif::experiments
