#pragma once

#include <Eigen/Core>
#include <Eigen/SparseCore>

#include "core/solvers/assembly.hpp"

namespace rgif {
struct ThreadedMatrix;
}  // namespace rgif

template <>
struct Eigen::internal::traits<rgif::ThreadedMatrix> : traits<rgif::LowerTriangle> {};

namespace rgif {

/// A symmetric matrix, given by its lower triangle, whose product runs on this library's threads.
/// Eigen's own product of a triangle is never threaded, and that of a whole matrix takes twice the
/// memory, and OpenMP. To Eigen's iterative solvers, this is a matrix-free operator.
struct ThreadedMatrix : Eigen::EigenBase<ThreadedMatrix> {
  using Scalar = double;
  using RealScalar = double;
  using StorageIndex = MatrixIndex;
  // NOLINTBEGIN(readability-identifier-naming): Eigen asks for these names.
  static constexpr int ColsAtCompileTime = Eigen::Dynamic;
  static constexpr int MaxColsAtCompileTime = Eigen::Dynamic;
  static constexpr bool IsRowMajor = false;
  // NOLINTEND(readability-identifier-naming)

  [[nodiscard]] Eigen::Index rows() const { return lower.rows(); }
  [[nodiscard]] Eigen::Index cols() const { return lower.cols(); }
  /// The same bits for any number of threads.
  Eigen::VectorXd operator*(const Eigen::Ref<const Eigen::VectorXd>& x) const;

  LowerTriangle lower;
  cv::Size size;  ///< Of the image.
  int reach = 0;  ///< Of its window.
};

}  // namespace rgif
