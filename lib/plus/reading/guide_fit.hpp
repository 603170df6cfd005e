#pragma once

#include "plus/reading/patches.hpp"
#include "rgif/plane.hpp"
#include "rgif/sampling.hpp"

/// Two tests of how well the guide and the samples agree.
namespace rgif::plus {

/// Tests how well the guide predicts the samples, in the patches that are farthest from a plane.
class GuideFit {
 public:
  GuideFit(const std::vector<Patch>& patches, const cv::Mat& samples, float noise);

  /// The mean log of the share of a patch's departure from a plane that is left after a linear fit
  /// to the guide, sampled as `sampling` says. It is about -3.5 for a drawing, -2 for a photograph
  /// whose edges are the depth's, and -1 for one that tells little.
  [[nodiscard]] float unexplained(const Planes& guide, Sampling sampling) const;

  static constexpr float kOrdinary = -2;

 private:
  struct Edge {
    const Patch* patch;
    Patch::Column depth;  ///< Less its plane.
    float energy;
  };
  std::vector<Edge> edges_;
  cv::Size size_;
  float noise_;
};

/// How far the jumps in depth lie beside the guide's edges and not on them, from 0 to 1. A
/// matcher's do, since its window fattens whatever is near. With few jumps, or a blank guide, it is
/// `expected`. A jump is a difference above `least_jump`; `guide` has the samples' size.
float stray_jumps(const cv::Mat& samples, const cv::Mat& confidence, const Planes& guide,
                  float least_jump, float expected);

}  // namespace rgif::plus
