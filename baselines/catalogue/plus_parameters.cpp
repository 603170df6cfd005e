#include "catalogue/plus_parameters.hpp"

#include <fmt/format.h>

#include "catalogue/field_parameters.hpp"

namespace rgif::experiments {

std::vector<Parameter> plus_parameters() {
  std::vector<Parameter> parameters{
      choice_of("sampling", kSamplingNames, "how each sample was made; default auto"),
      choice_of("edges", kEdgesNames, "sharp is for point clouds; default soft"),
      Parameter::real("noise", {}, 0, 255,
                      "of the samples, on the 0..255 scale; estimated if not given")};
  for (const Parameter& parameter : parameters_of<PlusOptions>()) parameters.push_back(parameter);
  for (const std::string& name : plus_number_names()) {
    parameters.push_back(Parameter::real(name.c_str(), {}, 1 / PlusOptions::kMaxScaling,
                                         PlusOptions::kMaxScaling, "factor on this fitted number"));
    parameters.back().advanced = true;
  }
  return parameters;
}

PlusOptions plus_options(const Values& values, bool fast, std::size_t memory_limit) {
  auto options = options_from<PlusOptions>(values);
  if (values.has("noise")) options.noise = values.real("noise");
  assign_choice("sampling", kSamplingNames, options.sampling, values);
  assign_choice("edges", kEdgesNames, options.edges, values);
  for (const std::string& name : plus_number_names()) {
    if (values.has(name)) options.scaling[name] = values.real(name);
  }
  options.fast = fast;
  options.memory_limit = memory_limit;
  return options;
}

cv::Mat run_plus(const Call& call, bool fast) {
  const auto [image, summary] =
      call.workspace.get<PlusUpsampler>(plus_options(call.values, fast, call.controls.memory_limit))
          .run(call.input);
  const auto text = [](double value) { return fmt::format("{:.3g}", value); };
  Settings& findings = call.notes.findings;
  findings["sampling"] = kSamplingNames.at(static_cast<std::size_t>(summary.sampling));
  findings["spacing"] = text(summary.spacing);
  findings["noise"] = text(summary.noise);
  findings["noise_power"] = text(summary.noise_power);
  findings["guide_trust"] = text(summary.guide_trust);
  findings["inverse_depth"] = summary.inverse_depth ? "true" : "false";
  if (summary.background) findings["background"] = text(*summary.background);
  return image;
}

}  // namespace rgif::experiments
