#pragma once

#include "core/kernels/robust_weight.hpp"
#include "rgif/plane.hpp"
#include "rgif/window.hpp"

namespace rgif::kernels {

/// With Z = scale * omega * confidence * d (eq. 9), sets `mass = sum_j Z_ij` and
/// `residual = sum_j Z_ij (f_j - u_i)`.
struct DataTerm {
  const Planes& estimate;
  const Planes& target;     ///< The margin holds `kOutsideGuide` for the exponential, or else 0.
  const Plane& confidence;  ///< Empty stands for 1, for the exponential alone.
  const Window& window;
  float scale;
  Rate rate;
};

/// `inliers` needs a rate map. It is set to their sum, weighted by scale * omega * confidence.
/// Arithmetic limits it: with AVX2 a weight takes 15 vector instructions where a bare `exp` takes
/// 13, so it can reach 87% of the rate that the benchmarks measure for the machine.
void weigh_data(const DataTerm& term, Plane& mass, Planes& residual, Plane* inliers);

}  // namespace rgif::kernels
