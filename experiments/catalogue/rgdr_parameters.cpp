#include "catalogue/rgdr_parameters.hpp"

#include "baselines/rgdr.hpp"

namespace rgif::experiments {

std::vector<Parameter> rgdr_parameters() {
  return {
      Parameter::real("alpha", 0.95, 0.01, 1, "weight of smoothness against data"),
      Parameter::integer("radius", 9, 1, 64, "of the window"),
      Parameter::real("sigma_space", 9, 0.1, 1e4, "spatial width, in pixels"),
      Parameter::real("sigma_colour", 10, 0.1, 1e4, "width of the colour weight"),
      Parameter::integer("sweeps", {}, 1, 1000, "twice the factor if not given"),
      Parameter::integer("bandwidth_radius", {}, 1, 64,
                         "if not given, the factor less 1, and at least the released program's 7")};
}

cv::Mat run_rgdr(const Call& call, const Problem& problem) {
  const Values& values = call.values;
  const int sweeps =
      values.has("sweeps") ? values.integer("sweeps") : cvRound(2 * call.input.factor());
  const int bandwidth_radius = values.has("bandwidth_radius")
                                   ? values.integer("bandwidth_radius")
                                   : std::clamp(cvRound(call.input.factor()) - 1, 7, 64);
  if (call.controls.data_view) call.notes.images["data_view"] = call.input.restore(problem.target);
  return baselines::rgdr(
      problem, {values.real("alpha"), values.integer("radius"), values.real("sigma_space"),
                values.real("sigma_colour"), sweeps, bandwidth_radius});
}

}  // namespace rgif::experiments
