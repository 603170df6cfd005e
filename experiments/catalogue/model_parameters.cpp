#include "catalogue/model_parameters.hpp"

#include <algorithm>

#include "rgif/limits.hpp"
#include "rgif/minimise.hpp"

namespace rgif::experiments {
namespace {

/// A parameter, and how its value reaches the options.
struct Binding {
  Parameter parameter;
  std::function<void(const Values&)> assign;
};

Binding bind_real(const char* name, double& field, double low, double high, const char* help) {
  return {Parameter::real(name, {}, low, high, help),
          [&field, name](const Values& values) { field = values.real(name); }};
}

Binding bind_integer(const char* name, int& field, int low, int high, const char* help) {
  return {Parameter::integer(name, {}, low, high, help),
          [&field, name](const Values& values) { field = values.integer(name); }};
}

Binding bind_flag(const char* name, bool& field, const char* help) {
  return {Parameter::flag(name, {}, help),
          [&field, name](const Values& values) { field = values.flag(name); }};
}

template <class Enum, class NameList>
Binding bind_choice(const char* name, Enum& field, const NameList& names, const char* help) {
  return {Parameter::choice(name, {names.begin(), names.end()}, help),
          [&field, &names, name](const Values& values) {
            field = static_cast<Enum>(std::find(names.begin(), names.end(), values.text(name)) -
                                      names.begin());
          }};
}

std::vector<Binding> solver_bindings(SolverOptions& solver) {
  return {
      bind_choice("solver", solver.type, kSolverNames, "linear solver"),
      bind_choice("preconditioner", solver.preconditioner, kPreconditionerNames, "for eigen-cg"),
      bind_real("tolerance", solver.tolerance, 1e-12, 1,
                "residual at which a linear solve stops, relative to its start"),
      bind_integer("solver_iterations", solver.max_iterations, 1, kMaxIterations,
                   "most iterations of a linear solve")};
}

std::vector<Binding> model_bindings(Options& options) {
  std::vector<Binding> all{
      bind_real("alpha", options.alpha, 0, 1, "weight of smoothness against data; below 1"),
      bind_integer("r_d", options.r_d, 0, kMaxRadius, "radius of the data term's patch"),
      bind_integer("r_s", options.r_s, 0, kMaxRadius, "radius of the smoothness window"),
      bind_real("sigma_d", options.sigma_d, 1e-3, kInfinity, "spatial width of the data term"),
      bind_real("sigma_s", options.sigma_s, 1e-3, kInfinity,
                "spatial width of the smoothness term"),
      bind_real("sigma_g", options.sigma_g, 1e-3, kInfinity,
                "width of the guide weight; inf ignores the guide"),
      bind_real("lambda_d", options.lambda_d, 1e-3, kInfinity,
                "bandwidth of the data term; inf is L2"),
      bind_real("lambda_s", options.lambda_s, 1e-3, kInfinity,
                "bandwidth of the smoothness term; inf is L2"),
      bind_integer("stride_d", options.stride_d, 1, kMaxRadius, "thins the data term's patch"),
      bind_integer("stride_s", options.stride_s, 1, kMaxRadius, "thins the smoothness window"),
      bind_flag("share_weights", options.share_weights, "one set of weights for all channels"),
      bind_flag("adapt", options.adapt, "a bandwidth for each pixel"),
      bind_choice("bandwidth_rule", options.bandwidth_rule, kBandwidthRuleNames, "how it adapts"),
      bind_real("beta", options.beta, 0, 1e3, "smoothness of the bandwidth"),
      bind_real("tau", options.tau, 0, 1e3, "step of the bandwidth"),
      bind_real("lambda_floor", options.lambda_floor, 0.01, 1,
                "least bandwidth, as a fraction of the first"),
      bind_integer("iterations", options.iterations, 0, kMaxIterations,
                   "exactly this many reweightings; 0 uses the next three"),
      bind_integer("warm_up", options.warm_up, 0, kMaxIterations,
                   "first steps, on thinned windows"),
      bind_integer("max_iterations", options.max_iterations, 1, kMaxIterations,
                   "most reweightings after those"),
      bind_real("min_change", options.min_change, 0, kInfinity,
                "mean change that counts as converged")};
  for (Binding& binding : solver_bindings(options.solver)) all.push_back(std::move(binding));
  return all;
}

std::vector<Parameter> parameters_of(const std::vector<Binding>& bindings) {
  std::vector<Parameter> parameters;
  parameters.reserve(bindings.size());
  for (const Binding& binding : bindings) parameters.push_back(binding.parameter);
  return parameters;
}

}  // namespace

std::vector<Parameter> model_parameters() {
  Options unused;
  return parameters_of(model_bindings(unused));
}

std::vector<Parameter> solver_parameters() {
  SolverOptions unused;
  return parameters_of(solver_bindings(unused));
}

Options with_values(Options options, const Values& values) {
  for (const Binding& binding : model_bindings(options)) {
    if (values.has(binding.parameter.name)) binding.assign(values);
  }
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
