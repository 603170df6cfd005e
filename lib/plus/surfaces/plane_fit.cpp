#include "plus/surfaces/plane_fit.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/prepare/map_rows.hpp"
#include "plus/epsilon.hpp"
#include "plus/kernels/edge_weights.hpp"
#include "plus/kernels/planes.hpp"
#include "plus/solve/cells.hpp"
#include "plus/surfaces/windows.hpp"
#include "rgif/plane.hpp"

namespace rgif::plus {
namespace {

using kernels::LocalPlane;

/// The fitted distances from a plane are in fifths of the noise.
constexpr float kUnitPerNoise = 0.2F;
/// In cells: enough to reach an empty cell from its neighbours.
constexpr double kPoolingSigma = 0.7;
/// The first fit knows less of the slope, so it tolerates more.
constexpr float kFirstFitWidening = 1.4F;

/// The pilot is the workspace's estimate. The rest overwrite its scratch planes and its noise.
kernels::PlaneEvidence gather_evidence(const Observation& observation, const Constants& constants,
                                       Workspace& workspace) {
  const cv::Size size = workspace.grid.size;
  Plane& unit = workspace.graph.noise;
  const float floor = constants.plane_noise * constants.plane_noise;
  const cv::Mat pilot = workspace.estimate.view();
  map_rows(unit.view(), unit.view(), unit.view(), [floor](float noise, float) {
    return kUnitPerNoise * std::sqrt(noise * noise + floor);
  });
  map_rows(pilot, pilot, workspace.step.view(), std::multiplies());

  // Scattered samples are pooled in cells of half their spacing, and blurred to close the gaps.
  const cv::Mat confidence = workspace.data().confidence().view();
  cv::Mat misfit = workspace.data().sampler().sample(pilot);
  map_rows(observation.samples, misfit, misfit, std::minus());
  map_rows(confidence, misfit, misfit, std::multiplies());
  const cv::Size cells =
      cells_of(observation.samples.size(), std::max(1.0F, observation.scatter / 2));
  const auto pooled = [&](const cv::Mat& samples) {
    cv::Mat means = cell_means(samples, cells) * (observation.scatter * observation.scatter);
    if (observation.scatter > kScattered) cv::GaussianBlur(means, means, {}, kPoolingSigma);
    return means;
  };
  const cv::Mat weight = pooled(confidence);
  enlarge(pooled(misfit), workspace.previous);
  enlarge(weight, workspace.force);
  map_rows(workspace.previous.view(), workspace.force.view(), workspace.previous.view(),
           [](float sum, float total) { return sum / (total + kEpsilon); });
  map_rows(pilot, workspace.previous.view(), workspace.previous.view(), std::plus());

  // A sample counts less where the pilot varies within its cell, since it then mixes two surfaces.
  cv::Mat mixing = cell_means(workspace.step.view(), cells);
  map_rows(mixing, cell_means(pilot, cells), mixing,
           [](float square, float mean) { return std::max(square - mean * mean, 0.0F); });
  map_rows(mixing, cell_means(unit.view(), cells), mixing,
           [half = constants.plane_mixing](float variance, float scale) {
             return variance / (half * scale * scale);
           });
  map_rows(weight, mixing, mixing, [](float own, float mixed) { return own / (1 + mixed); });
  enlarge(mixing, workspace.step);
  // The kernels read whole vectors, so the trust must be 0 past the last column.
  for (int y = 0; y < size.height; ++y)
    std::fill(workspace.step.row(y) + size.width,
              workspace.step.row(y) + workspace.grid.padded_width(), 0.0F);
  return {workspace.estimate, workspace.previous, workspace.step, unit,
          1 / (observation.spacing * observation.spacing)};
}

LocalPlane fit_plane(const kernels::PlaneEvidence& evidence, const kernels::EdgeGraph& graph,
                     const Constants& constants, const kernels::Taper& taper, cv::Point centre) {
  const auto at = [&](const Plane& map) { return map.row(centre.y)[centre.x]; };
  const auto half = static_cast<float>(taper.radius + 1);
  LocalPlane plane{centre, at(evidence.pilot), half * at(graph.slope_x), half * at(graph.slope_y)};
  const float unit = at(evidence.unit);
  const float width = constants.plane_tolerance * unit;
  refit(evidence, taper, kFirstFitWidening * width, plane);
  const auto [samples, misfit] = refit(evidence, taper, width, plane);
  // More samples mean less variance; a pilot that strays from the plane means bias.
  const float bias = 1 + misfit / (constants.plane_misfit * unit * unit);
  plane.weight = samples / (bias * bias * std::sqrt(bias));
  return plane;
}

}  // namespace

void blend_planes(const Observation& observation, const Constants& constants, int scales,
                  float overlap, Workspace& workspace) {
  if (scales == 0) return;
  const kernels::PlaneEvidence evidence = gather_evidence(observation, constants, workspace);
  std::vector<Windows> sizes;
  for (int scale = 0; scale < scales; ++scale) {
    const auto prior = static_cast<float>(std::pow(constants.plane_growth, scale));
    if (prior == 0) break;
    Windows& windows =
        sizes.emplace_back(cvRound(constants.plane_radius) << scale, overlap, workspace.grid.size);
    windows.fit_each([&](cv::Point centre) {
      LocalPlane plane = fit_plane(evidence, workspace.graph, constants, windows.taper(), centre);
      plane.weight *= prior;
      return plane;
    });
  }
  blend_windows(sizes, evidence.unit,
                {constants.plane_width, constants.plane_pilot, observation.low, observation.high},
                workspace.estimate);
}

}  // namespace rgif::plus
