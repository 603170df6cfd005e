#pragma once

namespace rgif::plus {

/// Noise that neighbouring samples share: a stereo camera's waves, or the terraces of rounding.
struct SharedNoise {
  float sigma = 0;
  float length = 0;  ///< The mean lag at which it appears, in cells of the samples' grid.
  float weight = 0;  ///< From 0 if it is in doubt or drowned in white noise, to 1.
};

}  // namespace rgif::plus
