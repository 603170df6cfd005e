#pragma once

#include <cstddef>
#include <opencv2/core.hpp>
#include <string_view>

/// (Id + Laplacian(w)) u = image on four neighbours. Such weights span many decades, so it is
/// much faster to factorise than to iterate, but takes more memory.
namespace rgif::baselines {

cv::Mat smooth_on_four_neighbours(const cv::Mat& image, const cv::Mat& rightward,
                                  const cv::Mat& downward, bool factorise);

/// Refuses `method` if that solve does not fit beside `own_bytes`. Memory never picks the solver.
void require_four_neighbours_fit(std::string_view method, const cv::Mat& image, double own_bytes,
                                 bool factorise, std::size_t memory_limit);

}  // namespace rgif::baselines
