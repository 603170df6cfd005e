#pragma once

#include "rgif/plane.hpp"
#include "rgif/window.hpp"

/// The smoothness term of rgif-plus: sum over edges of w_ij (u_j - u_i - slope . offset)^2.
/// Every kernel writes its own row alone, so rows run in any order on any thread.
namespace rgif::kernels {

/// Edges come in groups of four, one group to a sweep of a row: more would read more rows at once
/// than a CPU prefetches.
inline constexpr int kEdgeGroup = 4;
inline constexpr int kMaxEdges = 16;  ///< Forward ones of each pixel.

/// Each pixel's edges to its forward neighbours, and what they are weighed by. One grid serves all.
struct EdgeGraph {
  Window offsets;
  Planes weights;  ///< Each word holds two edges' weights, as bfloat16.
  Planes guide;    ///< One or three, scaled so that the colour distance is their sum of squares.
  Plane slope_x;
  Plane slope_y;
  Plane noise;     ///< The samples' standard deviation nearby.
  Plane emphasis;  ///< A factor on all of a pixel's edges; 0 outside the image.
};

/// w = offset.weight * (floor + (1 + colour)^-p) * (1 + x + cut_off x^2)^-q, with
/// x = (difference / delta)^2.
struct WeightShape {
  float delta;
  float delta_noise;  ///< Times the local noise, added to `delta`.
  float depth_power;  ///< q
  float cut_off;
  float colour_power;  ///< p
  float colour_floor;
};

/// Sets the weights of the forward edges of row `y`.
void weigh_edges(EdgeGraph& graph, const WeightShape& shape, const Plane& estimate, int y);

/// Sets `step = length / (sum_j w_ij + damping)`, and `force` to the slopes' pull.
void sum_edges(const EdgeGraph& graph, int y, float length, float damping, float* step,
               float* force);

/// One heavy-ball step. `other` comes as the estimate before `estimate`, and leaves as the next:
/// u + momentum (u - other) + step (force + sum_j w_ij (u_j - u_i)).
void relax(const EdgeGraph& graph, int y, float momentum, const float* step, const float* force,
           const float* estimate, float* other);

struct GainScales {
  float overshoot;  ///< The factor of over-relaxation.
  float coverage;   ///< Times `steps`, how far a unit multiplier moves its own sample.
  float variance;
};

/// `variance = scales.variance * noise_variance` and `gain = overshoot / (variance + coverage *
/// steps)`, or 0 without confidence. The multiplier is scaled as the gain is: where the edges have
/// weakened, the old one would throw the pixels too far.
void set_gains(int width, GainScales scales, const float* steps, const float* confidence,
               const float* noise_variance, float* variance, float* gain, float* multiplier);

/// `change = gain * (samples - change - variance * multiplier)`, which is added to `multiplier`.
void update_multipliers(int width, const float* samples, const float* gain, const float* variance,
                        float* multiplier, float* change);

/// `force += pull`, and `estimate += step * pull` within `low` and `high`.
void apply_pull(int width, const float* pull, const float* step, float low, float high,
                float* force, float* estimate);

}  // namespace rgif::kernels
