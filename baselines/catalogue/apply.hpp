#pragma once

#include "catalogue/method.hpp"
#include "rgif/depth.hpp"

namespace rgif::inline catalogue {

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
  /// For depth, as in `DepthOptions`.
  Rig rig;
  double max_fill = DepthOptions().max_fill;
  bool cloud = false;
  bool temporal = false;
  /// For `apply_method`: the image, the guide and the result hold so many frames of one stream,
  /// each below the one before.
  int frames = 1;
  /// Those frames are a recording, and share what the method reads from a few of them.
  bool settles = false;

  /// How many times larger the guide is.
  [[nodiscard]] double factor() const;
};

struct Outcome {
  cv::Mat image;  ///< Floats in the input's units; in 0..1 after tone mapping.
  Notes notes;
  Settings settings;  ///< With the defaults and the tuned values.
  double seconds = 0;
  Remarks remarks;
  std::optional<DepthResult> depth;  ///< If the image was read as depth.
};

/// Whether the request's image is read as depth under these settings.
bool reads_depth(const Request& request, const Settings& settings);

/// One method on frame after frame, with what it can keep between them. Use one on each thread.
class Stream {
 public:
  /// Takes all but the images from `request`. Throws an `InputError` for what is wrong without
  /// them.
  Stream(const Method& method, const Request& request, Settings settings);

  /// `request` is the constructor's, with this frame's images, masks and range.
  Outcome apply(const Request& request);
  DepthStream& depth_stream() { return depth_; }

 private:
  void run_task(const Request& request, const Values& values, const Smoother& smoother,
                Outcome& outcome);

  const Method* method_;
  Settings settings_;
  DepthStream depth_;
  Workspace workspace_;
  Settings workspace_settings_;
};

/// Hands the method to the library's own function for the task, so that every method treats holes,
/// units and alpha as a C++ caller's does.
Outcome apply_method(const Method& method, const Request& request, const Settings& settings);

}  // namespace rgif::inline catalogue
