#pragma once

#include <opencv2/core.hpp>
#include <string_view>

#include "io/input_file.hpp"

/// A list of points as text, such as CSV.
namespace rgif {

/// Whether a file that starts so is text with a row of numbers.
bool is_point_text(std::string_view start);

/// N x 3 floats: x, y and depth. Throws an `InputError` whose message follows "cannot read FILE: ".
cv::Mat read_point_text(InputFile& file);

}  // namespace rgif
