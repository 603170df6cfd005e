#pragma once

#include <algorithm>
#include <cmath>
#include <opencv2/core.hpp>
#include <vector>

namespace rgif::temporal {

/// One surface point in two frames.
struct Track {
  cv::Point2f place;  ///< As a share of the width and of the height.
  float before;
  float now;
  float lag;  ///< What the point's own motion has lately added.
};

/// How values change from one frame to the next, along the flow:
///
///     now = before + drift(before, place) + lag + e,   with e of deviation noise(before).
///
/// A camera that moves by a little adds c0 + c1 z + c2 z^2 + z (c3 u + c4 v) to a value z at (u,
/// v), be it depth or disparity. The noise is a + b z^2, which spans a constant and a stereo
/// camera's.
struct ChangeModel {
  float per_unit = 1;        ///< Takes values to about 1.
  cv::Vec<float, 5> motion;  ///< c0 to c4
  float least_noise = 0;     ///< a
  float noise_growth = 0;    ///< b

  /// Bounded, since a renderer's far background lies far outside any fit.
  [[nodiscard]] float relative(float value) const {
    constexpr float kFarthest = 8;  // Times the typical value.
    return std::min(kFarthest, std::max(-kFarthest, value * per_unit));
  }
  [[nodiscard]] float drift(float value, float u, float v) const {
    const float z = relative(value);
    return motion[0] + z * (motion[1] + motion[2] * z + motion[3] * u + motion[4] * v);
  }
  [[nodiscard]] float noise(float value) const {
    constexpr float kLeastShare = 2e-4F;  // Of the value, so that exact depth has a scale too.
    return std::max(least_noise + noise_growth * relative(value) * relative(value),
                    kLeastShare * std::abs(value));
  }
};

/// A robust fit to at least two tracks.
ChangeModel fit_change(std::vector<Track> tracks);

/// The deviation of a Gaussian that has these absolute values, whatever the largest 30% are. The
/// median would be 0 for depth in coarse steps. There is at least one.
float robust_deviation(std::vector<float> sizes);

}  // namespace rgif::temporal
