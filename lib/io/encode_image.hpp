#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "io/formats/format_table.hpp"
#include "rgif/image_io.hpp"

/// Fits an image's channels, type and profile to a format that is written. Each refusal is an
/// `InputError` whose message follows "cannot write FILE: ".
namespace rgif {

/// Refuses a size or a number of channels.
void require_room(const ImageFormat& format, cv::Size size, int channels);
/// Refuses values that the format would destroy, unless `options.lossy`.
void require_values_kept(const ImageFormat& format, const cv::Mat& image,
                         const WriteOptions& options);

/// The file's bytes. Adds a warning for each loss.
std::string encode_image(const ImageFormat& format, const cv::Mat& image,
                         const WriteOptions& options, std::vector<std::string>& warnings);

}  // namespace rgif
