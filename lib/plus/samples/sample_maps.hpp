#pragma once

#include <algorithm>

#include "plus/samples/seeds.hpp"
#include "rgif/plane.hpp"

namespace rgif::plus {

/// What the steps of the samples' stage work on. All has the samples' size.
struct SampleMaps {
  SeedGrid seeds;
  const Planes* guide = nullptr;  ///< In levels.
  /// The same, without a projector's dots, which say nothing of what lies in a hole.
  const Planes* surface_colours = nullptr;
  float contrast = 0;   ///< The deviation of their luma, over the whole picture.
  float tolerance = 0;  ///< Depths within this are on one surface.
  Plane depth;          ///< The samples, as the steps so far have left them.
  Plane filled;         ///< How far each pixel is a value of `fill_from_planes`, from 0 to 1.
  Plane trust;          ///< The weight of each in a vote or a fit.
  Plane scratch;

  /// A difference of colour that suits an ordinary picture, narrowed for a dim one as far as a
  /// picture's noise allows.
  [[nodiscard]] float for_contrast(float levels) const {
    constexpr float kOrdinaryContrast = 40;
    constexpr float kPictureNoise = 4;
    return std::clamp(levels * contrast / kOrdinaryContrast, kPictureNoise, levels);
  }
};

}  // namespace rgif::plus
