#pragma once

#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "rgif/algorithm.hpp"
#include "rgif/cloud.hpp"
#include "rgif/plus.hpp"
#include "rgif/smoother.hpp"

/// From a sensor's depth map to a dense one in the guide's view, and to a point cloud.
/// docs/depth.md describes each step.
namespace rgif {

/// An array of three columns and fewer rows than this is a small map, and not a list of points.
inline constexpr int kFewestListedPoints = 8;

struct DepthOptions {
  PlusOptions plus;
  InputOptions input;
  Rig rig;
  /// Pixels farther than this from a measured one stay holes. In the guide's pixels.
  double max_fill = std::numeric_limits<double>::infinity();
  /// Also makes a point cloud, which needs `rig.camera`. `rgif-plus` then keeps its edges sharp.
  bool cloud = false;
  /// A `DepthStream` then also filters over time, so that a result depends on earlier frames.
  bool temporal = false;
  /// Also estimates each pixel's error. A cloud and `max_uncertainty` do so by themselves.
  bool uncertainty = false;
  /// In the result's units. Pixels with a greater expected error become holes, in the image and in
  /// the cloud. Without it the image is whole, and the cloud lacks the filled pixels that are only
  /// guesses; infinity keeps those too.
  std::optional<double> max_uncertainty;

  /// Throws an `InputError` that names the first wrong field.
  void validate() const;
};

struct DepthResult {
  /// Floats in the input's units, of the guide's size.
  cv::Mat image;
  /// 0 where `keep_holes`, `max_fill` or `max_uncertainty` left a hole, else 255. Empty without
  /// them.
  cv::Mat known;
  PointCloud cloud;
  /// What the method was given: the input or, with a depth camera, its samples in the guide's view.
  cv::Mat samples;
  cv::Mat sample_confidence;  ///< 0 at holes; empty if there is none.
  double hole_share = 0;      ///< Of the input's pixels, 0..1.
  PlusSummary summary;        ///< Only from `rgif-plus`.
  Remarks remarks;
  RunSummary method;  ///< What the method told of its run.
  /// Each pixel's expected absolute error, as floats in the image's units; NaN at its holes. Empty
  /// unless it was estimated. It is also the image "uncertainty" of `method`.
  cv::Mat uncertainty;
};

/// `rgif depth`: registers the map if there is a depth camera, and enlarges, cleans and fills it
/// with `rgif-plus`. In place of a map it takes N x 3 numbers, which are x and y in the guide's
/// pixels and depth; or, with extrinsics, a LiDAR scan: a table of floats that begin with x, y and
/// z.
DepthResult depth(const cv::Mat& depth_map, const cv::Mat& guide, const DepthOptions& options = {});

/// `depth` for frame after frame. It keeps the method's buffers and the depth camera's rays while
/// the sizes stay the same. Without `temporal`, a result never depends on earlier frames. Give
/// `input.range`, so that all frames are smoothed alike. Use one object on each thread.
class DepthStream {
 public:
  explicit DepthStream(DepthOptions options = {});
  DepthStream(DepthStream&&) noexcept;
  DepthStream& operator=(DepthStream&&) noexcept;
  ~DepthStream();

  DepthResult run(const cv::Mat& depth_map, const cv::Mat& guide);
  /// With this frame's own confidence or mask, in place of `DepthOptions::input`.
  DepthResult run(const cv::Mat& depth_map, const cv::Mat& guide, const InputOptions& input);
  /// With any method, in place of `rgif-plus`.
  DepthResult run(Algorithm& method, const cv::Mat& depth_map, const cv::Mat& guide,
                  const InputOptions& input);
  DepthResult run(const Smoother& method, const cv::Mat& depth_map, const cv::Mat& guide,
                  const InputOptions& input);

  /// A frame as a method would get it, for `Algorithm::inspect`. The history stays as it is.
  Prepared prepare(const cv::Mat& depth_map, const cv::Mat& guide, const InputOptions& input);

  /// Forgets the earlier frames, as after a gap in time. A cut, a new size and a frame that throws
  /// do so by themselves.
  void restart() { set_history({}); }
  /// All that `temporal` keeps of the earlier frames. A stream that is given it goes on alike.
  [[nodiscard]] std::vector<cv::Mat> history() const;
  void set_history(const std::vector<cv::Mat>& history);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace rgif
