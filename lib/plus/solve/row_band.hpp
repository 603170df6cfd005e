#pragma once

#include <opencv2/core.hpp>

#include "rgif/plus.hpp"
#include "rgif/prepare.hpp"

/// Rows without a sample, such as the sky above a LiDAR's last line, are a guess however long they
/// are worked on. The short schedule leaves them as the filling of holes made them.
namespace rgif::plus {

/// The rows that hold samples, with a margin. All rows, unless the input has the guide's size.
cv::Range sampled_rows(const Prepared& input);

/// Those on the short schedule, and all rows on the full one.
cv::Range rows_to_solve(const Prepared& input, const PlusOptions& options);

/// Views of those rows of each image.
Prepared rows_of(const Prepared& input, cv::Range rows);

/// `filled` with `solved` in those rows. Within the margin, the two are blended.
cv::Mat with_solved_rows(const cv::Mat& filled, cv::Range rows, const cv::Mat& solved);

}  // namespace rgif::plus
