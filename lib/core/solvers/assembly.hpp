#pragma once

#include <Eigen/SparseCore>
#include <cstdint>

#include "rgif/plane.hpp"
#include "rgif/stencil_system.hpp"

/// The matrix written out, for the solvers of other libraries.
namespace rgif {

using MatrixIndex = std::int64_t;  ///< As wide as CHOLMOD's `SuiteSparse_long`.

/// The lower triangle of a symmetric matrix, with pixels in row order.
using LowerTriangle = Eigen::SparseMatrix<double, Eigen::ColMajor, MatrixIndex>;

/// Zero weights keep their entries, so the pattern never changes.
void assemble(const StencilSystem& system, LowerTriangle& matrix);

/// A plane's pixels as one continuous vector of doubles, and back.
Eigen::VectorXd to_doubles(const Plane& plane);
void from_doubles(double* values, Plane& plane);

}  // namespace rgif
