#include "plus/solve/blend_readings.hpp"

#include <algorithm>

#include "core/base/stopwatch.hpp"
#include "plus/constants.hpp"
#include "plus/epsilon.hpp"
#include "plus/linear_step.hpp"
#include "plus/ramp.hpp"
#include "plus/reading/conditions.hpp"
#include "plus/reading/observation.hpp"
#include "plus/reading/observe.hpp"
#include "plus/reading/readings.hpp"
#include "plus/schedule.hpp"
#include "plus/solve/preparation.hpp"
#include "plus/solve/solve.hpp"
#include "plus/surfaces/sharpen.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {
namespace {

/// The constants for this input, under the caller's switches.
Constants chosen_constants(const Observation& observation, const PlusOptions& options) {
  Constants constants = constants_for(conditions_of(observation, options.fast), options.scaling);
  constexpr double kLeastSmoothness = 1e-6;  // It is a divisor below.
  const auto smoothness = static_cast<float>(std::max(options.smoothness, kLeastSmoothness));
  constants.data_variance = {constants.data_variance.first * smoothness,
                             constants.data_variance.last * smoothness};
  constants.exact_noise /= smoothness;
  // Exact points in inverse depth: a plane's slope is then no estimate.
  if (observation.inversion && !observation.at_full_size()) constants.slope_gain = 1;
  // On clean samples that are enlarged up to 8 times, planes wider than the first gain under 1%.
  constexpr LinearStep kCoarseEnough{.zero_at = 8, .one_at = 12};
  constexpr LinearStep kNoisyEnough{.zero_at = 0.4F, .one_at = 0.8F};  // In levels.
  if (options.fast && !observation.at_full_size() && !observation.inversion)
    constants.plane_growth *=
        std::max(kNoisyEnough.at(observation.noise.sigma), kCoarseEnough.at(observation.spacing));
  if (!options.anneal) {
    for (Ramp* ramp : {&constants.outer, &constants.colour_power, &constants.floor,
                       &constants.delta, &constants.depth_power})
      ramp->first = ramp->last;
  }
  return constants;
}

/// Makes each pixel of the plain enlargement a sample, as RGIF does.
void fit_the_enlargement(const Prepared& input, Observation& observation, Constants& constants) {
  const auto copies = static_cast<float>(input.factor() * input.factor());
  constants.data_variance = {constants.data_variance.first * copies,
                             constants.data_variance.last * copies};
  constants.exact_noise = kEpsilon;  // An enlargement is never met exactly.
  observation.samples = observation.start;
  observation.confidence = input.problem.confidence;
  observation.sampling = Sampling::kArea;
}

/// The result under one reading, on that reading's scale.
cv::Mat solve_reading(const Prepared& input, Observation& observation, const PlusOptions& options,
                      Workspace& workspace) {
  // Where each pixel has a sample and the waves are levelled, the solve has little left to do.
  const float done =
      observation.at_full_size() ? observation.shared.weight * observation.dense() : 0;
  if (done == 1) return observation.samples;
  Constants constants = chosen_constants(observation, options);
  if (observation.samples.size() != workspace.shape.samples)
    fit_the_enlargement(input, observation, constants);
  cv::Mat solved = solve(observation, constants, schedule_of(options), workspace);
  if (done > 0) cv::addWeighted(solved, 1 - done, observation.samples, done, 0, solved);
  if (!observation.on_planes.empty())
    solved += observation.on_planes.mul(observation.start - solved);
  return solved;
}

}  // namespace

cv::Mat blend_readings(const Prepared& input, const PlusOptions& options, Workspace& workspace,
                       PlusSummary& summary) {
  const Schedule schedule = schedule_of(options);
  Stopwatch watch;
  workspace.load_guide(input.problem.guide);
  Readings readings = observe(input, workspace.graph.guide, schedule.patches, options);
  summary = summary_of(readings);
  workspace.phases.reading += watch.lap();
  cv::Mat result;
  for (Observation& observation : readings.all) {
    if (!result.empty()) workspace.load_guide(input.problem.guide);  // The last solve used it up.
    watch.lap();
    prepare_for_solve(observation, schedule, options, workspace);
    workspace.phases.samples += watch.lap();
    const cv::Mat levels =
        observation.levels(solve_reading(input, observation, options, workspace));
    if (result.empty()) {
      result = levels;
      if (observation.weight < 1) result *= observation.weight;
    } else {
      cv::scaleAdd(levels, observation.weight, result, result);
    }
  }
  return options.edges == Edges::kSharp ? sharpened(result) : result;
}

}  // namespace rgif::plus
