#pragma once

#include <opencv2/core.hpp>

#include "catalogue/method.hpp"
#include "depth/task_runner.hpp"

namespace rgif {
inline namespace catalogue {

/// A task on images in memory.
struct Request {
  Task task = Task::kUpsample;
  cv::Mat image;
  cv::Mat guide;
  InputOptions input;
  Controls controls;
  bool temporal = false;
  /// The image, the guide and the result hold so many frames of one stream, each below the one
  /// before.
  int frames = 1;
  /// Those frames are a recording, and share what the method reads from a few of them.
  bool settles = false;
  /// A method whose result, with its own defaults, is the first estimate of a single frame. Its
  /// time counts, as the phase "first_estimate".
  const Method* initial = nullptr;
  bool uncertainty = false;  ///< For depth: the summary gets the image of that name.

  /// How many times larger the guide is.
  [[nodiscard]] double factor() const;
};

struct Outcome {
  cv::Mat image;  ///< Floats in the input's units; in 0..1 after tone mapping.
  RunSummary summary;
  Settings settings;  ///< With the defaults and the tuned values.
  double seconds = 0;
};

/// Runs a catalogue entry as the commands do, so that every method treats holes, units and alpha as
/// a C++ caller's does.
Outcome apply_method(const Method& method, const Request& request, const Settings& settings);

}  // namespace catalogue
}  // namespace rgif
