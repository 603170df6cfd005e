#pragma once

#include <cmath>
#include <opencv2/core.hpp>
#include <optional>

#include "plus/linear_step.hpp"
#include "plus/reading/noise_model.hpp"
#include "plus/reading/shared_noise.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {

/// Above this distance between known samples, in cells, they are no grid.
inline constexpr float kScattered = 1.5F;

// Three kinds of input, by that distance.
inline constexpr LinearStep kDenseSamples{.zero_at = kScattered, .one_at = 1.25F};
inline constexpr LinearStep kCameraSamples{.zero_at = 3.25F, .one_at = 3};
inline constexpr LinearStep kSparseSamples{.zero_at = 8, .one_at = 16};

/// Inverse depth, on a scale like the levels': `scale / (level - origin)`.
struct Inversion {
  float origin = 0;
  float scale = 0;
};

/// One reading of the samples y = B u + noise: all that is taken to hold for them in a solve.
struct Observation {
  cv::Mat samples;     ///< Holes hold a guess.
  cv::Mat confidence;  ///< Empty: all 1.
  cv::Mat start;       ///< The samples' plain enlargement.
  float weight = 1;    ///< Of this reading among the others.
  Sampling sampling = Sampling::kArea;
  NoiseModel noise;
  SharedNoise shared;
  float outliers = 0;  ///< From 0 to 1: how far all samples are doubted, as a matcher's are.
  bool may_have_speckles = true;  ///< False if the caller vouches for every sample.
  float nearer = 0;       ///< 1 if larger values are nearer, -1 if farther, and 0 if none can tell.
  float scatter = 1;      ///< The distance between known samples, in cells.
  float spacing = 1;      ///< The same in pixels.
  float guide_trust = 0;  ///< How much better than an ordinary photograph the guide predicts.
  float abruptness = 0;   ///< Of the jumps, less what is usual for the kernel.
  float low = 0;          ///< No result lies outside these two.
  float high = 255;
  /// If set, the samples, their noise and the bounds are in inverse depth, in which planes are
  /// flat.
  std::optional<Inversion> inversion;
  /// Between a few points: how far each pixel of `start` is a plane's, which the solve cannot
  /// better.
  cv::Mat on_planes;

  [[nodiscard]] bool at_full_size() const { return samples.size() == start.size(); }
  [[nodiscard]] bool is_of_points() const {
    return sampling == Sampling::kPoint || sampling == Sampling::kFirst;
  }
  /// 1 for a camera's frame, even one registered to a larger guide; 0 for a scanner's sparser
  /// points.
  [[nodiscard]] float from_camera() const { return kCameraSamples.at(scatter); }
  /// 1 for so few points that each stands for a piece of a surface.
  [[nodiscard]] float sparse() const { return kSparseSamples.at(scatter); }
  /// 1 where nearly every cell outside the holes has a sample.
  [[nodiscard]] float dense() const { return kDenseSamples.at(scatter); }
  /// Whether the samples' stage could change anything.
  [[nodiscard]] bool may_need_cleaning() const {
    const bool may_have_holes = at_full_size() || !confidence.empty();
    return (may_have_holes && from_camera() + sparse() > 0) || shared.weight > 0 || outliers > 0;
  }
  /// The distance of a typical sample from the sensor's zero.
  [[nodiscard]] float typical_distance() const { return std::abs(noise.reference - noise.origin); }
  /// White and shared noise together, of a typical sample.
  [[nodiscard]] float total_noise() const {
    return std::hypot(noise.sigma, shared.weight * shared.sigma);
  }

  /// Moves to inverse depth, with a typical sample at 100.
  void invert();
  /// Moves back to the levels of the input's range.
  void revert();
  /// An estimate as such levels.
  [[nodiscard]] cv::Mat levels(const cv::Mat& estimate) const;
};

}  // namespace rgif::plus
