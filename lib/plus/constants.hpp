#pragma once

#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace rgif::plus {

/// A value that moves geometrically over the reweighting steps.
struct Ramp {
  float first;
  float last;

  /// `progress` runs from 0 to 1.
  [[nodiscard]] float at(float progress) const { return first * std::pow(last / first, progress); }
};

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
  float slope_decay;     ///< How soon a slope fades in a hole.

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

/// What the constants depend on, by the names of the columns in fitted.cpp.
using Conditions = std::map<std::string, float>;

/// How much work is done.
struct Schedule {
  int steps;          ///< Reweightings.
  int iterations;     ///< In each.
  int slope_updates;  ///< How often the slopes are measured.
  int directions;     ///< Forward edges in each of the four rings.
  int plane_scales;
  float plane_overlap;   ///< Windows a radius.
  int patches;           ///< For telling the noise and the guide's worth.
  int votes;             ///< Passes in which neighbours outvote a wrong sample.
  int voters;            ///< In each.
  bool drop_mismatches;  ///< Before that, and then the seeds are planted anew.
  int hole_votes;        ///< Wider passes in filled holes alone, where the others are too few.
  int wave_scales;       ///< Window sizes against shared noise.
};
inline constexpr Schedule kFullSchedule{7, 5, 2, 4, 4, 2, 2400, 3, 48, true, 0, 5};
inline constexpr Schedule kFastSchedule{3, 3, 1, 2, 2, 1, 1200, 1, 16, false, 2, 4};

inline constexpr int kRings = 4;
inline constexpr int kMaxReach = 30;

/// Each constant is its base value times factor^condition, over the conditions that it depends on.
/// `scaling` multiplies any of those numbers, by the names of `plus_number_names`.
Constants constants_for(const Conditions& conditions, const std::map<std::string, double>& scaling);

// The numbers behind the constants. `make fit` searches them, and writes fitted.cpp.

/// A row for each constant: its base value, and the factor on it for each unit of each condition,
/// or a dash. The columns come in several blocks, each under a heading of its own.
extern const char* const kFittedText;

struct FittedTable {
  std::vector<std::string> columns;  ///< "base", and the conditions.
  /// By the constant's key: the index of each column without a dash, and its number.
  std::map<std::string, std::map<std::size_t, double>> rows;
};
const FittedTable& fitted_table();

struct Key {
  const char* name;  ///< As users set it, which is not always the member's name.
  float* value;
  double low = 1e-5;  ///< Outside these two the iteration is unstable, or the constant meaningless.
  double high = 1e5;
};

/// One entry for each member of `of`.
std::vector<Key> keys_of(Constants& of);

}  // namespace rgif::plus
