#include "plus/solve/reconstruction.hpp"

#include <algorithm>

#include "plus/solve/slopes.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Four rings of neighbours, from next door out to the reach: a wide stencil for few weights. The
/// outer rings turn from step to step, so that over the steps they see every direction. Weights are
/// scaled so that cutting along an edge costs the same at any reach.
Window ring_offsets(const Constants& constants, int directions, double outer, int steps_left) {
  constexpr double kInnermost = 1.2;  // Rounds to the eight nearest pixels.
  constexpr double kCrowding = 0.75;  // Below 1, the rings lie farther out than in even ratios.
  constexpr double kTurn = 0.38;      // The golden section, of the angle between two directions.
  Window offsets;
  float cut = 0;
  for (int ring = 0; ring < kRings; ++ring) {
    const double out = ring / (kRings - 1.0);
    const double distance =
        kInnermost * std::pow(constants.reach / kInnermost, std::pow(out, kCrowding));
    const double turn = ring == 0 ? 0 : std::fmod(0.5 * ring + kTurn * steps_left, 1.0);
    const auto weight =
        static_cast<float>(std::pow(outer, out) * std::pow(constants.middle, 4 * out * (1 - out)));
    for (int direction = 0; direction < directions; ++direction) {
      const double angle = (direction + turn) * CV_PI / directions;
      offsets.push_back(
          {cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle)), weight});
      cut += weight * static_cast<float>(std::hypot(offsets.back().dx, offsets.back().dy));
    }
  }
  for (Offset& edge : offsets) edge.weight /= cut;
  // Edges into one row then share a word of weights, and their cache lines.
  std::stable_sort(offsets.begin(), offsets.end(),
                   [](const Offset& a, const Offset& b) { return a.dy < b.dy; });
  return offsets;
}

void begin(const Observation& seen, const Constants& constants, Workspace& workspace) {
  workspace.scale_guide(constants.luma, constants.chroma);
  workspace.set_sampling(seen.sampling);
  workspace.data().reset(seen, constants);
  // A lone pixel cannot hold a surface: it would be met by a spike. Stronger edges let it.
  const float point_emphasis =
      seen.is_of_points() ? constants.point_emphasis * (seen.spacing * seen.spacing - 1) : 0;
  const int width = workspace.grid.size.width;
  const int padding = workspace.grid.padded_width() - width;
  parallel_for(workspace.grid.size.height, [&](int y) {
    for (Plane* plane : {&workspace.estimate, &workspace.previous})
      std::fill_n(std::copy_n(seen.start.ptr<float>(y), width, plane->row(y)), padding, 0.0F);
    float* emphasis = workspace.graph.emphasis.row(y);
    workspace.data().confidence_row(y, emphasis);
    for (int x = 0; x < width; ++x) emphasis[x] = 1 + point_emphasis * emphasis[x];
  });
}

/// Weighs the edges at the estimate, and sets each pixel's step and the forces that stay fixed.
void reweight(const Constants& constants, float time, Workspace& workspace) {
  const float progress = std::pow(time, constants.ramp_power);
  constexpr float kFirstCutOff = 0.01F;  // Of the last: early on, no edge may set.
  const kernels::WeightShape shape{
      constants.delta.at(progress),
      constants.delta_noise,
      constants.depth_power.at(progress),
      constants.cut_off * Ramp{kFirstCutOff, 1}.at(time),
      constants.colour_power.at(std::pow(time, constants.colour_ramp_power)),
      constants.floor.at(progress)};
  constexpr float kDamping =
      0.002F;  // Of whole edges: bounds the step of a pixel that has lost all.
  float damping = 0;
  for (const Offset& edge : workspace.graph.offsets) damping += kDamping * edge.weight;

  const int height = workspace.grid.size.height;
  parallel_for(height,
               [&](int y) { kernels::weigh_edges(workspace.graph, shape, workspace.estimate, y); });
  const auto sum = [&](int y) {
    kernels::sum_edges(workspace.graph, y, constants.step_length, damping, workspace.step.row(y),
                       workspace.force.row(y));
  };
  workspace.data().adapt(sum, workspace.step, constants.data_variance.at(progress),
                         workspace.force);
}

}  // namespace

void reconstruct_edges(const Observation& seen, const Constants& constants,
                       const Schedule& schedule, Workspace& workspace) {
  begin(seen, constants, workspace);
  const float momentum = 1 / (1 + constants.momentum_loss);
  for (int step = 0; step < schedule.steps; ++step) {
    if (step * schedule.slope_updates % schedule.steps < schedule.slope_updates)
      measure_slopes(workspace.estimate, seen, constants, workspace.graph);
    const float time = static_cast<float>(step) / static_cast<float>(schedule.steps - 1);
    workspace.graph.offsets = ring_offsets(constants, schedule.directions,
                                           constants.outer.at(std::pow(time, constants.ramp_power)),
                                           schedule.steps - 1 - step);
    reweight(constants, time, workspace);
    for (int iteration = 0; iteration < schedule.iterations; ++iteration) {
      const auto relax = [&](int y) {
        kernels::relax(workspace.graph, y, momentum, workspace.step.row(y), workspace.force.row(y),
                       workspace.estimate.row(y), workspace.previous.row(y));
      };
      workspace.data().pull(relax, workspace.step, workspace.force, workspace.previous);
      std::swap(workspace.estimate, workspace.previous);
    }
  }
}

}  // namespace rgif::plus
