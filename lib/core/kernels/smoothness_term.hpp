#pragma once

#include <cstdint>
#include <vector>

#include "core/kernels/robust_weight.hpp"
#include "core/kernels/taps.hpp"
#include "rgif/plane.hpp"

namespace rgif::kernels {

/// With S = scale * omega_g * s (eq. 9), stores the weights, and adds `sum_j S_ij` to `degree` and
/// `sum_j S_ij (u_j - u_i)` to `residual`, before S is rounded for storage.
struct SmoothnessTerm {
  const Planes& estimate;
  const Planes& guide;    ///< Scaled so that its weight is 2^(-sum of squared differences).
  std::vector<Tap> taps;  ///< The forward half of the window, times the scale.
  Rate rate;
};

/// The planes that the smoothness kernel adds to.
struct SmoothnessSums {
  Plane* degree;
  PerChannel<0, Plane*> residual;
  Plane* inliers;
};

/// Row `y`'s pairs, added to the sums of both of their pixels. With a rate map, s_ij is the sum of
/// the weights at lambda_i and lambda_j, and `inliers`, if given, gains those at lambda_i, weighted
/// by scale * omega_g.
/// Arithmetic limits it: with AVX2 and a rate map, a pair takes two `exp` among about 46
/// instructions, which allows 57% of the machine's rate of `exp`, and about 20 loads and stores.
/// Without a rate map one `exp` bears most of those, so the share is lower still.
void weigh_smoothness(const SmoothnessTerm& term, int y, const SmoothnessSums& sums,
                      std::uint32_t* weights);

/// Adds scale * omega_g of row `y`'s pairs to both of their pixels. The first two arguments are as
/// in a `SmoothnessTerm`.
void add_static_weights(const Planes& guide, const std::vector<Tap>& taps, int y, Plane& sums);

}  // namespace rgif::kernels
