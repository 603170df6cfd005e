#include "rivals/common.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/memory.hpp"
#include "rgif/runtime.hpp"
#include "rgif/window.hpp"

namespace rgif::baselines {

cv::Mat channel_mean(const cv::Mat& image) {
  cv::Mat mean;
  cv::transform(image, mean,
                cv::Mat(1, image.channels(), CV_32F, cv::Scalar(1.0 / image.channels())));
  return mean;
}

cv::Mat three_channels(const cv::Mat& guide) {
  if (guide.channels() == 3) return guide;
  cv::Mat repeated;
  cv::merge(std::vector<cv::Mat>(3, channel_mean(guide)), repeated);
  return repeated;
}

cv::Mat per_channel(const cv::Mat& image, const std::function<cv::Mat(const cv::Mat&)>& filter) {
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  for (cv::Mat& channel : channels) channel = filter(channel);
  cv::Mat merged;
  cv::merge(channels, merged);
  return merged;
}

SparseSamples sparse_samples(const Prepared& input) {
  const cv::Size size = input.problem.target.size();
  const cv::Mat_<float> samples = input.samples;
  cv::Mat_<float> weight(size, 0);
  cv::Mat_<float> weighted(size, 0);
  for (int row = 0; row < samples.rows; ++row) {
    for (int column = 0; column < samples.cols; ++column) {
      const double x = (column + 0.5) * size.width / samples.cols - 0.5;
      const double y = (row + 0.5) * size.height / samples.rows - 0.5;
      const float confidence =
          input.sample_confidence.empty() ? 1 : input.sample_confidence.at<float>(row, column);
      for (int v = cvFloor(y); v <= cvCeil(y); ++v) {
        for (int u = cvFloor(x); u <= cvCeil(x); ++u) {
          const auto share =
              static_cast<float>(confidence * (1 - std::abs(u - x)) * (1 - std::abs(v - y)));
          weight(v, u) += share;
          weighted(v, u) += share * samples(row, column);
        }
      }
    }
  }
  return {weight, weighted};
}

cv::Mat forward_difference(const cv::Mat& image, int axis) {
  cv::Mat extended;
  cv::copyMakeBorder(image, extended, 0, axis, 0, 1 - axis,
                     cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
  return extended(cv::Rect({1 - axis, axis}, image.size())) - image;
}

void set_weight_images(StencilSystem& system, const std::vector<cv::Mat>& weights) {
  system.set_weights([&](int y, const Offset& offset, float* row) {
    const cv::Mat& image = weights[&offset - system.neighbours().data()];
    std::copy_n(image.ptr<float>(y), image.cols, row);
  });
}

double weighing_bytes(const Grid& grid, std::size_t neighbours) {
  const cv::Size rows_at_work(grid.padded_width(), std::min(threads(), grid.size.height));
  return stencil_bytes(grid, neighbours) +
         image_bytes(rows_at_work, static_cast<int>(neighbours) + 1);
}

}  // namespace rgif::baselines
