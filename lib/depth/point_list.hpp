#pragma once

#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"
#include "rgif/remarks.hpp"

/// Arrays that list points, in place of a depth map.
namespace rgif {

/// Whether it is so long and so narrow that it is a table and no map.
bool is_table(const cv::Mat& array);
/// A table with one point in each row, as floats, however it lay.
cv::Mat_<float> point_rows(const cv::Mat& table);
/// The confidence of `input`, as one number for each of so many points; or none.
cv::Mat point_confidence(const InputOptions& input, int points);

/// Whether it may list x, y and depth: it has three columns or rows, and is no map for this guide.
bool is_pixel_list(const cv::Mat& array, cv::Size guide);

/// Such a list as a map of the guide's size, with NaN between its points; `input` then describes
/// that map. Throws an `InputError` if the coordinates do not seem to be the guide's pixels.
cv::Mat map_of_pixel_list(const cv::Mat& list, cv::Size guide, InputOptions& input,
                          Remarks& remarks);

}  // namespace rgif
