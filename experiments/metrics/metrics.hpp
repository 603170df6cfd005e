#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "metrics/border.hpp"
#include "metrics/frames.hpp"
#include "metrics/quantities.hpp"
#include "metrics/unit_check.hpp"

namespace rgif::experiments {

using Scores = std::map<std::string, double>;

/// What a result is judged against. Only the truth is needed; the rest adds metrics.
struct Reference {
  cv::Mat truth;
  cv::Mat input;
  cv::Mat guide;
  /// Values of the truth that mark a hole, besides NaN and infinity. Default, in depth: 0 and
  /// any other of `default_invalid`.
  std::optional<std::vector<double>> invalid;
  Border border;
  double unit_scale = 1;  ///< Takes errors from the truth's units to those that are reported.
  Frames frames;
  cv::Mat uncertainty;              ///< The errors that the method expects of its result.
  cv::Mat mask;                     ///< Pixels where it is 0 are not scored. Empty: all are.
  std::optional<double> max_depth;  ///< Nor are those whose truth is greater.
  std::optional<double> metres;     ///< The length that a truth of 1 stands for.
};

/// The metrics that apply to the task; docs/metrics.md defines them. Holes of the truth are left
/// out. Throws `InputError` if the result has another shape or is not finite. If only some
/// are `needed`, the others may be missing.
Scores score(Task task, const cv::Mat& result, const Reference& reference,
             const Names& needed = {});

/// The values that mark holes in one of the reference's depth maps, which has one channel.
std::vector<double> hole_marks(const cv::Mat& depth, const Reference& reference);

}  // namespace rgif::experiments
