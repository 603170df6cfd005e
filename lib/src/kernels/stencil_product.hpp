#pragma once

#include "rgif/stencil_system.hpp"

namespace rgif::kernels {

/// Rows that the product takes together; a system stores a multiple of them, or all.
inline constexpr int kRowsTogether = 4;

void multiply(const StencilSystem& system, const Plane& x, Plane& product);

}  // namespace rgif::kernels
