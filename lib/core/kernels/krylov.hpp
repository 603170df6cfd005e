#pragma once

#include <array>
#include <opencv2/core.hpp>

#include "rgif/plane.hpp"

/// The work on vectors in conjugate gradients with Jacobi's preconditioner.
namespace rgif::kernels {

/// The vectors of conjugate gradients for `A x = b`, preconditioned with A's diagonal D.
struct KrylovVectors {
  const Plane& diagonal;
  Plane& solution;   ///< x
  Plane& residual;   ///< z = (b - A x) / D
  Plane& direction;  ///< p
  Plane& product;    ///< t = A p / D
  // For two iterations at once; otherwise null.
  Plane* last_product;    ///< The t of the direction before p.
  Plane* second_product;  ///< w = A t / D
};

/// An iteration: `x += alpha p`, `z -= alpha t`, `p = z + beta p`.
struct KrylovStep {
  float alpha = 0;
  float beta = 0;
};

/// With D as their weight, the inner products among (z, t, last t, w), and that of p with t.
struct InnerProducts {
  cv::Matx44d gram;
  double curvature = 0;
};

/// Divides row `y` of `plane` by the diagonal.
void precondition(int y, const Plane& diagonal, Plane& plane);

InnerProducts inner_products(int y, const KrylovVectors& vectors);

/// Takes the first step in row `y`, and the second unless it is nil, and clears the products.
/// `last_beta` is the one that made p.
void advance(int y, const KrylovVectors& vectors, float last_beta, std::array<KrylovStep, 2> steps);

/// `x += correction`; returns sum(|correction|).
double correct(const Plane& correction, Plane& x);

}  // namespace rgif::kernels
