#pragma once

#include <array>
#include <opencv2/core.hpp>

#include "rgif/plane.hpp"

/// The work on vectors in conjugate gradients.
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

/// The vectors for a preconditioner that adds a term to Jacobi's.
struct CgVectors {
  const Plane& inverse_diagonal;  ///< 0 past the last column.
  Plane& solution;                ///< x
  Plane& residual;                ///< r
  Plane& direction;               ///< p
  Plane& product;                 ///< t = A p
};

/// In row `y`: `x += alpha p`, `r -= alpha t`, `p = r / D + beta p`, `t = 0`.
void step_cg(int y, const CgVectors& vectors, float alpha, float beta);

/// Row `y`'s share of r'r / D, r't / D, t't / D and p't.
cv::Vec4d measure_cg(int y, const CgVectors& vectors);

/// `x += correction`; returns sum(|correction|).
double correct(const Plane& correction, Plane& x);

}  // namespace rgif::kernels
