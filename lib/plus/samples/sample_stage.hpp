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

  /// Sets `observation.outliers`, unless it is given. `guide` is in levels, and has the result's
  /// size.
  void judge(Observation& observation, const Planes& guide);
  /// Follows `judge`. The samples and their confidence are then views of this object's planes.
  void clean(Observation& observation, const Schedule& schedule);

 private:
  SampleMaps maps_;
  Planes reduced_guide_;  ///< Empty until the samples are smaller than the guide.
};

}  // namespace rgif::plus
