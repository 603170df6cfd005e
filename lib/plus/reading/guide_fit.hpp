#pragma once

#include <opencv2/core.hpp>
#include <vector>

#include "plus/reading/patches.hpp"
#include "rgif/plane.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {

/// Tests how well the guide predicts the samples, in the patches that are farthest from a plane.
class GuideFit {
 public:
  GuideFit(const std::vector<Patch>& patches, const cv::Mat& samples, float noise);

  /// The mean log of the share of a patch's departure from a plane that is left after a linear fit
  /// to the guide, sampled as `sampling` says. It is about -3.5 for a drawing, -2 for a photograph
  /// whose edges are the depth's, and -1 for one that tells little.
  [[nodiscard]] float unexplained(const Planes& guide, Sampling sampling) const;

  static constexpr float kOrdinary = -2;  ///< What `unexplained` is for such a photograph.

 private:
  struct Edge {
    const Patch* patch;
    Patch::Column depth;  ///< Less its plane.
    float energy;         ///< The sum of its squares.
  };
  std::vector<Edge> edges_;
  cv::Size size_;
  float noise_;
};

}  // namespace rgif::plus
