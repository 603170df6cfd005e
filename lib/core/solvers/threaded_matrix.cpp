#include "core/solvers/threaded_matrix.hpp"

#include "rgif/stencil_system.hpp"

namespace rgif {

Eigen::VectorXd ThreadedMatrix::operator*(const Eigen::Ref<const Eigen::VectorXd>& x) const {
  Eigen::VectorXd product = Eigen::VectorXd::Zero(rows());
  for_rows_scattering(size.height, reach, [&](int y) {
    const MatrixIndex first = MatrixIndex{y} * size.width;
    for (MatrixIndex i = first; i < first + size.width; ++i) {
      const double own = x[i];
      LowerTriangle::InnerIterator entry(lower, i);
      double sum = entry.value() * own;  // A column starts with the diagonal.
      while (++entry) {
        sum += entry.value() * x[entry.index()];
        product[entry.index()] += entry.value() * own;
      }
      product[i] += sum;
    }
  });
  return product;
}

}  // namespace rgif
