#include "plus/solve/cells.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "core/prepare/sampler.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {

cv::Size cells_of(cv::Size pixels, float side) {
  return {std::max(1, cvRound(pixels.width / side)), std::max(1, cvRound(pixels.height / side))};
}

cv::Mat cell_means(const cv::Mat& pixels, cv::Size cells) {
  return Sampler(Sampling::kArea, cells, pixels.size()).sample(pixels);
}

void enlarge(const cv::Mat& cells, Plane& pixels) {
  cv::resize(cells, pixels.view(), pixels.grid().size, 0, 0, cv::INTER_LINEAR);
}

}  // namespace rgif::plus
