#include "plus/solve/solve.hpp"

#include "plus/surfaces/plane_fit.hpp"
#include "plus/solve/reconstruction.hpp"

namespace rgif::plus {

cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Workspace& workspace) {
  reconstruct_edges(seen, constants, schedule, workspace);
  blend_planes(seen, constants, schedule.plane_scales, schedule.plane_overlap, workspace);
  workspace.data().meet(workspace.step, workspace.force, workspace.estimate);
  return workspace.estimate.view();
}

}  // namespace rgif::plus
