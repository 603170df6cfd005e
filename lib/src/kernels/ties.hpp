#pragma once

#include "rgif/plane.hpp"
#include "rgif/window.hpp"

/// The smoothness term of rgif-plus: sum over ties of w_ij (u_j - u_i - slope . offset)^2.
/// Every kernel writes its own row alone, so rows run in any order on any thread.
namespace rgif::kernels {

/// Ties come in groups of four, one group to a sweep of a row: more would read more rows at once
/// than a CPU prefetches.
inline constexpr int kTieGroup = 4;
inline constexpr int kMaxTies = 16;

/// Each pixel's ties to its forward neighbours, and what they are weighed by. One grid serves all.
struct Ties {
  Window offsets;
  Planes weights;  ///< Each word holds two ties' weights, as bfloat16.
  Planes guide;    ///< One or three, scaled so that the colour distance is their sum of squares.
  Plane slope_x;
  Plane slope_y;
  Plane noise;     ///< The samples' standard deviation nearby.
  Plane emphasis;  ///< A factor on all of a pixel's ties; 0 outside the image.
};

/// w = offset.weight * (floor + (1 + colour)^-p) * (1 + x + release x^2)^-q, with
/// x = (difference / delta)^2.
struct TieShape {
  float delta;
  float delta_noise;  ///< Times the local noise, added to `delta`.
  float depth_power;  ///< q
  float release;
  float colour_power;  ///< p
  float colour_floor;
};

void weigh_ties(Ties& ties, const TieShape& shape, const Plane& estimate, int y);

/// Sets `step = length / (sum_j w_ij + damping)`, and `force` to the slopes' pull.
void sum_ties(const Ties& ties, int y, float length, float damping, float* step, float* force);

/// One heavy-ball step. `other` comes as the estimate before `estimate`, and leaves as the next:
/// u + momentum (u - other) + step (force + sum_j w_ij (u_j - u_i)).
void relax(const Ties& ties, int y, float momentum, const float* step, const float* force,
           const float* estimate, float* other);

struct GainScales {
  float overshoot;
  float coverage;  ///< Times `steps`, how far a unit multiplier moves its own sample.
  float slack;
};

/// `slack = scales.slack * noise_slack` and `gain = overshoot / (slack + coverage * steps)`, or 0
/// without confidence. The multiplier is scaled as the gain is: where the ties have weakened, the
/// old one would throw the pixels too far.
void set_gains(int width, GainScales scales, const float* steps, const float* confidence,
               const float* noise_slack, float* slack, float* gain, float* multiplier);

/// `change = gain * (samples - change - slack * multiplier)`, which is added to `multiplier`.
void update_multipliers(int width, const float* samples, const float* gain, const float* slack,
                        float* multiplier, float* change);

/// `force += pull`, and `estimate += step * pull` within `low` and `high`.
void apply_pull(int width, const float* pull, const float* step, float low, float high,
                float* force, float* estimate);

}  // namespace rgif::kernels
