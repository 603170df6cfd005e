#pragma once

#include <array>
#include <numeric>
#include <vector>

#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"

/// Linear algebra on planes. Sums are added row by row, so they do not depend on the threads.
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

/// `x += correction`; returns sum(|correction|).
double correct(const Plane& correction, Plane& x);

/// The sum of `row_value(y)` over all rows: computed in parallel, added in order.
template <class RowValue>
double sum_rows(int height, const RowValue& row_value) {
  std::vector<double> values(height);
  parallel_for(height, [&](int y) { values[y] = row_value(y); });
  return std::accumulate(values.begin(), values.end(), 0.0);
}

// Products with banded matrices, for separable resampling.

/// `out = sum_t weights[t] * rows[t * stride]`, over a `width` that is a multiple of `kBlock`.
void mix_rows(const float* rows, std::ptrdiff_t stride, const float* weights, int taps, int width,
              float* out);

/// `out[i] = sum_t entries[i * taps + t] * in[first[i] + t]`
void gather_band(const float* in, const int* first, const float* entries, int taps, int count,
                 float* out);

/// The same for `blocks` runs of `kBlock` outputs, each run with one `first` and interleaved
/// entries.
void spread_band(const float* in, const int* first, const float* entries, int taps, int blocks,
                 float* out);

}  // namespace rgif::kernels
