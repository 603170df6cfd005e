#include "plus/reconstruction.hpp"

#include <algorithm>

#include "plus/survey.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Four rings of neighbours, from next door out to the reach: a wide stencil for few weights. The
/// outer rings turn from step to step, so that over the steps they see every direction. Weights are
/// scaled so that cutting along an edge costs the same at any reach.
Window ring_ties(const Constants& constants, int directions, double outer, int steps_left) {
  constexpr double kInnermost = 1.2;  // Rounds to the eight nearest pixels.
  constexpr double kCrowding = 0.75;  // Below 1, the rings lie farther out than in even ratios.
  constexpr double kTurn = 0.38;      // The golden section, of the angle between two directions.
  Window ties;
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
      ties.push_back(
          {cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle)), weight});
      cut += weight * static_cast<float>(std::hypot(ties.back().dx, ties.back().dy));
    }
  }
  for (Offset& tie : ties) tie.weight /= cut;
  // Ties into one row then share a word of weights, and their cache lines.
  std::stable_sort(ties.begin(), ties.end(),
                   [](const Offset& a, const Offset& b) { return a.dy < b.dy; });
  return ties;
}

void begin(const Observation& seen, const Constants& constants, Canvas& canvas) {
  canvas.scale_guide(constants.luma, constants.chroma);
  canvas.set_sampling(seen.sampling);
  canvas.data().reset(seen, constants);
  // A lone pixel cannot hold a surface: it would be met by a spike. Stronger ties let it.
  const float grip =
      seen.sampling == Sampling::kPoint ? constants.grip * (seen.spacing * seen.spacing - 1) : 0;
  const int width = canvas.grid.size.width;
  const int padding = canvas.grid.padded_width() - width;
  parallel_for(canvas.grid.size.height, [&](int y) {
    for (Plane* plane : {&canvas.estimate, &canvas.previous})
      std::fill_n(std::copy_n(seen.start.ptr<float>(y), width, plane->row(y)), padding, 0.0F);
    float* emphasis = canvas.ties.emphasis.row(y);
    canvas.data().confidence_row(y, emphasis);
    for (int x = 0; x < width; ++x) emphasis[x] = 1 + grip * emphasis[x];
  });
}

/// Weighs the ties at the estimate, and sets each pixel's step and the forces that stay fixed.
void reweight(const Constants& constants, float time, Canvas& canvas) {
  const float progress = std::pow(time, constants.pace);
  constexpr float kFirstRelease = 0.01F;  // Of the last: early on, no edge may set.
  const kernels::TieShape shape{constants.delta.at(progress),
                                constants.delta_noise,
                                constants.depth_power.at(progress),
                                constants.release * Ramp{kFirstRelease, 1}.at(time),
                                constants.colour_power.at(std::pow(time, constants.colour_pace)),
                                constants.floor.at(progress)};
  constexpr float kDamping =
      0.002F;  // Of whole ties: bounds the step of a pixel that has lost all.
  float damping = 0;
  for (const Offset& tie : canvas.ties.offsets) damping += kDamping * tie.weight;

  const int height = canvas.grid.size.height;
  parallel_for(height, [&](int y) { kernels::weigh_ties(canvas.ties, shape, canvas.estimate, y); });
  const auto sum = [&](int y) {
    kernels::sum_ties(canvas.ties, y, constants.step_length, damping, canvas.step.row(y),
                      canvas.force.row(y));
  };
  canvas.data().adapt(sum, canvas.step, constants.slack.at(progress), canvas.force);
}

}  // namespace

void reconstruct_edges(const Observation& seen, const Constants& constants,
                       const Schedule& schedule, Canvas& canvas) {
  begin(seen, constants, canvas);
  const float momentum = 1 / (1 + constants.friction);
  for (int step = 0; step < schedule.steps; ++step) {
    if (step * schedule.surveys % schedule.steps < schedule.surveys)
      survey(canvas.estimate, seen, constants, canvas.ties);
    const float time = static_cast<float>(step) / static_cast<float>(schedule.steps - 1);
    canvas.ties.offsets =
        ring_ties(constants, schedule.directions,
                  constants.outer.at(std::pow(time, constants.pace)), schedule.steps - 1 - step);
    reweight(constants, time, canvas);
    for (int iteration = 0; iteration < schedule.iterations; ++iteration) {
      const auto relax = [&](int y) {
        kernels::relax(canvas.ties, y, momentum, canvas.step.row(y), canvas.force.row(y),
                       canvas.estimate.row(y), canvas.previous.row(y));
      };
      canvas.data().pull(relax, canvas.step, canvas.force, canvas.previous);
      std::swap(canvas.estimate, canvas.previous);
    }
  }
}

}  // namespace rgif::plus
