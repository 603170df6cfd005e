#include "solvers/assembly.hpp"

#include <algorithm>
#include <numeric>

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

  const std::size_t pixels = static_cast<std::size_t>(width) * height;
  matrix.column_start.assign(1, 0);
  matrix.rows.clear();
  matrix.values.clear();
  matrix.rows.reserve(pixels * (neighbours.size() + 1));
  matrix.values.reserve(pixels * (neighbours.size() + 1));
  std::vector<double> degree(pixels);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const MatrixIndex i = MatrixIndex{y} * width + x;
      const std::size_t diagonal = matrix.values.size();
      matrix.rows.push_back(i);
      matrix.values.push_back(system.mass.row(y)[x]);
      for (const int k : ascending) {
        const int column = x + neighbours[k].dx;
        const int row = y + neighbours[k].dy;
        if (column < 0 || column >= width || row >= height) continue;
        const MatrixIndex j = MatrixIndex{row} * width + column;
        const double weight = system.weight(x, y, k);
        matrix.rows.push_back(j);
        matrix.values.push_back(-weight);
        degree[i] += weight;
        degree[j] += weight;
      }
      matrix.values[diagonal] += degree[i];
      matrix.column_start.push_back(static_cast<MatrixIndex>(matrix.rows.size()));
    }
  }
}

cv::Mat to_doubles(const Plane& plane) {
  cv::Mat values;
  plane.view().convertTo(values, CV_64F);
  return values;
}

void from_doubles(double* values, Plane& plane) {
  cv::Mat(plane.grid().size, CV_64F, values).convertTo(plane.view(), CV_32F);
}

}  // namespace rgif
