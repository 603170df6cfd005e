#pragma once

#include <opencv2/core.hpp>

/// The weighted mean of each surface point's depths so far. With x a frame's own result, c the
/// weight of its samples there, and m and w the last frame's mean and weight, carried along the
/// flow,
///
///     m' = (1 - s) x + s m,   w' = c / (1 - s),   s = k w / (c + w).
///
/// The trust k is 1 for a Kalman filter. It falls to 0 where colour or depth show a new surface.
namespace rgif::temporal {

/// A frame by itself. The images have its guide's size.
struct Measurement {
  cv::Mat_<float> depth;   ///< Finite.
  cv::Mat_<float> weight;  ///< In 0..1; 0 where `depth` was filled in.
  cv::Mat guide;
  float most_noise;  ///< If the whole frame changes by more, it shows another scene.
};

/// All that is kept of the frames so far. The images are replaced, and never written to.
struct History {
  cv::Mat thumbnail;
  cv::Mat estimates;  ///< Four floats a pixel, side by side; empty before the first frame.
};

struct Steadied {
  cv::Mat_<float> depth;    ///< Empty if the frame starts afresh, and so stays as it is.
  cv::Mat_<uchar> bridged;  ///< 255 where an earlier measurement stands in for a missing one.
};

/// Adds the frame to the history.
Steadied steady(const Measurement& frame, History& history);

/// An upper bound for the noise of samples, white or in waves: what is not planar over a twentieth
/// of the width. Infinite if too few are known to say. `confidence` may be empty.
float noise_bound(const cv::Mat_<float>& samples, const cv::Mat_<float>& confidence);

}  // namespace rgif::temporal
