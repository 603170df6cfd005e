#include "core/solvers/assembly.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <vector>

namespace rgif {

void assemble(const StencilSystem& system, LowerTriangle& matrix) {
  const auto [width, height] = system.grid().size;
  const Window& neighbours = system.neighbours();
  std::vector<int> ascending(neighbours.size());
  std::iota(ascending.begin(), ascending.end(), 0);
  std::sort(ascending.begin(), ascending.end(), [&](int a, int b) {
    return std::tie(neighbours[a].dy, neighbours[a].dx) <
           std::tie(neighbours[b].dy, neighbours[b].dx);
  });

  const MatrixIndex pixels = MatrixIndex{width} * height;
  matrix.resize(pixels, pixels);
  matrix.reserve(pixels * (std::ssize(neighbours) + 1));
  std::vector<double> degree(pixels);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const MatrixIndex i = MatrixIndex{y} * width + x;
      matrix.startVec(i);
      double& diagonal = matrix.insertBack(i, i);  // It stays in place: all room is reserved.
      for (const int k : ascending) {
        const int column = x + neighbours[k].dx;
        const int row = y + neighbours[k].dy;
        if (column < 0 || column >= width || row >= height) continue;
        const MatrixIndex j = MatrixIndex{row} * width + column;
        const double weight = system.weight(x, y, k);
        matrix.insertBack(j, i) = -weight;
        degree[i] += weight;
        degree[j] += weight;
      }
      diagonal = system.mass.row(y)[x] + degree[i];
    }
  }
  matrix.finalize();
}

Eigen::VectorXd to_doubles(const Plane& plane) {
  Eigen::VectorXd values(plane.grid().size.area());
  plane.view().convertTo(cv::Mat(plane.grid().size, CV_64F, values.data()), CV_64F);
  return values;
}

void from_doubles(double* values, Plane& plane) {
  cv::Mat(plane.grid().size, CV_64F, values).convertTo(plane.view(), CV_32F);
}

}  // namespace rgif
