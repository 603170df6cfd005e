#include "core/prepare/guide_values.hpp"

#include <algorithm>
#include <cmath>

#include "core/prepare/depth_channels.hpp"
#include "core/prepare/statistics.hpp"

namespace rgif {
namespace {

/// Whether each finite value is one of 256 even levels from 0 to `white`.
bool has_byte_levels(const cv::Mat& image, double white) {
  constexpr double kRounding = 1e-3;  // In levels: that of a float.
  cv::Mat_<double> row;
  for (int y = 0; y < image.rows; ++y) {
    image.row(y).reshape(1).convertTo(row, CV_64F, 255 / white);
    const bool strays = std::ranges::any_of(row, [](double level) {
      return std::isfinite(level) &&
             std::abs(level - std::round(std::clamp(level, 0.0, 255.0))) > kRounding;
    });
    if (strays) return false;
  }
  return true;
}

/// An array does not say what its fourth channel is. Alpha is mostly 0 or white, and a band is not.
cv::Mat guide_bands(const cv::Mat& guide) {
  if (guide.channels() != 4) return guide;
  cv::Mat fourth;
  cv::extractChannel(guide, fourth, 3);
  if (fourth.depth() == CV_16F) fourth.convertTo(fourth, CV_32F);
  const double opaque = extremes(fourth, {}).high;
  const int extreme = cv::countNonZero((fourth == 0) | (fourth == opaque));
  return extreme > fourth.size().area() / 2 ? without_alpha(guide) : guide;
}

Range range_of_bands(const cv::Mat& bands) {
  if (bands.depth() == CV_8U) return {0, 255};
  for (const double white : {1, 65535}) {
    if (has_byte_levels(bands, white)) return {0, white};
  }
  // Whole numbers that stay below this are labels, and not a picture.
  constexpr double kDimmestWhite = 16;
  const Range spread = robust_range(bands);
  return spread.high >= kDimmestWhite && has_byte_levels(bands, 255) ? Range{0, 255} : spread;
}

cv::Mat finite_levels(const cv::Mat& image, const Range& range) {
  cv::Mat levels = range.normalise(image);
  if (image.depth() == CV_8U) return levels;
  cv::patchNaNs(levels, 0);
  cv::Mat values = levels.reshape(1);
  cv::min(cv::max(values, -1e3), 1e3, values);
  return levels;
}

}  // namespace

Range guide_range(const cv::Mat& guide) { return range_of_bands(guide_bands(guide)); }

cv::Mat normalised_guide(const cv::Mat& guide) {
  require_image(guide, "guide");
  const cv::Mat bands = guide_bands(guide);
  return finite_levels(bands, range_of_bands(bands));
}

double white_of_bits(const cv::Mat& picture, const cv::Mat& known) {
  const double brightest = cv::norm(picture, cv::NORM_INF, known);
  for (const double white : {255, 1023, 4095, 16383}) {
    if (brightest <= white && !has_byte_levels(picture, 65535)) return white;
  }
  return 65535;
}

cv::Mat displayed_colours(const cv::Mat& guide) {
  require_image(guide, "guide");
  const cv::Mat colours = without_alpha(guide);
  return finite_levels(colours, guide.depth() == CV_16U ? Range{0, white_of_bits(colours)}
                                                        : range_of_bands(colours));
}

}  // namespace rgif
