#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

namespace rgif::plus {

/// Takes linear radiance, as `usable_radiance` gives it, to display values below 1.
///
/// RGIF splits log luminance into a base and detail. The detail keeps its contrast, and the base is
/// compressed until its dark and bright ends fit the display. A shoulder then bends each pixel's
/// greatest channel towards 1, and keeps its hue.
cv::Mat map_tones(const cv::Mat& colours, double exposure, double saturation,
                  std::size_t memory_limit);

}  // namespace rgif::plus
