#include "plus/pictures/block_sweep.hpp"

#include <utility>

#include "rgif/runtime.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif::plus {

Padded::Padded(const cv::Mat& image) {
  cv::copyMakeBorder(image, whole_, kOrigin.y, kOrigin.y, kOrigin.x, kOrigin.x,
                     cv::BORDER_REFLECT | cv::BORDER_ISOLATED);
}

Padded::Padded(cv::Size size) : whole_(size + cv::Size(kOrigin * 2), 0.0F) {}

void Padded::mirror() {
  cv::copyMakeBorder(inside(), whole_, kOrigin.y, kOrigin.y, kOrigin.x, kOrigin.x,
                     cv::BORDER_REFLECT | cv::BORDER_ISOLATED);
}

Padded BlockSums::mean() && {
  const cv::Size size = values.size();
  parallel_for(size.height, [&](int y) {
    float* value = values.at({0, y});
    const float* weight = weights.at({0, y});
    for (int x = 0; x < size.width; ++x) value[x] /= weight[x];
  });
  values.mirror();
  weights = {};
  return std::move(values);
}

void for_block_rows(int first, int height, int side, int step,
                    const std::function<void(int top)>& row) {
  for_rows_scattering(height - first, side - 1, [&](int y) {
    if (y % step == 0) row(first + y);
  });
}

}  // namespace rgif::plus
