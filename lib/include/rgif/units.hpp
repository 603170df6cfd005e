#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string_view>

/// The model works on floats in 0..255. These take images there and back.
namespace rgif {

/// The values that map to 0 and 255. Values outside it are not clipped.
struct Range {
  double low = 0;
  double high = 255;

  [[nodiscard]] cv::Mat normalise(const cv::Mat& image) const;
  /// Floats in the original units: 64-bit if `depth` is CV_64F or CV_32S, else 32-bit.
  [[nodiscard]] cv::Mat restore(const cv::Mat& normalised, int depth) const;
};

/// The range of the pixels in `mask` (empty: all finite ones), without outliers: values that
/// lie more than the range's own width beyond the central 98% do not count.
Range robust_range(const cv::Mat& image, const cv::Mat& mask = {});

/// A photograph's range: 0..255 at 8 bits, 0..65535 at 16 bits, otherwise its `robust_range`.
Range picture_range(const cv::Mat& picture);

/// The values of a guide that count as 0 and 255. They follow its numbers, and not their type: the
/// levels of an 8-bit picture keep their contrast, also as floats or widened to 16 bits or to 0..1.
/// Any other guide has its `robust_range`.
Range guide_range(const cv::Mat& guide);

/// A guide's `guide_range` as finite floats on 0..255. A fourth channel is a band like the others,
/// unless most of it is opaque or clear, as alpha is; then it is left out.
cv::Mat normalised_guide(const cv::Mat& guide);

/// 255 where every channel is finite, else 0.
cv::Mat finite_mask(const cv::Mat& image);
bool all_finite(const cv::Mat& image);

/// Reject an image that is empty, not two-dimensional or too large; or two of different sizes.
void require_image(const cv::Mat& image, std::string_view name);
void require_same_size(const cv::Mat& a, std::string_view a_name, const cv::Mat& b,
                       std::string_view b_name);

}  // namespace rgif
