#pragma once

#include <functional>
#include <optional>

#include "rgif/prepare.hpp"

/// Two ways in which a frame is parted before the solve: into layers, and by rows.
namespace rgif::plus {

// A sky or a renderer's background can lie so far off that, on one scale with it, the scene would
// be flat. Then each is solved on a scale of its own, and a third solve says which pixel is whose.

/// A magnitude, in the input's units, within a wide gap that parts the known values; or nothing.
std::optional<double> background_threshold(const Prepared& input);

/// `solve` takes a prepared input to a result on its 0..255 scale. It sees the scene last.
cv::Mat solve_in_layers(const Prepared& input, double threshold,
                        const std::function<cv::Mat(const Prepared&)>& solve);

// Rows without a sample, such as the sky above a LiDAR's last line, are a guess however long they
// are worked on. The short schedule leaves them as the filling of holes made them.

/// The rows that hold samples, with a margin. All rows, unless the input has the guide's size.
cv::Range sampled_rows(const Prepared& input);

Prepared rows_of(const Prepared& input, cv::Range rows);

/// `filled` with `solved` in those rows. Within the margin, one fades into the other.
cv::Mat set_into(const cv::Mat& filled, cv::Range rows, const cv::Mat& solved);

}  // namespace rgif::plus
