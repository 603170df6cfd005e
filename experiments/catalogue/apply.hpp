#pragma once

#include "catalogue/method.hpp"

namespace rgif::experiments {

/// A task on images as the user has them.
struct Request {
  Task task = Task::kUpsample;
  cv::Mat image;
  cv::Mat guide;
  InputOptions input;
  /// For `Task::kFilter`: read the image as depth, not as a photograph. A depth preset does too.
  bool is_depth = false;
  std::optional<double> amount;
  std::optional<double> exposure;
  std::optional<double> saturation;
  Controls controls;

  /// How many times larger the guide is.
  [[nodiscard]] double factor() const;
};

struct Outcome {
  cv::Mat image;  ///< Floats in the input's units; in 0..1 after tone mapping.
  Notes notes;
  Settings settings;  ///< With the defaults and the tuned values.
  double seconds = 0;
};

/// Prepares the images, runs the method within its task, and restores the units. Every method goes
/// through here, so all treat holes, units and alpha alike.
Outcome apply_method(const Method& method, const Request& request, const Settings& settings);

}  // namespace rgif::experiments
