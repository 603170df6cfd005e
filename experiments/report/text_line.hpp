#pragma once

#include <opencv2/core.hpp>
#include <string>

namespace rgif::experiments {

/// One line of UTF-8 text, dark on white, in smaller letters if it would not fit the width.
cv::Mat text_line(const std::string& text, int width);

}  // namespace rgif::experiments
