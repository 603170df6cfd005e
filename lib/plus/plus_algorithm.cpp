#include "plus/plus_algorithm.hpp"

#include <algorithm>
#include <any>
#include <cmath>
#include <string>

#include "core/pipeline/named_values.hpp"
#include "plus/option_fields.hpp"

namespace rgif {
namespace {

/// The findings that are no numbers, of a `PlusSummary` or of settled `PlusOptions`.
template <class Findings>
NamedValues choices_in(const Findings& findings) {
  return {{"sampling", std::string(kSamplingNames.at(static_cast<int>(findings.sampling)))},
          {"quantity", std::string(kQuantityNames.at(static_cast<int>(findings.quantity)))},
          {"inverse_depth", findings.inverse_depth}};
}

/// To four bits, so that replacing one frame of a recording seldom changes what is settled, and
/// with it every result.
PlusSummary rounded_findings(PlusSummary summary) {
  constexpr int kBitsAfterTheFirst = 3;
  constexpr double kGreatestPlainNumber = 10;  // A finding with a higher limit is in levels.
  // Finer steps than these change no result that one could see.
  constexpr double kPlainStep = 1.0 / 32;
  constexpr double kLevelStep = 1.0 / 1024;
  for (const PlusFinding& finding : kPlusFindings) {
    double& value = summary.*finding.found;
    const double least_step = finding.high < kGreatestPlainNumber ? kPlainStep : kLevelStep;
    const double step = std::max(
        least_step, std::exp2(std::floor(std::log2(std::abs(value))) - kBitsAfterTheFirst));
    value = step * std::round(value / step) + 0.0;  // The sum turns -0 into 0.
  }
  return summary;
}

}  // namespace

RunSummary PlusAlgorithm::summary_of(const PlusSummary& found) const {
  PlusOptions options = options_;
  RunSummary summary{
      .parameters = values_in(fields_of(options)), .findings = choices_in(found), .details = found};
  summary.parameters.insert(options.scaling.begin(), options.scaling.end());
  summary.findings["spacing"] = found.spacing;
  for (const PlusFinding& finding : kPlusFindings)
    summary.findings[finding.name] = found.*finding.found;
  if (found.background) summary.findings["background"] = *found.background;
  return summary;
}

MethodResult PlusAlgorithm::run(const Prepared& input, int /*layer*/) {
  const PlusResult result = upsampler_.run(input);
  RunSummary summary = summary_of(result.summary);
  const PlusPhases& phases = result.summary.phases;
  summary.phase_seconds = {{"reading", phases.reading},
                           {"samples", phases.samples},
                           {"edges", phases.edges},
                           {"planes", phases.planes},
                           {"total", result.summary.seconds}};
  return {result.image, summary};
}

Abilities PlusAlgorithm::abilities() const {
  return {.settles = true, .sharp_edges = options_.edges == Edges::kSharp};
}

RunSummary PlusAlgorithm::inspect(const Prepared& frame) {
  return summary_of(read_findings(frame, options_));
}

NamedValues PlusAlgorithm::settle(const std::vector<RunSummary>& frames) {
  std::vector<PlusSummary> found;
  found.reserve(frames.size());
  for (const RunSummary& frame : frames)
    found.push_back(rounded_findings(std::any_cast<const PlusSummary&>(frame.details)));
  options_ = settle_findings(options_, found);
  upsampler_ = PlusUpsampler(options_);

  NamedValues findings = choices_in(options_);
  for (const PlusFinding& finding : kPlusFindings) {
    if (const auto& value = options_.*finding.given) findings[finding.name] = *value;
  }
  return findings;
}

}  // namespace rgif
