#include "plus/solve/reweighting.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <opencv2/core.hpp>
#include <utility>

#include "plus/kernels/edge_weights.hpp"
#include "plus/ramp.hpp"
#include "plus/solve/rings.hpp"
#include "plus/solve/slopes.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "rgif/window.hpp"

namespace rgif::plus {
namespace {

/// Loads the first estimate and the samples, and scales the guide to the edge weights' units.
void load_problem(const Observation& observation, const Constants& constants,
                  Workspace& workspace) {
  workspace.set_sampling(observation.sampling);
  workspace.data().reset(observation, constants);
  // A lone pixel cannot hold a surface: it would be met by a spike. Stronger edges let it.
  const float point_emphasis =
      observation.is_of_points()
          ? constants.point_emphasis * (observation.spacing * observation.spacing - 1)
          : 0;
  const int width = workspace.grid.size.width;
  const int padding = workspace.grid.padded_width() - width;
  parallel_for(workspace.grid.size.height, [&](int y) {
    for (Plane* plane : {&workspace.estimate, &workspace.previous})
      std::fill_n(std::copy_n(observation.start.ptr<float>(y), width, plane->row(y)), padding,
                  0.0F);
    for (std::size_t c = 0; c < workspace.graph.guide.size(); ++c) {
      float* colours = workspace.graph.guide[c].row(y);
      const float scale = 1 / (c == 0 ? constants.luma : constants.chroma);
      std::transform(colours, colours + width, colours,
                     [scale](float level) { return scale * level; });
    }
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
      .delta = constants.delta.at(progress),
      .delta_noise = constants.delta_noise,
      .depth_power = constants.depth_power.at(progress),
      .cut_off = constants.cut_off * Ramp{kFirstCutOff, 1}.at(time),
      .colour_power = constants.colour_power.at(std::pow(time, constants.colour_ramp_power)),
      .colour_floor = constants.floor.at(progress)};
  // A share of the edges' full weight. It bounds the step of a pixel that has lost all of them.
  constexpr float kDamping = 0.002F;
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

void reconstruct_edges(const Observation& observation, const Constants& constants,
                       const Schedule& schedule, Workspace& workspace) {
  load_problem(observation, constants, workspace);
  const float momentum = 1 / (1 + constants.momentum_loss);
  for (int step = 0; step < schedule.steps; ++step) {
    // The updates are spread evenly over the steps, from the first on.
    if (step * schedule.slope_updates % schedule.steps < schedule.slope_updates)
      measure_slopes(workspace.estimate, observation, constants, workspace.graph);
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
