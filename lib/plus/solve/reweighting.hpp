#pragma once

#include "plus/constants.hpp"
#include "plus/reading/observation.hpp"
#include "plus/schedule.hpp"
#include "plus/solve/workspace.hpp"

/// With samples y, the sampling operator B and local slopes s, each step lowers
///
///     sum_k (y_k - (B u)_k)^2 / v_k  +  sum_ij w_ij (u_j - u_i - s . (j - i))^2
///
/// by a few Jacobi iterations with momentum. The edge weights w are those of the last estimate.
namespace rgif::plus {

/// Sets `workspace.estimate` to sharp edges that agree with the samples, by reweighted least
/// squares.
void reconstruct_edges(const Observation& observation, const Constants& constants,
                       const Schedule& schedule, Workspace& workspace);

}  // namespace rgif::plus
