#pragma once

#include <cstddef>
#include <vector>

#include "core/kernels/group_graph.hpp"
#include "core/kernels/groups.hpp"
#include "rgif/page_buffer.hpp"
#include "rgif/plane.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif {

/// One value for each group of each cell of a `kernels::CellGrid`.
using GroupVector = std::vector<float>;

/// The second term of the multilevel preconditioner,
///
///     M = D^-1 + P ((P'AP)^-1 - (P'DP)^-1) P',
///
/// where D is the diagonal of A, and P gives each pixel the value of its group. A wide window lets
/// D^-1 solve for all but what is smooth within a surface, and the groups hold that. The last term
/// takes back what D^-1 does to it. M is positive definite for any such matrix in the place of
/// (P'AP)^-1, so P'AP is only estimated, and solved roughly. The set-up takes a little more time
/// than one product with A, and a solve about half of one.
class CoarseLevel {
 public:
  /// Slower modes are left to the outer iteration, which holds a solve to a few products' time.
  static constexpr double kLeastEigenvalue = 0.002;

  /// For systems on that grid, whose window has that reach.
  CoarseLevel(const Grid& grid, int reach);
  /// What it allocates for a system with that many features, with a solver's two `GroupVector`s.
  static double bytes(const Grid& grid, int reach, int features);

  void set_up(const StencilSystem& system);

  [[nodiscard]] GroupVector zeros() const { return GroupVector(cells_.cells() * kernels::kGroups); }
  /// Sets the part of `sums = P' plane` for the strip from row `top`.
  void restrict_strip(const Plane& plane, int top, GroupVector& sums) const;
  /// Finds the correction `e = ((P'AP)^-1 - (P'DP)^-1) sums`, and returns `sums' e`.
  double solve(const GroupVector& sums);
  /// Adds row `y` of `P e` to the plane.
  void prolong_row(int y, Plane& plane) const;

 private:
  [[nodiscard]] std::size_t start_of(int strip) const {
    return cells_.first_of(strip) * kernels::kGroups;
  }
  /// Calls `body(i)` for every group i, in parallel, and returns the sum of its values.
  template <class Body>
  double sum_over_groups(const Body& body) const;
  /// Calls `body(i, (W x)_i)` likewise. It must leave `x` as it is.
  template <class Body>
  void for_product(const GroupVector& x, const Body& body) const;
  void calibrate(const GroupVector& mass, const GroupVector& degree, const GroupVector& loops);

  kernels::CellGrid cells_;
  kernels::Groups groups_;
  std::vector<float> traits_;
  // P'AP is taken as G - F W F, with diagonal G and F.
  PageBuffer weights_;           ///< W
  GroupVector inverse_factors_;  ///< F^-1
  GroupVector gains_;            ///< F^2 G^-1
  GroupVector inverse_jacobi_;   ///< (P'DP)^-1
  GroupVector correction_;
  GroupVector spare_;
  double least_eigenvalue_ = 1;  ///< Of G^-1 P'AP, roughly.
};

}  // namespace rgif
