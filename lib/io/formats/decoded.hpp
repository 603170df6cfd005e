#pragma once

#include <opencv2/core.hpp>

#include "rgif/image_io.hpp"

namespace rgif {

/// What a decoder found, before the rules that all formats share. Colour is BGR.
struct Decoded : ImageFile {
  cv::Mat palette;   ///< 256 x 1, of three or four channels, with `image` as its indices; or empty.
  double white = 0;  ///< If it is not the type's greatest value: Netpbm's maxval.
  bool channel_chosen = false;  ///< The decoder has used `ReadOptions::channel` itself.
  bool only_bands = false;      ///< The file does not say that a fourth channel is alpha.
};

/// What an encoder stores beside the pixels, as far as its format can.
struct Carried {
  ColourProfile profile;
  PhotoTags tags;
  Georeferencing georeferencing;
  bool fourth_is_band = false;
};

}  // namespace rgif
