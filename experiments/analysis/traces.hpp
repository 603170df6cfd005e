#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "analysis/row.hpp"

/// The curves in jobs' records.
namespace rgif::experiments {

/// The mean of `y` over the rows at each step, from step 0 where that was recorded. `x` is
/// "seconds", "solver_iterations" so far, or else the step. The energy is relative to each row's
/// first.
std::vector<cv::Point2d> trace_points(const Rows& rows, const std::string& x, const std::string& y);

/// Of the first row's first solve.
std::vector<cv::Point2d> residual_points(const Rows& rows);

}  // namespace rgif::experiments
