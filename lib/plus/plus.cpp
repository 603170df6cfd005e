#include "rgif/plus.hpp"

#include "core/base/memory.hpp"
#include "core/base/stopwatch.hpp"
#include "plus/option_fields.hpp"
#include "plus/reading/observe.hpp"
#include "plus/solve/partition.hpp"
#include "plus/solve/solve.hpp"
#include "plus/statistics.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {
namespace {

template <class Enum>
Enum commonest(const std::vector<PlusSummary>& frames, Enum PlusSummary::*choice) {
  const auto votes = [&](const PlusSummary& frame) {
    return std::ranges::count(frames, frame.*choice, choice);
  };
  return *std::ranges::max_element(frames, {}, votes).*choice;
}

plus::Schedule schedule_of(const PlusOptions& options) {
  plus::Schedule schedule = options.fast ? plus::kFastSchedule : plus::kFullSchedule;
  schedule.plane_scales =
      options.fast ? std::min(options.plane_scales, schedule.plane_scales) : options.plane_scales;
  return schedule;
}

cv::Range rows_to_solve(const Prepared& input, const PlusOptions& options) {
  return options.fast ? plus::sampled_rows(input) : cv::Range(0, input.problem.target.rows);
}

/// The constants for this input, under the caller's switches.
plus::Constants chosen_constants(const plus::Observation& seen, const PlusOptions& options) {
  plus::Constants constants = plus::constants_for(seen.conditions(options.fast), options.scaling);
  const auto smoothness = static_cast<float>(std::max(options.smoothness, 1e-6));
  constants.data_variance = {constants.data_variance.first * smoothness,
                             constants.data_variance.last * smoothness};
  constants.exact_noise /= smoothness;
  // Exact points in inverse depth: a plane's slope is then no estimate.
  if (seen.inversion && !seen.at_full_size()) constants.slope_gain = 1;
  if (!options.anneal) {
    for (plus::Ramp* ramp : {&constants.outer, &constants.colour_power, &constants.floor,
                             &constants.delta, &constants.depth_power})
      ramp->first = ramp->last;
  }
  return constants;
}

/// Makes each pixel of the plain enlargement a sample, as RGIF does.
void fit_the_enlargement(const Prepared& input, plus::Observation& seen,
                         plus::Constants& constants) {
  const auto copies = static_cast<float>(input.factor() * input.factor());
  constants.data_variance = {constants.data_variance.first * copies,
                             constants.data_variance.last * copies};
  constants.exact_noise = 1e-6F;
  seen.samples = seen.start;
  seen.confidence = input.problem.confidence;
  seen.sampling = Sampling::kArea;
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
  std::vector<PlusSummary> sorted = frames;
  for (const PlusFinding& finding : kPlusFindings) {
    if (options.*finding.given) continue;
    options.*finding.given =
        std::clamp(plus::quantile_of(sorted, 0.5, finding.found), finding.low, finding.high);
  }
  return options;
}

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

struct PlusUpsampler::State {
  /// One layer, on 0..255: the weighted mean over the readings.
  cv::Mat solve(const Prepared& input, const PlusOptions& options, PlusSummary& summary) {
    const plus::Schedule schedule = schedule_of(options);
    workspace.load_guide(input.problem.guide);
    plus::Readings readings =
        plus::observe(input, workspace.graph.guide, schedule.patches, options);
    summary = plus::summary_of(readings);
    cv::Mat result;
    for (plus::Observation& seen : readings.all) {
      if (!result.empty()) workspace.load_guide(input.problem.guide);
      plus::make_ready(seen, schedule, options, workspace);
      summary.outliers += seen.weight * seen.outliers.value_or(0);
      const cv::Mat levels = seen.levels(estimate(input, seen, options));
      if (result.empty()) {
        result = levels;
        if (seen.weight < 1) result *= seen.weight;
      } else {
        cv::scaleAdd(levels, seen.weight, result, result);
      }
    }
    return options.edges == Edges::kSharp ? plus::sharpened(result) : result;
  }

