#pragma once

#include <opencv2/core.hpp>
#include <vector>

namespace rgif {

/// A place where depth jumps between two samples of a row or a column.
struct DepthJump {
  cv::Point2f at;    ///< In samples, from the map's top left corner, to a fraction of one.
  cv::Point across;  ///< (1, 0) or (0, 1).
  float height;      ///< In levels, less the slope around it.
};

/// The highest jumps on a few lines that are spread over the map. An edge that runs along an axis
/// counts once, since all its jumps would err alike. Jumps beside holes are left out.
std::vector<DepthJump> highest_jumps(const cv::Mat& samples, const cv::Mat& confidence);

}  // namespace rgif
