#pragma once

#include "plus/samples/seeds.hpp"
#include "rgif/plane.hpp"

namespace rgif::plus {

/// What the steps of the samples' stage work on. All has the samples' size.
struct SampleMaps {
  SeedGrid seeds;
  const Planes* guide = nullptr;  ///< In levels.
  float tolerance = 0;            ///< Depths within this are on one surface.
  Plane depth;                    ///< The samples, as the steps so far have left them.
  Plane filled;  ///< How far each pixel is a value of `fill_from_planes`, from 0 to 1.
  Plane trust;   ///< The weight of each in a vote or a fit.
  Plane scratch;
};

}  // namespace rgif::plus
