#include "kernels/terms.hpp"

#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/terms.cpp"
#include <hwy/foreach_target.h>

#include "kernels/data_term-inl.hpp"
#include "kernels/smoothness_term-inl.hpp"

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(weigh_data_row);
HWY_EXPORT(weigh_smoothness_row);

void weigh_data(const DataTerm& term, Plane& mass, Planes& residual, Plane* inliers) {
  const std::vector<Tap> taps = taps_of(term.window, mass.grid(), term.scale);
  parallel_for(mass.grid().size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(weigh_data_row)(term, taps, y, mass, residual, inliers);
  });
}

void weigh_smoothness(const SmoothnessTerm& term, int y, const SmoothnessSums& sums,
                      std::uint32_t* weights) {
  HWY_DYNAMIC_DISPATCH(weigh_smoothness_row)(term, y, sums, weights);
}

}  // namespace rgif::kernels
#endif
