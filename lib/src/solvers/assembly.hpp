#pragma once

#include <cstdint>
#include <vector>

#include "rgif/stencil_system.hpp"

namespace rgif {

using MatrixIndex = std::int64_t;  ///< As wide as CHOLMOD's `SuiteSparse_long`.

/// The lower triangle of a symmetric matrix in compressed columns, with pixels in row order.
struct LowerTriangle {
  std::vector<MatrixIndex> column_start;
  std::vector<MatrixIndex> rows;
  std::vector<double> values;

  [[nodiscard]] MatrixIndex size() const {
    return static_cast<MatrixIndex>(column_start.size()) - 1;
  }
};

/// Zero weights keep their entries, so the pattern never changes.
void assemble(const StencilSystem& system, LowerTriangle& matrix);

/// A plane's pixels as one continuous vector of doubles, and back.
cv::Mat to_doubles(const Plane& plane);
void from_doubles(double* values, Plane& plane);

}  // namespace rgif
