#include "catalogue/model_parameters.hpp"

#include "catalogue/field_parameters.hpp"
#include "rgif/minimise.hpp"

namespace rgif::experiments {
namespace {

std::vector<Parameter> without_defaults(std::vector<Parameter> parameters) {
  for (Parameter& parameter : parameters) parameter.initial.clear();
  return parameters;
}

}  // namespace

std::vector<Parameter> model_parameters() {
  std::vector<Parameter> parameters = without_defaults(parameters_of<Options>());
  parameters.push_back(
      choice_of("bandwidth_rule", kBandwidthRuleNames, "how the bandwidth adapts"));
  for (const Parameter& parameter : solver_parameters()) parameters.push_back(parameter);
  return parameters;
}

std::vector<Parameter> solver_parameters() {
  std::vector<Parameter> parameters = without_defaults(parameters_of<SolverOptions>());
  parameters.insert(parameters.begin(),
                    {choice_of("solver", kSolverNames, "linear solver"),
                     choice_of("preconditioner", kPreconditionerNames, "for eigen-cg")});
  return parameters;
}

Options with_values(Options options, const Values& values) {
  assign(fields_of(options), values);
  assign(fields_of(options.solver), values);
  assign_choice("bandwidth_rule", kBandwidthRuleNames, options.bandwidth_rule, values);
  assign_choice("solver", kSolverNames, options.solver.type, values);
  assign_choice("preconditioner", kPreconditionerNames, options.solver.preconditioner, values);
  options.validate();
  return options;
}

cv::Mat run_model(const Call& call, const Problem& problem, Options options) {
  const Controls& controls = call.controls;
  options.memory_limit = controls.memory_limit;
  options.record_energy = controls.energy;
  options.solver.record_residuals = controls.residuals;
  if (controls.watch) {
    options.callback = [&](const Iteration& iteration, const cv::Mat& estimate) {
      const bool whole =
          estimate.size() == problem.target.size() && estimate.type() == problem.target.type();
      controls.watch(iteration, whole ? call.input.restore(estimate) : cv::Mat());
      return true;
    };
  }
  const Result result = minimise(problem, options);
  call.notes.summaries.push_back(result.summary);
  if (!result.bandwidth.empty()) call.notes.images["bandwidth"] = result.bandwidth;
  if (controls.data_view)
    call.notes.images["data_view"] =
        call.input.restore(data_term_view(problem, result.image, options));
  return result.image;
}

}  // namespace rgif::experiments
