#pragma once

#include <array>
#include <string_view>

namespace rgif {

/// How each sample was made from the pixels that it covers.
enum class Sampling {
  kAuto,     ///< Told from the samples.
  kArea,     ///< The mean over its cell.
  kBicubic,  ///< Pillow's antialiased bicubic.
  kPoint,    ///< The pixel at its cell's centre.
  kFirst,    ///< The first pixel of its cell, as `depth[::n, ::n]` takes it.
};
inline constexpr std::array<std::string_view, 5> kSamplingNames{"auto", "area", "bicubic", "point",
                                                                "first"};

}  // namespace rgif
