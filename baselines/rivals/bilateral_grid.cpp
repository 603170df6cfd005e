#include "rivals/bilateral_grid.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace rgif::baselines {
namespace {

/// A cell within one row of cells: its column, Y, Cr and Cb.
using CellKey = std::int64_t;
constexpr int kBitsOfColour = 9;  // One to spare, so that a step past 255 carries into no other.

int cell_along(int value, double size) { return static_cast<int>(value / size); }

CellKey key_of(int x, const cv::Vec3b& colour, const BilateralGrid::CellSize& size) {
  CellKey key = cell_along(x, size.space);
  for (int c = 0; c < 3; ++c)
    key = (key << kBitsOfColour) + cell_along(colour[c], c == 0 ? size.luma : size.chroma);
  return key;
}

/// Calls `visit` with the pixel rows and the sorted keys of each row of cells, from the top.
template <class Visit>
void for_rows_of_cells(const cv::Mat_<cv::Vec3b>& colours, const BilateralGrid::CellSize& size,
                       const Visit& visit) {
  for (int top = 0, y = 0; top < colours.rows; top = y) {
    std::vector<CellKey> keys;
    for (; y < colours.rows && cell_along(y, size.space) == cell_along(top, size.space); ++y) {
      for (int x = 0; x < colours.cols; ++x) {
        const CellKey key = key_of(x, colours(y, x), size);
        if (keys.empty() || keys.back() != key) keys.push_back(key);
      }
    }
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    visit(cv::Range(top, y), keys);
  }
}

/// The sorted keys of one row of cells, and the number of its first cell.
struct CellRow {
  std::vector<CellKey> keys;
  int first = 0;
};

/// Pairs each cell of `from` with the cell of `to` whose key is greater by `step`.
void link_cells(const CellRow& from, const CellRow& to, CellKey step,
                std::vector<std::pair<int, int>>& pairs) {
  int j = 0;
  for (int i = 0; i < std::ssize(from.keys); ++i) {
    while (j < std::ssize(to.keys) && to.keys[j] < from.keys[i] + step) ++j;
    if (j < std::ssize(to.keys) && to.keys[j] == from.keys[i] + step)
      pairs.emplace_back(from.first + i, to.first + j);
  }
}

}  // namespace

BilateralGrid::BilateralGrid(const cv::Mat_<cv::Vec3b>& colours, const CellSize& size)
    : cell_of_(colours.size()) {
  CellRow above;
  for_rows_of_cells(colours, size, [&](cv::Range rows, const std::vector<CellKey>& keys) {
    CellRow row{keys, cells_};
    cells_ += static_cast<int>(keys.size());
    for (int y = rows.start; y < rows.end; ++y) {
      for (int x = 0; x < colours.cols; ++x) {
        const auto found = std::ranges::lower_bound(keys, key_of(x, colours(y, x), size));
        cell_of_(y, x) = row.first + static_cast<int>(found - keys.begin());
      }
    }
    for (int axis = 0; axis < 4; ++axis)
      link_cells(row, row, CellKey{1} << (axis * kBitsOfColour), neighbours_);
    link_cells(above, row, 0, neighbours_);
    above = std::move(row);
  });
}

double BilateralGrid::count_cells(const cv::Mat_<cv::Vec3b>& colours, const CellSize& size) {
  std::size_t count = 0;
  for_rows_of_cells(colours, size,
                    [&](cv::Range, const std::vector<CellKey>& keys) { count += keys.size(); });
  return static_cast<double>(count);
}

Eigen::VectorXd BilateralGrid::splat(const cv::Mat_<float>& image) const {
  Eigen::VectorXd sums = Eigen::VectorXd::Zero(cells_);
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x) sums[cell_of_(y, x)] += image(y, x);
  }
  return sums;
}

Eigen::VectorXd BilateralGrid::blur(const Eigen::VectorXd& values) const {
  Eigen::VectorXd blurred = kCentreWeight * values;
  for (const auto& [one, other] : neighbours_) {
    blurred[one] += values[other];
    blurred[other] += values[one];
  }
  return blurred;
}

cv::Mat BilateralGrid::slice(const Eigen::VectorXd& values) const {
  cv::Mat_<float> image(cell_of_.size());
  std::transform(cell_of_.begin(), cell_of_.end(), image.begin(),
                 [&](int cell) { return static_cast<float>(values[cell]); });
  return image;
}

}  // namespace rgif::baselines
