#include "core/prepare/enlarge.hpp"

#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"

namespace rgif {

void fill_and_enlarge(Prepared& prepared) {
  Problem& problem = prepared.problem;
  const cv::Size size = problem.guide.size();
  const bool enlarged = prepared.samples.size() != size;
  if (const cv::Mat& confidence = prepared.sample_confidence; !confidence.empty()) {
    prepared.samples =
        fill_holes(prepared.samples, confidence, resize_area(problem.guide, confidence.size()));
    problem.confidence = enlarged ? resize_nearest(confidence, size) : confidence;
  }
  problem.target = enlarged ? resize_bicubic(prepared.samples, size) : prepared.samples;
}

}  // namespace rgif
