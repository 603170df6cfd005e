#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"
#include "plus/schedule.hpp"
#include "rgif/plane.hpp"

/// The solve takes every sample for true but for white noise. This stage, at the samples' own size,
/// makes them so: it drops the wrong ones, fills large holes, and levels the noise that they share.
namespace rgif::plus {

class SampleStage {
 public:
  static constexpr int kPlanes = 9;  ///< Its memory, in planes of the samples' size.

  SampleStage(cv::Size samples, std::size_t colours);

  /// The samples and their confidence are then views of this object's planes. `guide` is in levels,
  /// and has the result's size.
  void clean(Observation& observation, const Planes& guide, const Schedule& schedule);

  [[nodiscard]] cv::Size size() const { return maps_.depth.grid().size; }

 private:
  Planes& own_guide(std::size_t colours);
  void load_guide(const Observation& observation, const Planes& guide);

  SampleMaps maps_;
  Planes own_guide_;  ///< Reduced, or without dots. Empty until a frame needs that.
};

}  // namespace rgif::plus
