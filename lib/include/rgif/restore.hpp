#pragma once

#include "rgif/filter.hpp"
#include "rgif/presets.hpp"

/// The paper's three restorations of pictures. Results are floats in the input's units, with its
/// alpha channel.
namespace rgif {

/// Cleans a dim, noisy picture with the help of a flash or near-infrared one.
Result denoise(const cv::Mat& noisy, const cv::Mat& guide, const Options& options,
               const InputOptions& input = {});

/// Removes texture and keeps structure: a 3x3 median, then RGIF.
Result detexture(const cv::Mat& picture, const Options& options, const InputOptions& input = {});

/// Removes JPEG artefacts from clip art.
Result dejpeg(const cv::Mat& picture, const Options& options, const InputOptions& input = {});

/// Without options, they run our own methods of pictures.hpp, which `rgif::core` alone lacks.
Result denoise(const cv::Mat& noisy, const cv::Mat& guide);
Result detexture(const cv::Mat& picture);
Result dejpeg(const cv::Mat& picture);

/// The problem that `detexture` minimises: the picture's 3x3 median, guiding itself.
Problem after_median(const Problem& problem);

}  // namespace rgif
