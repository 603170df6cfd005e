#pragma once

#include <Eigen/SparseCore>
#include <cstdint>
#include <opencv2/core.hpp>
#include <vector>

#include "rgif/linear_solver.hpp"

/// The matrix written out, an order to factorise it in, and the two solvers that need it so.
namespace rgif {

using MatrixIndex = std::int64_t;  ///< As wide as CHOLMOD's `SuiteSparse_long`.

/// The lower triangle of a symmetric matrix, with pixels in row order.
using LowerTriangle = Eigen::SparseMatrix<double, Eigen::ColMajor, MatrixIndex>;

/// Zero weights keep their entries, so the pattern never changes.
void assemble(const StencilSystem& system, LowerTriangle& matrix);

/// A plane's pixels as one continuous vector of doubles, and back.
Eigen::VectorXd to_doubles(const Plane& plane);
void from_doubles(double* values, Plane& plane);

/// A fill-reducing order for a grid whose pixels touch those within `reach`: nested dissection by
/// strips. The geometry is known, so this takes milliseconds where a graph partitioner takes many
/// seconds.
std::vector<long> dissection_order(cv::Size size, int reach);

/// The entries of the supernodal Cholesky factor in that order.
double factor_entries(cv::Size size, int reach);

std::unique_ptr<LinearSolver> make_eigen_solver(const SolverOptions& options);
std::unique_ptr<LinearSolver> make_cholmod_solver();

}  // namespace rgif
