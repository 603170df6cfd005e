#pragma once

#include "plus/samples/seeds.hpp"

/// The solve takes every sample for true but for white noise. This stage, at the samples' own size,
/// makes them so: it drops the wrong ones, fills large holes, and levels the noise that they share.
namespace rgif::plus {

class SampleStage {
 public:
  static constexpr int kPlanes = 9;  ///< Its memory, in planes of the samples' size.

  SampleStage(cv::Size samples, std::size_t colours);

  /// Sets `seen.outliers`, unless it is given. `guide` is in levels, and has the result's size.
  void judge(Observation& seen, const Planes& guide);
  /// Follows `judge`. The samples and their confidence are then views of this object's planes.
  void clean(Observation& seen, const Schedule& schedule);

 private:
  void set_trust(const cv::Mat& confidence);

  SeedGrid seeds_;
  Planes reduced_guide_;
  const Planes* guide_ = nullptr;
  float tolerance_ = 0;  ///< Depths within this are on one surface.
  Plane depth_;
  Plane filled_;
  Plane trust_;
  Plane scratch_;
};

}  // namespace rgif::plus
