#pragma once

#include <array>
#include <string_view>

#include "rgif/prepare.hpp"

namespace rgif {

/// The kinds of depth map for which a method has defaults of their own.
enum class InputClass {
  kClean,
  kLightNoise,
  kNoisy,       ///< As the paper's benchmark, whose noise is 5 levels of 255.
  kSparse,      ///< Scattered samples, as from a LiDAR.
  kVerySparse,  ///< Under one pixel in a hundred, as from feature matching.
};
inline constexpr std::array<std::string_view, 5> kInputClassNames{"clean", "light-noise", "noisy",
                                                                  "sparse", "very-sparse"};

constexpr std::string_view name_of(InputClass kind) {
  return kInputClassNames.at(static_cast<std::size_t>(kind));
}

constexpr bool is_scattered(InputClass kind) {
  return kind == InputClass::kSparse || kind == InputClass::kVerySparse;
}

/// By the density of the samples and, if they are dense, by their noise, in itself and beside the
/// slope of the surfaces.
InputClass classify(const Prepared& depth);

/// The share of known pixels where there are any, so that a map with large holes counts as dense.
/// An empty confidence means that all are known.
double sample_density(const cv::Mat& confidence);

}  // namespace rgif
