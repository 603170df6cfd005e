#include "core/prepare/enlarge.hpp"

#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"

namespace rgif {
namespace {

cv::Mat guide_at(const cv::Mat& guide, cv::Size size) {
  if (guide.size() == size) return guide;
  cv::Mat small;
  if (guide.channels() <= 4) {  // The most that OpenCV's area mean takes at once.
    cv::resize(guide, small, size, 0, 0, cv::INTER_AREA);
    return small;
  }
  std::vector<cv::Mat> channels;
  cv::split(guide, channels);
  for (cv::Mat& channel : channels) channel = guide_at(channel, size);
  cv::merge(channels, small);
  return small;
}

}  // namespace

void fill_and_enlarge(Prepared& prepared) {
  Problem& problem = prepared.problem;
  const cv::Size size = problem.guide.size();
  const bool enlarged = prepared.samples.size() != size;
  if (const cv::Mat& confidence = prepared.sample_confidence; !confidence.empty()) {
    prepared.samples =
        fill_holes(prepared.samples, confidence, guide_at(problem.guide, confidence.size()));
    problem.confidence = enlarged ? resize_nearest(confidence, size) : confidence;
  }
  problem.target = enlarged ? resize_bicubic(prepared.samples, size) : prepared.samples;
}

}  // namespace rgif
