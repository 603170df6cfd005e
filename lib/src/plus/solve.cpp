#include "plus/solve.hpp"

#include "plus/plane_fit.hpp"
#include "plus/reconstruction.hpp"

namespace rgif::plus {

cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Canvas& canvas) {
  reconstruct_edges(seen, constants, schedule, canvas);
  blend_planes(seen, constants, schedule.plane_scales, schedule.plane_overlap, canvas);
  canvas.data().meet(canvas.step, canvas.force, canvas.estimate);
  return canvas.estimate.view();
}

}  // namespace rgif::plus
