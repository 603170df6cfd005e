#include "catalogue/plus_parameters.hpp"

#include "catalogue/field_parameters.hpp"
#include "plus/option_fields.hpp"

namespace rgif::inline catalogue {
namespace {

/// The findings that are no numbers, of a `PlusSummary` or of settled `PlusOptions`.
template <class Findings>
Settings choices_in(const Findings& findings) {
  return {{"sampling", std::string(kSamplingNames.at(static_cast<int>(findings.sampling)))},
          {"quantity", std::string(kQuantityNames.at(static_cast<int>(findings.quantity)))},
          {"inverse_depth", findings.inverse_depth ? "true" : "false"}};
}

}  // namespace

std::vector<Parameter> plus_parameters() {
  std::vector<Parameter> parameters = parameters_of<PlusOptions>();
  for (const bool dropped : {false, true}) {
    for (const std::string& name : dropped ? dropped_plus_number_names() : plus_number_names()) {
      parameters.push_back(Parameter::real(name.c_str(), {}, 1 / PlusOptions::kMaxScaling,
                                           PlusOptions::kMaxScaling,
                                           "factor on this fitted number"));
      parameters.back().advanced = true;
      parameters.back().dropped = dropped;
    }
  }
  return parameters;
}

PlusOptions plus_options(const Values& values, bool fast, std::size_t memory_limit) {
  auto options = options_from<PlusOptions>(values);
  for (const std::string& name : plus_number_names()) {
    if (values.has(name)) options.scaling[name] = values.real(name);
  }
  options.fast = fast;
  options.memory_limit = memory_limit;
  return options;
}

Settings settled_plus_settings(const Values& values, const std::vector<PlusSummary>& frames) {
  const PlusOptions settled = settle_findings(plus_options(values, false, 0), frames);
  Settings settings = choices_in(settled);
  for (const PlusFinding& finding : kPlusFindings) {
    if (const auto& value = settled.*finding.given) settings[finding.name] = number_text(*value);
  }
  return settings;
}

cv::Mat run_plus(const Call& call, bool fast) {
  const auto [image, summary] =
      call.workspace.get<PlusUpsampler>(plus_options(call.values, fast, call.controls.memory_limit))
          .run(call.input);
  const auto text = [](double value) { return fmt::format("{:.3g}", value); };
  Settings& findings = call.notes.findings;
  findings = choices_in(summary);
  findings["spacing"] = text(summary.spacing);
  for (const PlusFinding& finding : kPlusFindings)
    findings[finding.name] = text(summary.*finding.found);
  if (summary.background) findings["background"] = text(*summary.background);
  return image;
}

}  // namespace rgif::inline catalogue
