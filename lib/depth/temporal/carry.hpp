#pragma once

#include <opencv2/core.hpp>
#include <vector>

#include "depth/temporal/change_model.hpp"
#include "depth/temporal/estimate.hpp"
#include "depth/temporal/motion.hpp"

namespace rgif::temporal {

/// Fetches the last frame's estimates along the flow. Its arguments must outlive it.
class Carrier {
 public:
  Carrier(const Estimates& before, const Motion& motion);

  /// The estimate for one pixel of the new frame, interpolated even across a jump.
  [[nodiscard]] Estimate at(int x, int y) const;

  /// Those for a row of `depth`, and how many frames each may stand for: infinitely many where an
  /// edge jitters.
  void carry_row(const cv::Mat_<float>& depth, const ChangeModel& model, int y, Estimate* carried,
                 float* frames) const;

 private:
  const Estimates& before_;
  const cv::Mat_<cv::Vec2f>& flow_;
  std::vector<int> flow_columns_;  ///< The flow's column for each of the frame's.
};

}  // namespace rgif::temporal
