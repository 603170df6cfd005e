#pragma once

#include <cstddef>
#include <opencv2/core.hpp>
#include <optional>

#include "rgif/enhance.hpp"
#include "rgif/prepare.hpp"

/// Our own methods for pictures, which read their strength from the input. They are what the
/// commands do with no flags. Results are floats in the input's units, with its alpha channel.
namespace rgif {

struct PictureOptions {
  /// For `denoise_plus`: of white noise, on 0..255. Default: the noise is read from the picture.
  std::optional<double> sigma;
  int reach = 5;                 ///< For `refine`: how many pixels an edge may be off.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

/// Cleans a noisy picture with the help of a flash or near-infrared one.
cv::Mat denoise_plus(const cv::Mat& noisy, const cv::Mat& guide, const PictureOptions& options = {},
                     const InputOptions& input = {});
/// Removes a JPEG's blocks and ringing. Without `input.quantisation`, it reads that from the
/// pixels, and leaves a picture alone that shows none.
cv::Mat dejpeg_plus(const cv::Mat& picture, const PictureOptions& options = {},
                    const InputOptions& input = {});
/// Takes linear radiance to display values in 0..1. `exposure` is in stops.
cv::Mat tonemap_plus(const cv::Mat& radiance, double exposure = 0, double saturation = 0.6);
/// Boosts detail, and not grain.
Enhanced enhance_plus(const cv::Mat& picture, double amount = 3, const InputOptions& input = {});
cv::Mat detexture_plus(const cv::Mat& picture, const InputOptions& input = {});
/// Fits a mask, a matte, a flow field or any bands to the guide's edges and size. 0 is a value, and
/// NaN a hole. Values are not rescaled.
cv::Mat refine(const cv::Mat& field, const cv::Mat& guide, const PictureOptions& options = {},
               const InputOptions& input = {});

}  // namespace rgif
