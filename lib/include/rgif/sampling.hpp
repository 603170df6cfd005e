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
};
inline constexpr std::array<std::string_view, 4> kSamplingNames{"auto", "area", "bicubic", "point"};

}  // namespace rgif
