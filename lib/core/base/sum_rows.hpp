#pragma once

#include <numeric>
#include <vector>

#include "rgif/runtime.hpp"

namespace rgif {

/// The sum of `row_value(y)` over all rows: computed in parallel, and added in order, so
/// that it does not depend on the threads.
template <class RowValue>
double sum_rows(int height, const RowValue& row_value) {
  std::vector<double> values(height);
  parallel_for(height, [&](int y) { values[y] = row_value(y); });
  return std::accumulate(values.begin(), values.end(), 0.0);
}

}  // namespace rgif
