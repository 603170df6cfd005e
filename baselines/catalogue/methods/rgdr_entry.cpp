#include "catalogue/methods/rgdr_entry.hpp"

#include <algorithm>

#include "catalogue/field_parameters.hpp"
#include "core/pipeline/named_values.hpp"
#include "rivals/common.hpp"
#include "rivals/rgdr.hpp"

namespace rgif::methods {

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
  // Its authors give no count for pictures, which keep that of 8x.
  if (call.task == Task::kUpsample)
    options.sweeps = std::min(cvRound(2 * call.input.factor()), 1000);
  options.bandwidth_radius = std::clamp(cvRound(call.input.factor()) - 1, 7, 64);
  options.memory_limit = call.controls.memory_limit;
  assign(fields_of(options), call.values);
  call.summary.parameters = values_in(fields_of(options));
  if (call.controls.data_view)
    call.summary.images["data_view"] = call.input.restore(problem.target);
  return baselines::per_channel(problem.target, [&](const cv::Mat& channel) {
    return baselines::rgdr({channel, problem.guide, problem.confidence}, options);
  });
}

}  // namespace rgif::methods
