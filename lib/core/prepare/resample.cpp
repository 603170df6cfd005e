#include "core/prepare/resample.hpp"

#include <cstring>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/base/huge_pages.hpp"
#include "core/prepare/sampler.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

cv::Mat resize_rows(const cv::Mat& image, int rows) {
  const double step = static_cast<double>(image.rows) / rows;
  const double width = std::max(step, 1.0);
  const int count = image.cols * image.channels();
  cv::Mat resized = new_image({image.cols, rows}, image.type());
  parallel_for(rows, [&](int y) {
    const double centre = (y + 0.5) * step - 0.5;
    const int first = cvCeil(centre - 2 * width);
    const int last = cvFloor(centre + 2 * width);
    double total = 0;
    for (int source = first; source <= last; ++source)
      total += keys_cubic((source - centre) / width);
    // Summing differences from one row keeps a constant image exactly constant.
    const auto* base = image.ptr<float>(nearest_index(y, rows, image.rows));
    auto* out = resized.ptr<float>(y);
    std::copy_n(base, count, out);
    for (int source = first; source <= last; ++source) {
      const auto weight = static_cast<float>(keys_cubic((source - centre) / width) / total);
      const auto* in =
          image.ptr<float>(cv::borderInterpolate(source, image.rows, cv::BORDER_REFLECT));
      for (int i = 0; i < count; ++i) out[i] += weight * (in[i] - base[i]);
    }
  });
  return resized;
}

}  // namespace

cv::Mat resize_bicubic(const cv::Mat& image, cv::Size size) {
  CV_Assert(image.depth() == CV_32F);
  if (image.size() == size) return image.clone();
  return resize_rows(resize_rows(image.t(), size.width).t(), size.height);
}

cv::Mat resize_area(const cv::Mat& image, cv::Size size) {
  if (image.size() == size) return image;
  cv::Mat small;
  if (image.channels() <= 4) {  // The most that OpenCV's area mean takes at once.
    cv::resize(image, small, size, 0, 0, cv::INTER_AREA);
    return small;
  }
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  for (cv::Mat& channel : channels) channel = resize_area(channel, size);
  cv::merge(channels, small);
  return small;
}

cv::Mat resize_nearest(const cv::Mat& image, cv::Size size) {
  if (image.size() == size) return image.clone();
  cv::Mat resized = new_image(size, image.type());
  parallel_for(size.height, [&](int y) {
    const int row = nearest_index(y, size.height, image.rows);
    for (int x = 0; x < size.width; ++x)
      std::memcpy(resized.ptr(y, x), image.ptr(row, nearest_index(x, size.width, image.cols)),
                  image.elemSize());
  });
  return resized;
}

}  // namespace rgif
