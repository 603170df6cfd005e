#pragma once

#include "core/model/model.hpp"

namespace rgif {

/// The per-pixel lambda of the paper's section 3.4. The map holds lambda_s (lambda_d if that is
/// infinite); the other lambda keeps its ratio to it.
class Bandwidth {
 public:
  /// The model must have its target, and a finite lambda.
  explicit Bandwidth(const Model& model);

  /// One descent step (eq. 14), from the sums that the model left in the `inliers` planes, which it
  /// overwrites.
  void update();
  void set_lambda(const cv::Mat& lambda);

  [[nodiscard]] const Plane& lambda() const { return lambda_; }
  [[nodiscard]] const Plane& narrowing() const { return narrowing_; }

  Plane data_inliers;
  Plane smoothness_inliers;

 private:
  /// The derivative of (1 - alpha) E_D + alpha E_S by each lambda_i: eq. 15 without its last term.
  void gradient_row(int y, bool normalised, float* gradient) const;
  void refresh_narrowing_row(int y, const float* lambda);

  Options options_;
  float initial_;
  Plane lambda_;
  Plane narrowing_;
  Plane data_static_;
  Plane smoothness_static_;
};

}  // namespace rgif
