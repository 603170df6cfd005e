#include <algorithm>

#include "rgif/plus.hpp"

namespace rgif {
namespace {

template <class Enum>
Enum commonest(const std::vector<PlusSummary>& frames, Enum PlusSummary::*choice) {
  const auto votes = [&](const PlusSummary& frame) {
    return std::ranges::count(frames, frame.*choice, choice);
  };
  return *std::ranges::max_element(frames, {}, votes).*choice;
}

}  // namespace

const std::array<PlusFinding, 7> kPlusFindings{{
    {"noise", &PlusOptions::noise, &PlusSummary::noise, 0, 255,
     "the samples' white noise, on the 0..255 scale; estimated if not given"},
    {"correlated_noise", &PlusOptions::correlated_noise, &PlusSummary::correlated_noise, 0, 255,
     "the noise that neighbouring samples share, on the same scale"},
    {"correlation_length", &PlusOptions::correlation_length, &PlusSummary::correlation_length, 0,
     256, "over how many samples they share it; 0 for white noise alone"},
    {"noise_power", &PlusOptions::noise_power, &PlusSummary::noise_power, -2, 2,
     "the noise grows as this power of the value"},
    {"noise_reference", &PlusOptions::noise_reference, &PlusSummary::noise_reference, -1e4, 1e4,
     "the level at which the noise has the stated size"},
    {"outliers", &PlusOptions::outliers, &PlusSummary::outliers, 0, 1,
     "how far samples are doubted; 0 takes each for true but for its noise"},
    {"guide_trust", &PlusOptions::guide_trust, &PlusSummary::guide_trust, -3, 3,
     "0 for an ordinary photograph; -1 for a poor guide, 1.5 for a drawing"},
}};

PlusOptions settle_findings(PlusOptions options, const std::vector<PlusSummary>& frames) {
  if (frames.empty()) return options;
  if (options.sampling == Sampling::kAuto)
    options.sampling = commonest(frames, &PlusSummary::sampling);
  if (options.quantity == Quantity::kAuto)
    options.quantity = commonest(frames, &PlusSummary::quantity);
  if (!commonest(frames, &PlusSummary::inverse_depth)) options.inverse_depth = false;
  for (const PlusFinding& finding : kPlusFindings) {
    if (options.*finding.given) continue;
    std::vector<double> values(frames.size());
    std::ranges::transform(frames, values.begin(), finding.found);
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    options.*finding.given = std::clamp(*middle, finding.low, finding.high);
  }
  return options;
}

}  // namespace rgif
