#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>

#include "text/task.hpp"

namespace rgif::experiments {

using Scores = std::map<std::string, double>;

/// What a result is judged against. Only the truth is needed; the rest adds metrics.
struct Reference {
  cv::Mat truth;
  cv::Mat input;
  cv::Mat guide;
  /// Values of the truth that mark a hole, besides NaN and infinity. Default: 0 in depth.
  std::optional<std::vector<double>> invalid;
};

/// The metrics that apply to the task; docs/metrics.md defines them. Holes of the truth are left
/// out. Throws `InputError` if the result has another shape or is not finite.
Scores score(Task task, const cv::Mat& result, const Reference& reference);

/// The task's metrics, the chief one first.
Names metrics_of(Task task);

}  // namespace rgif::experiments
