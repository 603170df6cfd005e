#include "plus/pictures/within_steps.hpp"

#include <algorithm>
#include <cmath>

#include "plus/pictures/dct_basis.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {

namespace {

/// `limit` takes a coefficient and its index, and returns it within -1..1. Its unit is the furthest
/// move.
template <class Limit>
cv::Mat limited(const cv::Mat& change, const Quantisation::Steps& steps, const Limit& limit) {
  using Square = Quantisation::Steps;
  constexpr int kSide = Square::rows;
  constexpr float kFurthest = 0.45F;  // Steps. The rest of the half is for the rounding of pixels.
  static const Square basis(DctBasis<kSide>().forward.data());
  // An encoder fills its last blocks in the same way.
  cv::Mat whole;
  cv::copyMakeBorder(change, whole, 0, -change.rows & (kSide - 1), 0, -change.cols & (kSide - 1),
                     cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
  parallel_for(whole.rows / kSide, [&](int row) {
    for (int left = 0; left < whole.cols; left += kSide) {
      Square block;
      for (int y = 0; y < kSide; ++y)
        std::copy_n(whole.ptr<float>(row * kSide + y, left), kSide, &block(y, 0));
      block = basis * block * basis.t();
      for (int i = 0; i < Square::channels; ++i) {
        const float furthest = kFurthest * steps.val[i];
        block.val[i] = furthest * limit(block.val[i] / furthest, i);
      }
      block = basis.t() * block * basis;
      for (int y = 0; y < kSide; ++y)
        std::copy_n(&block(y, 0), kSide, whole.ptr<float>(row * kSide + y, left));
    }
  });
  return whole(cv::Rect({}, change.size()));
}

}  // namespace

cv::Mat within_steps(const cv::Mat& change, const Quantisation::Steps& steps, float gain_of_means) {
  return limited(change, steps, [=](float move, int index) {
    const float wanted = index == 0 ? gain_of_means * move : move;
    return wanted / std::sqrt(1 + wanted * wanted);
  });
}

cv::Mat cut_to_steps(const cv::Mat& change, const Quantisation::Steps& steps) {
  return limited(change, steps, [](float move, int) { return std::clamp(move, -1.0F, 1.0F); });
}

}  // namespace rgif::plus
