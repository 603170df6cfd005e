#pragma once

#include <opencv2/core.hpp>
#include <vector>

/// The way back from a decoded picture to the planes that JPEG compressed, and forth again.
namespace rgif::plus {

/// Y, Cb and Cr of a picture with three channels; else its own channels.
std::vector<cv::Mat> to_luma_chroma(const cv::Mat& picture);
cv::Mat from_luma_chroma(const std::vector<cv::Mat>& planes);

/// The mean of each cell of `factor` pixels, which is 1 or 2 each way. An odd last pixel is
/// repeated.
cv::Mat chroma_means(const cv::Mat& plane, cv::Size factor);
/// The stored chroma: it undoes the linear enlargement of libjpeg's decoder.
cv::Mat stored_chroma(const cv::Mat& plane, cv::Size factor);
/// That enlargement.
cv::Mat enlarged_chroma(const cv::Mat& stored, cv::Size factor, cv::Size size);

}  // namespace rgif::plus
