#include "rgif/plus.hpp"

#include <algorithm>
#include <opencv2/core.hpp>
#include <utility>

#include "core/base/fields.hpp"
#include "plus/findings.hpp"
#include "plus/number_names.hpp"
#include "plus/option_fields.hpp"
#include "plus/plus_algorithm.hpp"
#include "plus/settle.hpp"
#include "plus/solve/frame.hpp"
#include "plus/solve/workspace.hpp"
#include "rgif/error.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {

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

void PlusOptions::validate() const {
  validate_fields(*this);
  for (const auto& [name, factor] : scaling) {
    if (std::ranges::count(plus_number_names(), name) == 0 &&
        std::ranges::count(dropped_plus_number_names(), name) == 0)
      reject("rgif-plus has no number '{}'; plus_number_names() lists them", name);
    if (!(factor >= 1 / kMaxScaling && factor <= kMaxScaling))
      reject("{} is scaled by {}; use a factor from {} to {}", name, factor, 1 / kMaxScaling,
             kMaxScaling);
  }
}

const std::vector<std::string>& plus_number_names() {
  static const std::vector<std::string> names = plus::fitted_number_names();
  return names;
}

const std::vector<std::string>& dropped_plus_number_names() {
  static const std::vector<std::string> names = plus::dropped_number_names();
  return names;
}

PlusSummary read_findings(const Prepared& input, const PlusOptions& options) {
  return plus::findings_of(input, options);
}

PlusOptions settle_findings(PlusOptions options, const std::vector<PlusSummary>& frames) {
  return plus::with_typical_findings(std::move(options), frames);
}

struct PlusUpsampler::State {
  std::optional<plus::Workspace> workspace;
};

PlusUpsampler::PlusUpsampler(PlusOptions options) : options_(std::move(options)) {
  options_.validate();
}
PlusUpsampler::PlusUpsampler(PlusUpsampler&&) noexcept = default;
PlusUpsampler& PlusUpsampler::operator=(PlusUpsampler&&) noexcept = default;
PlusUpsampler::~PlusUpsampler() = default;

PlusResult PlusUpsampler::run(const Prepared& input) {
  if (!state_) state_ = std::make_unique<State>();
  return plus::solve_frame(input, options_, state_->workspace);
}

cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options) {
  return PlusUpsampler(options).run(input).image;
}

cv::Mat upsample_plus(const cv::Mat& depth, const cv::Mat& guide, const PlusOptions& options,
                      const InputOptions& input) {
  PlusAlgorithm method(options);
  return upsample(method, depth, guide, input).image;
}

}  // namespace rgif
