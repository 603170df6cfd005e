// The entries that run RGIF's engine.
#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "rgif/minimise.hpp"
#include "rgif/presets.hpp"
#include "rgif/restore.hpp"
#include "rivals/wls.hpp"

namespace rgif::methods {
namespace {

/// `parameters`, and then the linear solver's.
std::vector<Parameter> with_solver_parameters(std::vector<Parameter> parameters) {
  for (const Parameter& parameter : without_defaults(parameters_of<SolverOptions>()))
    parameters.push_back(parameter);
  return parameters;
}

/// One for each field of `Options`. None has a default: the preset gives it.
std::vector<Parameter> model_parameters() {
  std::vector<Parameter> parameters = without_defaults(parameters_of<Options>());
  return with_solver_parameters(parameters);
}

/// `options`, changed by whichever of those parameters are set. Throws `InputError`.
Options with_values(Options options, const Values& values) {
  assign(fields_of(options), values);
  assign(fields_of(options.solver), values);
  options.validate();
  return options;
}

/// Minimises under the call's controls, and leaves the summary and the maps in its notes.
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

}  // namespace

Method rgif_entry() {
  // Local, so that the presets stay out of the other entries' keys.
  static const auto preset_for = [](Task task, const Values& values, double factor, int layer) {
    if (values.has("preset")) {
      const std::string& name = values.text("preset");
      if (name == "depth" && task == Task::kUpsample) return presets::depth(factor);
      return name == "tonemap" && task == Task::kTonemap ? presets::tonemap(layer)
                                                         : presets::named(name);
    }
    if (task == Task::kUpsample) return presets::depth(factor);
    if (task == Task::kDenoise) return presets::denoise();
    if (task == Task::kEnhance) return presets::enhance();
    if (task == Task::kTonemap) return presets::gentle_tonemap(layer);
    if (task == Task::kDetexture) return presets::detexture();
    if (task == Task::kDejpeg) return presets::dejpeg();
    return Options();
  };
  std::vector<Parameter> parameters = model_parameters();
  parameters.push_back(Parameter::choice(
      "preset", presets::names(), "a row of the paper's table, in place of the task's defaults"));
  return {
      .name = "rgif",
      .citation = "Robust guided image filtering: Liu et al. 2017, arXiv 1703.09379",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance, Task::kTonemap,
                Task::kDetexture, Task::kDejpeg},
      .parameters = parameters,
      .run =
          [](const Call& call) {
            const Problem& problem = call.input.problem;
            const Options preset =
                preset_for(call.task, call.values, call.input.factor(), call.layer);
            return run_model(call, call.task == Task::kDetexture ? after_median(problem) : problem,
                             with_values(preset, call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
      .adapts =
          [](Task task, const Values& values) {
            return with_values(preset_for(task, values, 1, 0), values).adapt;
          },
  };
}

Method rgif_fast_entry() {
  return {
      .name = "rgif-fast",
      .citation =
          "RGIF on thinned windows throughout, with a fixed bandwidth: a faster, inexact form",
      .tasks = {Task::kUpsample},
      .parameters = model_parameters(),
      .run =
          [](const Call& call) {
            return run_model(call, call.input.problem,
                             with_values(presets::depth_fast(call.input.factor()), call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
      .adapts =
          [](Task, const Values& values) {
            return with_values(presets::depth_fast(1), values).adapt;
          },
  };
}

Method wls_entry() {
  return {
      .name = "wls",
      .citation = "Weighted least squares with RGIF's guide weight: Min et al. 2014",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise},
      .parameters = with_solver_parameters(parameters_of<baselines::WlsOptions>()),
      .run =
          [](const Call& call) {
            const auto options = options_from<baselines::WlsOptions>(call.values);
            return run_model(call, call.input.problem,
                             with_values(baselines::wls_as_rgif(options), call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
  };
}

}  // namespace rgif::methods
