#include "core/solvers/coarse_level.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "core/base/memory.hpp"
#include "core/base/sum_rows.hpp"
#include "core/kernels/taps.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

using kernels::kCell;
using kernels::kGroups;

std::size_t link_bytes(const kernels::CellGrid& cells) {
  return cells.cells() * cells.forward.size() * kernels::kWordsPerLink * sizeof(std::uint32_t);
}

/// The rate of a Gaussian with the window's second moment, widened by the extent of two groups.
float spatial_rate(const Window& neighbours) {
  constexpr double kGroupsVariance = 12;  // Square pixels. From 6 to 30, it hardly matters.
  double moment = 0;
  double total = 0;
  for (const auto& [dx, dy, weight] : neighbours) {
    moment += weight * (dx * dx + dy * dy) / 2.0;
    total += weight;
  }
  return -kernels::gaussian_rate(std::sqrt((total > 0 ? moment / total : 0) + kGroupsVariance));
}

/// 0 for a group without pixels.
float inverse_or_zero(float value) { return value > 0 ? 1 / value : 0; }

}  // namespace

CoarseLevel::CoarseLevel(const Grid& grid, int reach)
    : cells_(grid.size, reach),
      groups_(grid),
      weights_(link_bytes(cells_)),
      inverse_factors_(zeros()),
      gains_(zeros()),
      inverse_jacobi_(zeros()),
      correction_(zeros()),
      spare_(zeros()) {}

double CoarseLevel::bytes(const Grid& grid, int reach, int features) {
  constexpr int kVectors = 7;
  const kernels::CellGrid cells(grid.size, reach);
  const std::size_t floats =
      (kVectors + kernels::kMeanFeatures + features) * cells.cells() * kGroups;
  return plane_bytes(grid) / sizeof(float) +
         static_cast<double>(link_bytes(cells) + floats * sizeof(float));
}

template <class Body>
double CoarseLevel::sum_over_groups(const Body& body) const {
  return sum_rows(cells_.size.height, [&](int strip) {
    const Body own = body;  // A copy, which the stores cannot alias.
    const std::size_t start = start_of(strip);
    const std::size_t end = start + std::size_t{kGroups} * cells_.size.width;
    float sum = 0;
#pragma omp simd reduction(+ : sum)
    for (std::size_t i = start; i < end; ++i) sum += own(i);
    return sum;
  });
}

template <class Body>
void CoarseLevel::for_product(const GroupVector& x, const Body& body) const {
  parallel_for(cells_.size.height, [&](int strip) {
    const Body own = body;
    const std::size_t start = start_of(strip);
    const std::size_t count = std::size_t{kGroups} * cells_.size.width;
    cv::AutoBuffer<float> buffer(count);
    float* product = buffer.data();
    kernels::multiply_groups(cells_, strip, static_cast<std::uint32_t*>(weights_.data()), x.data(),
                             product);
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) own(start + i, product[i]);
  });
}

void CoarseLevel::set_up(const StencilSystem& system) {
  const auto features = static_cast<int>(system.features.size());
  const std::size_t runs = kernels::kMeanFeatures + features;
  if (traits_.size() != runs * spare_.size()) traits_.assign(runs * spare_.size(), 0);
  GroupVector mass = zeros();
  GroupVector degree = zeros();
  GroupVector& loops = correction_;
  parallel_for(cells_.size.height, [&](int strip) {
    float* traits = &traits_[runs * start_of(strip)];
    kernels::find_groups(system.features, strip * kCell, groups_, traits);
    restrict_strip(system.mass, strip * kCell, mass);
    restrict_strip(system.degree, strip * kCell, degree);
    for (std::size_t cell = 0; cell < static_cast<std::size_t>(cells_.size.width); ++cell) {
      const float* counts = traits + (cell * runs + kernels::kCount) * kGroups;
      std::transform(counts, counts + kGroups, &loops[start_of(strip) + cell * kGroups],
                     [](float count) { return count * (count - 1); });
    }
  });
  const float rate = spatial_rate(system.neighbours());
  parallel_for(cells_.size.height, [&](int strip) {
    kernels::weigh_groups(cells_, strip, traits_.data(), features, rate,
                          static_cast<std::uint32_t*>(weights_.data()));
  });
  calibrate(mass, degree, loops);
}

