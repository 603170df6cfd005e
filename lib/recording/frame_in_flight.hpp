#pragma once

#include <functional>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "rgif/recording.hpp"

namespace rgif {

/// A frame on its way through the steps.
struct FrameInFlight {
  const Frame* frame = nullptr;
  std::string origin;
  bool up_to_date = false;
  std::optional<std::string> failure;
  FrameSteps::Work work;
  FrameSteps::Write write;
  std::vector<cv::Mat> history;  ///< After it, if that is to be saved.

  /// Runs the step unless the frame needs no more, and keeps what it throws as the `failure`.
  void attempt(const std::function<void()>& step);
};

}  // namespace rgif
