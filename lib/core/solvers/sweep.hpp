#pragma once

#include <functional>
#include <vector>

#include "rgif/stencil_system.hpp"

namespace rgif {

/// Work on rows `begin .. end`, at most `kernels::kRowsTogether` of them. It may also read, and add
/// to, the `reach` rows below.
struct Stage {
  std::function<void(int begin, int end)> run;
  int reach = 0;
};

/// The least height of a thread's share of a sweep. The rows between two come from memory twice.
inline constexpr int kSweepBandRows = 64;

/// Runs every stage on all rows, as if one after the other. But each follows a few rows behind the
/// one before, and so finds its data in the cache. No sum depends on the number of threads.
void sweep(int height, const std::vector<Stage>& stages);

/// Adds `matrix * x` to `product`.
Stage product_stage(const StencilSystem& system, const Plane& x, Plane& product);

}  // namespace rgif
