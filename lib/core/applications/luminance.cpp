#include "core/applications/luminance.hpp"

namespace rgif {

cv::Mat luminance_of(const cv::Mat& colours) {
  if (colours.channels() == 1) return colours;
  cv::Mat luminance;
  cv::transform(colours, luminance, cv::Matx13f(0.0722F, 0.7152F, 0.2126F));
  return luminance;
}

}  // namespace rgif
