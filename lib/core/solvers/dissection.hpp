#pragma once

#include <opencv2/core.hpp>
#include <vector>

namespace rgif {

/// A fill-reducing order for a grid whose pixels touch those within `reach`: nested dissection by
/// strips. The geometry is known, so this takes milliseconds where a graph partitioner takes many
/// seconds.
std::vector<long> dissection_order(cv::Size size, int reach);

/// The entries of the supernodal Cholesky factor in that order.
double factor_entries(cv::Size size, int reach);

}  // namespace rgif
