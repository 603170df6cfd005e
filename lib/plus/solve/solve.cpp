#include "plus/solve/solve.hpp"

#include "core/base/stopwatch.hpp"
#include "plus/solve/reweighting.hpp"
#include "plus/surfaces/plane_fit.hpp"

namespace rgif::plus {

cv::Mat solve(const Observation& observation, const Constants& constants, const Schedule& schedule,
              Workspace& workspace) {
  Stopwatch watch;
  reconstruct_edges(observation, constants, schedule, workspace);
  workspace.phases.edges += watch.lap();
  blend_planes(observation, constants, schedule.plane_scales, schedule.plane_overlap, workspace);
  workspace.data().meet(workspace.step, workspace.force, workspace.estimate);
  workspace.phases.planes += watch.lap();
  return workspace.estimate.view();
}

}  // namespace rgif::plus
