#include "plus/surfaces/plane_fit.hpp"

#include <algorithm>
#include <numbers>

#include "kernels/planes.hpp"
#include "plus/surfaces/plane_evidence.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::LocalPlane;

/// The windows of one size, and their planes.
struct Windows {
  Windows(int half_width, float overlap, cv::Size size)
      : radius(half_width),
        rows(cvCeil(overlap * size.height / radius)),
        columns(cvCeil(overlap * size.width / radius)),
        planes(std::size_t{1} * rows * columns) {
    for (int i = -radius - kBlock; i <= radius + kBlock; ++i) {
      position.push_back(static_cast<float>(i) / static_cast<float>(radius + 1));
      weight.push_back(std::max(0.0F, 1 - position.back() * position.back()));
    }
  }

  [[nodiscard]] kernels::Taper taper() const {
    return {&position[radius + kBlock], &weight[radius + kBlock], radius};
  }
  [[nodiscard]] LocalPlane* row(int index) { return &planes[std::size_t{1} * index * columns]; }

  int radius;
  int rows;
  int columns;
  std::vector<LocalPlane> planes;
  std::vector<float> position;
  std::vector<float> weight;
};

/// The k with 2^(k d^2) = exp(-d^2 / (2 width^2)).
float rate_for(float width) { return -0.5F * std::numbers::log2e_v<float> / (width * width); }

/// One weighted least-squares step, over the pixels whose pilot lies within `width` of the plane.
/// Returns the number of samples that it rests on, and the pilot's mean square distance from it.
std::pair<float, float> refit(const PlaneEvidence& evidence, const kernels::Taper& taper,
                              float width, LocalPlane& plane) {
  const int row_step = std::max(taper.radius / 6, 1);  // A dozen rows are enough for a plane.
  const kernels::PlaneMoments sum = kernels::plane_moments(
      plane, taper, row_step, rate_for(width), evidence.pilot, evidence.measured, evidence.trust);
  const float samples_per_sum = static_cast<float>(row_step) * evidence.samples_per_pixel;
  const float ridge = 0.02F / samples_per_sum;  // Keeps a sliver's plane level.
  const float total = sum.one + 1e-3F;
  const cv::Matx33d normal(total, sum.x, sum.y, sum.x, sum.xx + ridge, sum.xy, sum.y, sum.xy,
                           sum.yy + ridge);
  const cv::Vec3f change =
      normal.solve(cv::Vec3d(sum.e, sum.xe - ridge * plane.slope_x, sum.ye - ridge * plane.slope_y),
                   cv::DECOMP_LU);
  plane.level += change[0];
  plane.slope_x += change[1];
  plane.slope_y += change[2];
  return {sum.one * samples_per_sum, sum.dd / total};
}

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
  const cv::Size size = workspace.grid.size;
  std::vector<Windows> sizes;
  for (int scale = 0; scale < scales; ++scale) {
    Windows& windows = sizes.emplace_back(cvRound(constants.plane_radius) << scale, overlap, size);
    const auto prior = static_cast<float>(std::pow(constants.plane_growth, scale));
    parallel_for(windows.rows * windows.columns, [&](int index) {
      const int row = index / windows.columns;
      const cv::Point centre(
          cvFloor((index % windows.columns + 0.5) * size.width / windows.columns),
          cvFloor((row + 0.5) * size.height / windows.rows));
      windows.planes[index] = fit_plane(evidence, workspace.graph, constants, windows.taper(), centre);
      windows.planes[index].weight *= prior;
    });
  }

  const int width = workspace.grid.padded_width();
  const float low = seen.low;
  const float high = seen.high;
  parallel_for(size.height, [&](int y) {
    std::vector<float> change(width);
    std::vector<float> total(width, constants.plane_pilot);
    std::vector<float> rate(width);
    std::transform(
        evidence.unit.row(y), evidence.unit.row(y) + size.width, rate.begin(),
        [in_units = constants.plane_width](float unit) { return rate_for(in_units * unit); });
    for (Windows& windows : sizes) {
      for (int row = 0; row < windows.rows; ++row) {
        if (std::abs(windows.row(row)->centre.y - y) > windows.radius) continue;
        kernels::add_planes(windows.row(row), windows.columns, windows.taper(), rate.data(),
                            workspace.estimate, y, change.data(), total.data());
      }
    }
    float* estimate = workspace.estimate.row(y);
    for (int x = 0; x < size.width; ++x)
      estimate[x] = std::min(std::max(estimate[x] + change[x] / total[x], low), high);
  });
}

}  // namespace rgif::plus