  cv::Mat estimate(const Prepared& input, plus::Observation& seen, const PlusOptions& options) {
    // Where each pixel has a sample and the waves are levelled, the solve has little left to do.
    const float done = seen.at_full_size() ? seen.shared.weight * seen.dense() : 0;
    if (done == 1) return seen.samples;
    plus::Constants constants = chosen_constants(seen, options);
    if (seen.samples.size() != workspace.shape.samples) fit_the_enlargement(input, seen, constants);
    cv::Mat solved = plus::solve(seen, constants, schedule_of(options), workspace);
    if (done > 0) cv::addWeighted(solved, 1 - done, seen.samples, done, 0, solved);
    if (!seen.on_planes.empty()) solved += seen.on_planes.mul(seen.start - solved);
    return solved;
  }

  plus::Workspace workspace;
};

PlusUpsampler::PlusUpsampler(PlusOptions options) : options_(std::move(options)) {
  options_.validate();
}
PlusUpsampler::PlusUpsampler(PlusUpsampler&&) noexcept = default;
PlusUpsampler& PlusUpsampler::operator=(PlusUpsampler&&) noexcept = default;
PlusUpsampler::~PlusUpsampler() = default;

PlusResult PlusUpsampler::run(const Prepared& input) {
  const Stopwatch watch;
  const cv::Mat& filled = input.problem.target;
  if (filled.channels() != 1)
    reject("rgif-plus takes one channel of depth, and the input has {}", filled.channels());
  const cv::Range rows = rows_to_solve(input, options_);
  const bool partial = rows.size() < filled.rows;
  const Prepared part = plus::rows_of(input, rows);
  const Problem& problem = part.problem;
  const plus::Workspace::Shape shape{
      problem.target.size(), (options_.fit_samples ? part.samples : problem.target).size(),
      plus::kRings * schedule_of(options_).directions, problem.guide.channels()};
  const std::optional<double> threshold = plus::background_threshold(part);
  constexpr int kLayerImages = 16;  // Masks, doubles and three results.
  constexpr int kSharpImages = 3;
  const int images =
      (threshold ? kLayerImages : 0) + (options_.edges == Edges::kSharp ? kSharpImages : 0);
  require_memory("rgif-plus", shape_of(input.problem),
                 shape.bytes() + image_bytes(shape.pixels, images) +
                     image_bytes(filled.size(), partial ? 1 : 0),
                 options_.memory_limit,
                 "use a smaller guide, or the method rgif, which needs less");
  if (!state_ || state_->workspace.shape != shape) {
    state_.reset();
    state_ = std::make_unique<State>(State{plus::Workspace(shape)});
  }

  PlusResult result;
  const auto solve = [&](const Prepared& layer) {
    return state_->solve(layer, options_, result.summary);
  };
  result.image = threshold ? plus::solve_in_layers(part, *threshold, solve) : solve(part);
  if (partial) result.image = plus::set_into(filled, rows, result.image);
  result.summary.background = threshold;
  result.summary.seconds = watch.seconds();
  return result;
}

PlusSummary read_findings(const Prepared& input, const PlusOptions& options) {
  const Prepared part = plus::rows_of(input, rows_to_solve(input, options));
  if (plus::background_threshold(part)) return PlusUpsampler(options).run(input).summary;
  const Problem& problem = part.problem;
  plus::Workspace workspace(
      {problem.target.size(), part.samples.size(), 0, problem.guide.channels()});
  workspace.load_guide(problem.guide);
  plus::Readings readings =
      plus::observe(part, workspace.graph.guide, schedule_of(options).patches, options);
  PlusSummary summary = plus::summary_of(readings);
  plus::Observation& seen = readings.all.front();
  if (seen.may_need_cleaning()) workspace.sample_stage().judge(seen, workspace.graph.guide);
  summary.outliers = seen.outliers.value_or(0);
  return summary;
}

cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options) {
  return PlusUpsampler(options).run(input).image;
}

cv::Mat upsample_plus(const cv::Mat& depth, const cv::Mat& guide, const PlusOptions& options,
                      const InputOptions& input) {
  return upsample([&](const Prepared& prepared, int) { return upsample_plus(prepared, options); },
                  depth, guide, input);
}

}  // namespace rgif
