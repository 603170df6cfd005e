#pragma once

#include "core/kernels/robust_weight.hpp"
#include "rgif/plane.hpp"
#include "rgif/window.hpp"

namespace rgif::kernels {

/// sum_i sum_j weight_ij * phi(|a_i - b_j|^2), with phi the rate's norm (eq. 4 for the paper's) and
/// weight_ij = omega_ij * confidence_j * guide weight. Either of the last two may be absent.
struct Penalty {
  const Planes& a;
  const Planes& b;
  const Window& window;
  Rate rate;
  const Plane* confidence = nullptr;
  const Planes* guide = nullptr;
};

double total_penalty(const Penalty& penalty);

}  // namespace rgif::kernels
