#pragma once

#include "rgif/problem.hpp"

/// Rivals taken from OpenCV as they are. These only convert types: targets stay floats, and guides
/// go to 8 bits where OpenCV takes nothing else.
namespace rgif::baselines {

/// With the target as its own guide, the plain bilateral filter.
cv::Mat joint_bilateral(const Problem& problem, int diameter, double sigma_space,
                        double sigma_colour);
cv::Mat fast_global_smoother(const Problem& problem, double lambda, double sigma_colour);
cv::Mat bilateral_solver(const Problem& problem, double lambda, double sigma_space,
                         double sigma_luma, double sigma_chroma);
cv::Mat adaptive_manifolds(const Problem& problem, double sigma_space, double sigma_colour);
cv::Mat rolling_guidance(const cv::Mat& picture, double sigma_space, double sigma_colour,
                         int iterations);
cv::Mat l0_smoothing(const cv::Mat& picture, double lambda, double kappa);
cv::Mat weighted_median(const Problem& problem, int radius, double sigma_colour);

/// OpenCV's `TonemapReinhard` (the operator of Reinhard and Devlin), from radiance to 0..1.
cv::Mat reinhard(const cv::Mat& radiance, double gamma, double exposure, double saturation);

}  // namespace rgif::baselines
