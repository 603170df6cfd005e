#include "catalogue/methods/model_entry.hpp"

#include <utility>

#include "catalogue/field_parameters.hpp"

namespace rgif::methods {

std::vector<Parameter> with_solver_parameters(std::vector<Parameter> parameters) {
  for (const Parameter& parameter : without_defaults(parameters_of<SolverOptions>()))
    parameters.push_back(parameter);
  return parameters;
}

std::vector<Parameter> model_parameters() {
  return with_solver_parameters(without_defaults(parameters_of<Options>()));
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
  model.data_view = controls.data_view;
  model.watch = controls.watch;
  model.initial = controls.initial;
  return std::make_unique<RgifAlgorithm>(std::move(model));
}

}  // namespace rgif::methods
