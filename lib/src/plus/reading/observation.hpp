#pragma once

#include "plus/constants.hpp"
#include "plus/reading/noise_model.hpp"
#include "rgif/plane.hpp"
#include "rgif/plus.hpp"

namespace rgif::plus {

/// Above this distance between known samples, in cells, they are no grid.
inline constexpr float kScattered = 1.5F;

/// Inverse depth, on a scale like the levels': `scale / (level - origin)`.
struct Inversion {
  float origin = 0;
  float scale = 0;
};

/// The samples y = B u + noise, and all that can be told from them before solving.
struct Observation {
  cv::Mat samples;     ///< Holes hold a guess.
  cv::Mat confidence;  ///< Empty: all 1.
  cv::Mat start;       ///< The samples' plain enlargement.
  Sampling sampling = Sampling::kArea;
  NoiseModel noise;
  float scatter = 1;      ///< The distance between known samples, in cells.
  float spacing = 1;      ///< The same in pixels.
  float guide_trust = 0;  ///< How much better than an ordinary photograph the guide predicts.
  float abruptness = 0;   ///< Of the jumps, less what is usual for the kernel.
  float low = 0;          ///< No result lies outside these two.
  float high = 255;
  /// If set, all of the above is in inverse depth, in which planes are flat.
  std::optional<Inversion> inversion;
  NoiseModel input_noise;  ///< The noise before any inversion.

  [[nodiscard]] Conditions conditions(bool fast) const;
  [[nodiscard]] PlusSummary summary() const;
  /// An estimate as levels of the input's range.
  [[nodiscard]] cv::Mat levels(const cv::Mat& estimate) const;
};

/// `guide` is luma and two chromas, or luma alone, in levels. About `patch_count` patches are
/// tested.
Observation observe(const Prepared& input, const Planes& guide, int patch_count,
                    const PlusOptions& options);

}  // namespace rgif::plus
