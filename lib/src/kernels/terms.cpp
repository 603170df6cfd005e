#include "kernels/terms.hpp"

#include <memory>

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

void weigh_smoothness(const SmoothnessTerm& term, StencilSystem& system, Planes& residual,
                      Plane* inliers) {
  const bool adaptive = term.rate.map != nullptr;
  const std::vector<Tap> taps =
      taps_of(system.neighbours(), system.grid(), adaptive ? term.scale / 2 : term.scale);
  system.degree.clear();
  if (inliers != nullptr) inliers->clear();
  SmoothnessSums sums{&system.degree, {}, inliers};
  for (std::size_t c = 0; c < residual.size(); ++c) sums.residual[c] = &residual[c];
  const int height = system.grid().size.height;
  for_rows_scattering(height, reach(system.neighbours()), [&](int y) {
    const bool stored = y < system.stored_rows();
    cv::Mat_<int> spare(stored ? 0 : 1, static_cast<int>(system.row_words()));
    HWY_DYNAMIC_DISPATCH(weigh_smoothness_row)
    (term, taps, y, sums, stored ? system.block(0, y) : spare.ptr<std::uint32_t>());
  });

  system.recompute_row = nullptr;
  if (system.stored_rows() == height) return;
  // The very same kernel gives the very same bits. Its sums go to a plane that nobody reads.
  system.recompute_row = [term, taps, unread = std::make_shared<Plane>(system.grid())](
                             int y, std::uint32_t* weights) {
    SmoothnessSums discarded{unread.get(), {}, nullptr};
    discarded.residual.fill(unread.get());
    HWY_DYNAMIC_DISPATCH(weigh_smoothness_row)(term, taps, y, discarded, weights);
  };
}

}  // namespace rgif::kernels
#endif
