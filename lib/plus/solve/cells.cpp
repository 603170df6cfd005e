#include "plus/solve/cells.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "plus/shared_sampler.hpp"
#include "rgif/runtime.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {

cv::Size cells_of(cv::Size pixels, float side) {
  return {std::max(1, cvRound(pixels.width / side)), std::max(1, cvRound(pixels.height / side))};
}

cv::Mat cell_means(const cv::Mat& pixels, cv::Size cells) {
  return shared_sampler(Sampling::kArea, cells, pixels.size())->sample(pixels);
}

void enlarge(const cv::Mat& cells, Plane& pixels) {
  double least = 0;
  double greatest = 0;
  cv::minMaxLoc(cells, &least, &greatest);
  const cv::Size size = pixels.grid().size;
  if (least < greatest) {
    cv::resize(cells, pixels.view(), size, 0, 0, cv::INTER_LINEAR);
  } else {  // As even noise and full confidence are.
    parallel_for(size.height,
                 [&](int y) { std::fill_n(pixels.row(y), size.width, static_cast<float>(least)); });
  }
}

}  // namespace rgif::plus
