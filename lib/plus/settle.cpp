#include "plus/settle.hpp"

#include <algorithm>

#include "plus/quantile.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {
namespace {

template <class Enum>
Enum commonest(const std::vector<PlusSummary>& frames, Enum PlusSummary::*choice) {
  const auto votes = [&](const PlusSummary& frame) {
    return std::ranges::count(frames, frame.*choice, choice);
  };
  return *std::ranges::max_element(frames, {}, votes).*choice;
}

}  // namespace

PlusOptions with_typical_findings(PlusOptions options, const std::vector<PlusSummary>& frames) {
  if (frames.empty()) return options;
  if (options.sampling == Sampling::kAuto)
    options.sampling = commonest(frames, &PlusSummary::sampling);
  if (options.quantity == Quantity::kAuto)
    options.quantity = commonest(frames, &PlusSummary::quantity);
  if (!commonest(frames, &PlusSummary::inverse_depth)) options.inverse_depth = false;
  if (!options.outliers) options.outliers_are_measured = true;
  std::vector<PlusSummary> sorted = frames;
  for (const PlusFinding& finding : kPlusFindings) {
    if (options.*finding.given) continue;
    options.*finding.given =
        std::clamp(quantile_of(sorted, 0.5, finding.found), finding.low, finding.high);
  }
  return options;
}

}  // namespace rgif::plus
