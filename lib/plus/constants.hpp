#pragma once

#include <map>
#include <string>
#include <vector>

#include "plus/fitted_table.hpp"
#include "plus/ramp.hpp"

namespace rgif::plus {

/// The model's constants for one input. Depths and colours are in levels of 0..255.
struct Constants {
  // The edges: w = ring * (floor + (1 + colour)^-p) * (1 + x + cut_off x^2)^-q.
  float reach;           ///< Radius of the outermost ring, in pixels.
  Ramp outer;            ///< Weight of the outermost ring against the innermost.
  float middle;          ///< A further factor on the rings between.
  float luma;            ///< Difference at which an edge begins to weaken.
  float chroma;          ///< The same for the two chromas.
  Ramp colour_power;     ///< p
  Ramp floor;            ///< What is left of an edge across any change of colour.
  Ramp delta;            ///< x = (depth difference / delta)^2
  float delta_noise;     ///< Times the local noise, added to delta.
  Ramp depth_power;      ///< q: 0.5 is total variation.
  float cut_off;         ///< Lets large jumps go altogether, in the last steps.
  float point_emphasis;  ///< Factor on a point sample's edges, for each pixel that it stands for.
  float slope_gain;      ///< Share of the local slope that the edges expect.
  float slope_scale;     ///< Slope, in levels a pixel, above which a step may be a jump.
  float slope_decay;     ///< How soon a slope dies away in a hole.

  // The samples.
  Ramp data_variance;  ///< Weight of smoothness against samples of unit noise.
  float least_noise;   ///< Assumed even in clean samples.
  float exact_noise;   ///< Samples with less noise are met exactly in the end.

  // The iteration.
  float ramp_power;         ///< Progress is (step / last step)^ramp_power.
  float colour_ramp_power;  ///< The same for p.
  float step_length;        ///< In Jacobi steps.
  float momentum_loss;      ///< The momentum is 1 / (1 + momentum_loss).

  // The planes. Distances from a plane are in fifths of the noise, taken with `plane_noise`.
  float plane_radius;     ///< Of the smallest window, in pixels.
  float plane_noise;      ///< Stands for what planes cannot explain.
  float plane_tolerance;  ///< Distance within which a pixel helps to fit a plane.
  float plane_width;      ///< Distance within which a plane moves a pixel.
  float plane_misfit;     ///< Mean square distance at which a plane begins to count less.
  float plane_mixing;     ///< Variance within a cell at which its sample begins to count less.
  float plane_pilot;      ///< Weight of the pixel's own value, in samples.
  float plane_growth;     ///< Weight of each window size against the one before.
};

/// The margin of every plane, in pixels. No edge and no vote reaches farther.
inline constexpr int kMaxReach = 30;

/// Each constant is its base value times factor^condition, over the conditions that it depends on.
/// `scaling` multiplies any of those numbers, by the names of `plus_number_names`.
Constants constants_for(const Conditions& conditions, const std::map<std::string, double>& scaling);

/// A constant, as the fitted table knows it.
struct ConstantKey {
  const char* name;  ///< As users set it, which is not always the member's name.
  float* value;
  double low = 1e-5;  ///< Outside these two the iteration is unstable, or the constant meaningless.
  double high = 1e5;
};

/// One entry for each member of `of`.
std::vector<ConstantKey> keys_of(Constants& of);

}  // namespace rgif::plus
