#pragma once

#include "rgif/plus.hpp"

namespace rgif::plus {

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
  int wave_scales;       ///< Window sizes against shared noise.
  float widest_waves;    ///< The greatest of their radii, in correlation lengths.
};

inline constexpr Schedule kFullSchedule{.steps = 7,
                                        .iterations = 5,
                                        .slope_updates = 2,
                                        .directions = 4,
                                        .plane_scales = 4,
                                        .plane_overlap = 2,
                                        .patches = 2400,
                                        .votes = 3,
                                        .voters = 48,
                                        .drop_mismatches = true,
                                        .wave_scales = 5,
                                        .widest_waves = 15};
inline constexpr Schedule kFastSchedule{.steps = 3,
                                        .iterations = 3,
                                        .slope_updates = 1,
                                        .directions = 2,
                                        .plane_scales = 2,
                                        .plane_overlap = 1,
                                        .patches = 1200,
                                        .votes = 1,
                                        .voters = 16,
                                        .drop_mismatches = false,
                                        .wave_scales = 4,
                                        .widest_waves = 13};

/// One of those two, with as many window sizes as the options allow.
Schedule schedule_of(const PlusOptions& options);

}  // namespace rgif::plus