// Each group's true degree is known, and one step of Sinkhorn's scaling moves the estimate towards
// it. `loops` is the estimate's weight from each group to itself.
void CoarseLevel::calibrate(const GroupVector& mass, const GroupVector& degree,
                            const GroupVector& loops) {
  static constexpr float kLeastRatio = 1e-12F;  // Keeps F, its inverse and their squares in range.
  GroupVector& ones = gains_;
  GroupVector& factors = spare_;
  std::fill(ones.begin(), ones.end(), 1.0F);
  for_product(ones, [&](std::size_t i, float sum) {
    const float ratio = degree[i] / (sum + loops[i] + kLeastRatio);
    factors[i] = std::sqrt(std::min(std::max(ratio, +kLeastRatio), 1 / kLeastRatio));
  });
  GroupVector& diagonal = gains_;
  for_product(factors, [&](std::size_t i, float sum) {
    const float outward = factors[i] * sum;
    // A group whose edges the estimate has mostly missed would seem free, and be moved too far.
    const float missed = degree[i] - 2 * (outward + factors[i] * factors[i] * loops[i]);
    diagonal[i] = mass[i] + outward + std::max(missed, 0.0F);
  });
  const double total_mass = sum_over_groups([&](std::size_t i) { return mass[i]; });
  const double total_diagonal = sum_over_groups([&](std::size_t i) {
    const float entry = diagonal[i];
    // Where the estimate is too stiff, the last term must not take back more than it gives.
    inverse_jacobi_[i] = inverse_or_zero(std::max(entry, mass[i] + degree[i]));
    inverse_factors_[i] = 1 / factors[i];
    gains_[i] = factors[i] * factors[i] * inverse_or_zero(entry);
    return entry;
  });
  // The Rayleigh quotient of a constant.
  least_eigenvalue_ = std::clamp(total_mass / total_diagonal, kLeastEigenvalue, 1.0);
}

void CoarseLevel::restrict_strip(const Plane& plane, int top, GroupVector& sums) const {
  kernels::sum_groups(groups_, plane, top, &sums[start_of(top / kCell)]);
}

// Chebyshev's iteration, on F times the unknowns. Unlike conjugate gradients it is the same linear
// map in every call, as a preconditioner must be. Diagonal dominance keeps all eigenvalues below 2,
// so that map is positive definite even if the least one is misjudged.
double CoarseLevel::solve(const GroupVector& sums) {
  constexpr double kStepsPerRoot =
      1.5;  // Of the condition number. That leaves a tenth of the error.
  const double centre = (2 + least_eigenvalue_) / 2;
  const double radius = (2 - least_eigenvalue_) / 2;
  const int steps = cvCeil(kStepsPerRoot * std::sqrt(2 / least_eigenvalue_));
  sum_over_groups([&, rate = static_cast<float>(1 / centre)](std::size_t i) {
    correction_[i] = rate * gains_[i] * (sums[i] * inverse_factors_[i]);
    return spare_[i] = 0;
  });
  double rho = radius / centre;
  for (int step = 1; step < steps; ++step) {
    const double next_rho = 1 / (2 * centre / radius - rho);
    const auto momentum = static_cast<float>(next_rho * rho);
    const auto rate = static_cast<float>(2 * next_rho / radius);
    for_product(correction_, [&, momentum, rate](std::size_t i, float sum) {
      const float x = correction_[i];
      const float jacobi = gains_[i] * (sums[i] * inverse_factors_[i] + sum);
      spare_[i] = x + momentum * (x - spare_[i]) + rate * (jacobi - x);
    });
    std::swap(correction_, spare_);
    rho = next_rho;
  }
  return sum_over_groups([&](std::size_t i) {
    correction_[i] = correction_[i] * inverse_factors_[i] - sums[i] * inverse_jacobi_[i];
    return correction_[i] * sums[i];
  });
}

void CoarseLevel::prolong_row(int y, Plane& plane) const {
  kernels::add_group_values(groups_, &correction_[start_of(y / kCell)], y, plane);
}

}  // namespace rgif
