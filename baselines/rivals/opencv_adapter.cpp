#include "rivals/opencv_adapter.hpp"

#include <algorithm>

#include "core/base/memory.hpp"
#include "rivals/common.hpp"

namespace rgif::baselines {
namespace {

cv::Size workable_size(cv::Size size) {
  constexpr int kSmallest = 32;  // Several of OpenCV's filters index past a smaller image.
  return {std::max(size.width, kSmallest), std::max(size.height, kSmallest)};
}

}  // namespace

cv::Mat eight_bit_guide(const Problem& problem) {
  cv::Mat guide;
  three_channels(problem.guide).convertTo(guide, CV_8U);
  return guide;
}

cv::Mat through_opencv(const Problem& problem,
                       const std::function<void(const Problem&, cv::Mat&)>& filter) {
  if (problem.target.channels() != 1 && problem.target.channels() != 3) {
    return per_channel(problem.target, [&](const cv::Mat& channel) {
      return through_opencv({channel, problem.guide, problem.confidence}, filter);
    });
  }
  if (cv::norm(forward_difference(problem.target, 0)) +
          cv::norm(forward_difference(problem.target, 1)) ==
      0)
    return problem.target.clone();
  const cv::Size size = problem.target.size();
  const cv::Size missing = workable_size(size) - size;
  const auto extended = [&](const cv::Mat& image) {
    cv::Mat larger;
    if (!image.empty())
      cv::copyMakeBorder(image, larger, 0, missing.height, 0, missing.width, cv::BORDER_REFLECT);
    return larger;
  };
  cv::Mat result;
  filter({extended(problem.target), extended(problem.guide), extended(problem.confidence)}, result);
  return result(cv::Rect({}, size)).clone();
}

double opencv_bytes(const Problem& problem, int images, int rim) {
  const cv::Size size = workable_size(problem.target.size());
  return image_bytes(size, 3 * problem.target.channels() + problem.guide.channels() + 1) +
         image_bytes(size + cv::Size(2 * rim, 2 * rim), images);
}

void require_opencv_fits(std::string_view method, const Problem& problem, int images, int rim,
                         std::size_t memory_limit) {
  require_memory(method, problem, opencv_bytes(problem, images, rim), memory_limit);
}

}  // namespace rgif::baselines
