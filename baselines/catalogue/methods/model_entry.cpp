#include "catalogue/methods/model_entry.hpp"

#include <utility>

#include "catalogue/field_parameters.hpp"
#include "catalogue/tuned_for.hpp"

namespace rgif::methods {

std::vector<Parameter> with_solver_parameters(std::vector<Parameter> parameters) {
  for (const Parameter& parameter : without_defaults(parameters_of<SolverOptions>()))
    parameters.push_back(parameter);
  return parameters;
}

std::vector<Parameter> model_parameters() {
  std::vector<Parameter> parameters =
      with_solver_parameters(without_defaults(parameters_of<Options>()));
  parameters.push_back(Parameter::real(
      "feedback", {}, 0, 1, "share of the result's drift from the samples that is taken back"));
  parameters.push_back(tuned_for_parameter());
  return parameters;
}

std::unique_ptr<Algorithm> make_model(RgifSetup model, const Setup& setup) {
  const Controls& controls = setup.controls;
  for (Options& options : model.layers) {
    assign(fields_of(options), setup.values);
    assign(fields_of(options.solver), setup.values);
    options.memory_limit = controls.memory_limit;
    options.record_energy = controls.energy;
    options.solver.record_residuals = controls.residuals;
  }
  if (setup.values.has("feedback")) model.feedback = setup.values.real("feedback");
  model.data_view = controls.data_view;
  model.watch = controls.watch;
  model.initial = controls.initial;
  return std::make_unique<RgifAlgorithm>(std::move(model));
}

}  // namespace rgif::methods
