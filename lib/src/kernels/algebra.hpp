#pragma once

#include "rgif/stencil_system.hpp"

/// Linear algebra on planes. Sums are added row by row, so they do not depend on the threads.
namespace rgif::kernels {

/// Packs row `y`'s weights, given as one padded row for each neighbour, and adds them to `degree`.
void store_weights(StencilSystem& system, int y, const float* rows);

double dot(const Plane& a, const Plane& b);

/// `x += step * direction`, `residual -= step * product`; returns sum(residual^2 * scaling).
double advance(float step, const Plane& direction, const Plane& product, const Plane& scaling,
               Plane& x, Plane& residual);

/// `direction = scaling * residual + beta * direction`; returns sum(residual^2 * scaling).
double update_direction(float beta, const Plane& scaling, const Plane& residual, Plane& direction);

/// `x += correction`; returns sum(|correction|).
double correct(const Plane& correction, Plane& x);

}  // namespace rgif::kernels
