#include "plus/findings.hpp"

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
  return summary_of(observe(part, workspace.graph.guide, schedule_of(options).patches, options));
}

}  // namespace rgif::plus
