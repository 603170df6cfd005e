// The picture commands' defaults, from a user's arrays, on Art's photograph.
#include "rgif/pictures.hpp"

#include <opencv2/imgcodecs.hpp>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "workload.hpp"

namespace rgif::tools {
namespace {

cv::Mat dim_and_noisy(const cv::Mat& photograph) {
  cv::Mat noisy(photograph.size(), CV_16SC3);
  cv::RNG(1).fill(noisy, cv::RNG::NORMAL, 0, 15);
  cv::addWeighted(noisy, 1, photograph, 0.7, 0, noisy, CV_8U);
  return noisy;
}

cv::Mat compressed(const cv::Mat& photograph) {
  std::vector<uchar> jpeg;
  cv::imencode(".jpg", photograph, jpeg, {cv::IMWRITE_JPEG_QUALITY, 30});
  return cv::imdecode(jpeg, cv::IMREAD_COLOR);
}

}  // namespace

void add_picture_benchmarks() {
  add_benchmark("picture/opencv-guided", {.repetitions = 7, .warm_up = true}, [] {
    return [guide = art().guide, noisy = dim_and_noisy(art().guide)] {
      cv::Mat result;
      cv::ximgproc::guidedFilter(guide, noisy, result, 14, 4);
    };
  });
  for (const bool large : {false, true}) {
    const std::string size = large ? "/15-megapixels" : "";
    const Conditions conditions{.repetitions = large ? 2 : 5, .warm_up = !large};
    const auto photograph = [large] { return large ? ten_arts().guide : art().guide; };
    add_benchmark("picture/denoise" + size, conditions, [photograph] {
      return [guide = photograph(), noisy = dim_and_noisy(photograph())] {
        denoise_plus(noisy, guide);
      };
    });
    add_benchmark("picture/dejpeg" + size, conditions, [photograph] {
      return [picture = compressed(photograph())] { dejpeg_plus(picture); };
    });
  }
}

}  // namespace rgif::tools
