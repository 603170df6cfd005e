#include "plus/surfaces/plane_fit.hpp"

#include "plus/surfaces/plane_evidence.hpp"

namespace rgif::plus {
namespace {

using kernels::LocalPlane;

LocalPlane fit_plane(const PlaneEvidence& evidence, const kernels::EdgeGraph& graph,
                     const Constants& constants, const kernels::Taper& taper, cv::Point centre) {
  const auto at = [&](const Plane& map) { return map.row(centre.y)[centre.x]; };
  const auto half = static_cast<float>(taper.radius + 1);
  LocalPlane plane{centre, at(evidence.pilot), half * at(graph.slope_x), half * at(graph.slope_y)};
  const float unit = at(evidence.unit);
  const float width = constants.plane_tolerance * unit;
  refit(evidence, taper, 1.4F * width, plane);  // More tolerant: it knows less of the slope yet.
  const auto [samples, misfit] = refit(evidence, taper, width, plane);
  // More samples mean less variance; a pilot that strays from the plane means bias.
  const float doubt = 1 + misfit / (constants.plane_misfit * unit * unit);
  plane.weight = samples / (doubt * doubt * std::sqrt(doubt));
  return plane;
}

}  // namespace

void blend_planes(const Observation& seen, const Constants& constants, int scales, float overlap,
                  Workspace& workspace) {
  if (scales == 0) return;
  const PlaneEvidence evidence = gather_evidence(seen, constants, workspace);
  std::vector<Windows> sizes;
  for (int scale = 0; scale < scales; ++scale) {
    Windows& windows =
        sizes.emplace_back(cvRound(constants.plane_radius) << scale, overlap, workspace.grid.size);
    const auto prior = static_cast<float>(std::pow(constants.plane_growth, scale));
    windows.fit_each([&](cv::Point centre) {
      LocalPlane plane = fit_plane(evidence, workspace.graph, constants, windows.taper(), centre);
      plane.weight *= prior;
      return plane;
    });
  }
  blend_windows(sizes, evidence.unit,
                {constants.plane_width, constants.plane_pilot, seen.low, seen.high},
                workspace.estimate);
}

}  // namespace rgif::plus
