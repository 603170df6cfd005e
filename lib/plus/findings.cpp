#include "plus/findings.hpp"

#include "plus/reading/observation.hpp"
#include "plus/reading/observe.hpp"
#include "plus/reading/readings.hpp"
#include "plus/schedule.hpp"
#include "plus/solve/layers.hpp"
#include "plus/solve/row_band.hpp"
#include "plus/solve/workspace.hpp"
#include "rgif/problem.hpp"

namespace rgif::plus {

PlusSummary findings_of(const Prepared& input, const PlusOptions& options) {
  const Prepared part = rows_of(input, rows_to_solve(input, options));
  if (background_threshold(part)) return PlusUpsampler(options).run(input).summary;
  const Problem& problem = part.problem;
  Workspace workspace({.pixels = problem.target.size(),
                       .samples = part.samples.size(),
                       .edges = 0,
                       .guide_channels = problem.guide.channels()});
  workspace.load_guide(problem.guide);
  Readings readings = observe(part, workspace.graph.guide, schedule_of(options).patches, options);
  PlusSummary summary = summary_of(readings);
  Observation& observation = readings.all.front();
  if (observation.may_need_cleaning())
    workspace.sample_stage().judge(observation, workspace.graph.guide);
  summary.outliers = observation.outliers.value_or(0);
  return summary;
}

}  // namespace rgif::plus
