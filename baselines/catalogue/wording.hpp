#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "rgif/remarks.hpp"

/// The library's advice in the words of each front end.
namespace rgif {
inline namespace catalogue {

enum class Spelling {
  kFlags,     ///< The `rgif` command's.
  kKeywords,  ///< Python's.
  kKeys,      ///< Those of the harness and its configs.
};

std::string spelled(std::string message, Spelling spelling);
Remarks spelled(Remarks remarks, Spelling spelling);

/// For an exception of OpenCV's that no check of ours came before.
std::string opencv_failure(const cv::Exception& error);

}  // namespace catalogue
}  // namespace rgif
