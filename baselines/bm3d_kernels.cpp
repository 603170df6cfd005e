#include "baselines/bm3d_kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "baselines/bm3d_kernels.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

using namespace bm3d_kernels;

HWY_INLINE void multiply_blocks(const Block& a, const Block& b, Block& product) {
  const hn::CappedTag<float, kSide> tag;
  for (int i = 0; i < kSide; ++i) {
    for (int j = 0; j < kSide; j += static_cast<int>(hn::Lanes(tag))) {
      auto sum = hn::Zero(tag);
      for (int k = 0; k < kSide; ++k)
        sum = MulAdd(hn::Set(tag, a(i, k)), hn::LoadU(tag, &b(k, j)), sum);
      hn::StoreU(sum, tag, &product(i, j));
    }
  }
}

void multiply_three(const Block& left, const Block& block, const Block& right, Block& whole) {
  Block half;
  multiply_blocks(left, block, half);
  multiply_blocks(half, right, whole);
}

void measure_blocks(const Plane& image, cv::Point corner, int y, RowDistances& distances) {
  std::array<Floats, std::tuple_size_v<RowDistances> / kLanes> sums;
  sums.fill(splat(0));
  for (int row = 0; row < kSide; ++row) {
    const float* own = image.row(corner.y + row) + corner.x;
    const float* others = image.row(y + row) + corner.x - kSearch;
    for (int column = 0; column < kSide; ++column) {
      for (std::size_t k = 0; k < sums.size(); ++k) {
        const Floats step = load(others + column + k * kLanes) - splat(own[column]);
        sums[k] = MulAdd(step, step, sums[k]);
      }
    }
  }
  for (std::size_t k = 0; k < sums.size(); ++k) store(sums[k], &distances[k * kLanes]);
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {

HWY_EXPORT(multiply_three);
HWY_EXPORT(measure_blocks);

bm3d_kernels::Block bm3d_kernels::triple_product(const Block& left, const Block& block,
                                                 const Block& right) {
  Block whole;
  HWY_DYNAMIC_DISPATCH(multiply_three)(left, block, right, whole);
  return whole;
}

bm3d_kernels::RowDistances bm3d_kernels::block_distances(const Plane& image, cv::Point corner,
                                                         int y) {
  RowDistances distances;
  HWY_DYNAMIC_DISPATCH(measure_blocks)(image, corner, y, distances);
  return distances;
}

}  // namespace rgif::baselines
#endif
