#include "rgif/depth.hpp"

#include <cmath>
#include <opencv2/imgproc.hpp>

#include "depth/measured.hpp"
#include "geometry/registration.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/pipeline.hpp"
#include "rgif/resample.hpp"

namespace rgif {
namespace {

/// 255 within `reach` pixels of a nonzero one.
cv::Mat within_reach(const cv::Mat& seen, double reach) {
  if (reach == 0) return seen;
  cv::Mat distance;
  cv::distanceTransform(seen == 0, distance, cv::DIST_L2, cv::DIST_MASK_PRECISE);
  return distance <= reach;
}

PlusOptions plus_options_of(const DepthOptions& options) {
  PlusOptions plus = options.plus;
  if (options.cloud) plus.edges = Edges::kSharp;
  return plus;
}

/// A frame in the guide's view.
struct View {
  cv::Mat depth;
  InputOptions input;
  cv::Mat seen;  ///< Only after registration: where the depth camera measured.
  Camera camera;
  double units_per_metre = 0;
};

}  // namespace

void DepthOptions::validate() const {
  plus.validate();
  rig.validate();
  if (!(max_fill >= 0)) reject("the fill limit is {}; use 0 or more pixels", max_fill);
  if (cloud && !rig.camera) {
    reject("a point cloud needs the guide's intrinsics; {}",
           advise({"set Rig::camera", "pass --camera FILE or --camera fx,fy,cx,cy",
                   "pass camera=(fx, fy, cx, cy), a matrix or a file"}));
  }
}

struct DepthStream::State {
  DepthOptions options;
  std::optional<PlusUpsampler> upsampler;
  std::optional<Registration> registration;
  std::tuple<cv::Size, cv::Size, double> registered_for;  ///< Depth size, guide size and unit.

  View view_of(const cv::Mat& depth_map, cv::Size guide, const InputOptions& input,
               DepthResult& result);
};

View DepthStream::State::view_of(const cv::Mat& depth_map, cv::Size guide,
                                 const InputOptions& input, DepthResult& result) {
  const Rig& rig = options.rig;
  View view{depth_map, input};
  if (!rig.camera || (!rig.depth_camera && !options.cloud)) return view;
  view.camera = fit_camera(*rig.camera, guide, "guide", result.remarks);
  const MeasuredDepth measured = measured_depth(depth_map, input);
  const Pose pose = rig.extrinsics.value_or(Pose());
  const bool needs_unit = options.cloud || pose.translation != cv::Vec3d();
  view.units_per_metre =
      needs_unit ? units_per_metre_of(measured, depth_map.depth(), rig, result.remarks) : 1;
  if (!rig.depth_camera) return view;

  const Camera from = fit_camera(*rig.depth_camera, depth_map.size(), "depth map", result.remarks);
  const std::tuple key(depth_map.size(), guide, view.units_per_metre);
  if (!registration || key != registered_for)
    registration.emplace(from, view.camera, pose, view.units_per_metre);
  registered_for = key;
  const Registered registered = registration->project(measured.values, measured.confidence);
  view.depth = registered.samples;
  view.seen = registered.seen;
  // The gaps between scattered samples are not the sensor's holes, and are never kept.
  view.input = {
      .range = input.range, .invalid = std::vector<double>(), .confidence = registered.confidence};
  view.input.range_is_measured = input.range_is_measured;

  result.hole_share = measured.hole_share;
  std::vector<std::string>& notes = result.remarks.notes;
  notes.insert(notes.begin(), measured.notes.begin(), measured.notes.end());
  const double covered = 100.0 * cv::countNonZero(view.seen) / guide.area();
  constexpr double kSuspectCover = 1;  // Percent; even one LiDAR scan covers more.
  (covered < kSuspectCover ? result.remarks.warnings : notes)
      .push_back(fmt::format("projected into the guide's view, the depth map covers {:.3g}% of it",
                             covered));
  return view;
}

DepthStream::DepthStream(DepthOptions options) : state_(std::make_unique<State>()) {
  options.validate();
  state_->options = std::move(options);
}
DepthStream::DepthStream(DepthStream&&) noexcept = default;
DepthStream& DepthStream::operator=(DepthStream&&) noexcept = default;
DepthStream::~DepthStream() = default;

DepthResult DepthStream::run(const cv::Mat& depth_map, const cv::Mat& guide) {
  return run(depth_map, guide, state_->options.input);
}

DepthResult DepthStream::run(const cv::Mat& depth_map, const cv::Mat& guide,
                             const InputOptions& input) {
  PlusSummary summary;
  const Smoother plus = [&](const Prepared& prepared, int) {
    if (!state_->upsampler) state_->upsampler.emplace(plus_options_of(state_->options));
    const PlusResult result = state_->upsampler->run(prepared);
    summary = result.summary;
    return result.image;
  };
  DepthResult result = run(plus, depth_map, guide, input);
  result.summary = summary;
  return result;
}

DepthResult DepthStream::run(const Smoother& method, const cv::Mat& depth_map, const cv::Mat& guide,
                             const InputOptions& input) {
  require_image(depth_map, "depth map");
  require_image(guide, "guide");
  const DepthOptions& options = state_->options;
  DepthResult result;
  const View view = state_->view_of(depth_map, guide.size(), input, result);
  const bool registered = !view.seen.empty();
  const Smoother observed = [&](const Prepared& prepared, int layer) {
    result.samples = prepared.original;
    result.sample_confidence = prepared.sample_confidence;
    if (!prepared.kept_holes.empty())
      result.known = resize_nearest(prepared.kept_holes == 0, guide.size());
    if (!registered) {
      result.hole_share = hole_share_of(prepared);
      std::vector<std::string>& notes = result.remarks.notes;
      notes.insert(notes.begin(), prepared.notes.begin(), prepared.notes.end());
    }
    return method(prepared, layer);
  };
  result.image = upsample(observed, view.depth, guide, view.input);

  const double reach = registered && input.keep_holes ? 0 : options.max_fill;
  if (std::isfinite(reach) && !result.sample_confidence.empty()) {
    const cv::Mat reached = within_reach(
        registered ? view.seen : resize_nearest(result.sample_confidence > 0, guide.size()), reach);
    if (result.known.empty()) result.known = cv::Mat(guide.size(), CV_8U, cv::Scalar(255));
    result.image = result.image.clone();  // It may be the method's own buffer.
    result.image.setTo(hole_mark(depth_map, input), result.known & ~reached);
    result.known &= reached;
  }
  if (options.cloud)
    result.cloud = unproject(result.image, result.known, guide, view.camera, view.units_per_metre);
  return result;
}

DepthResult depth(const cv::Mat& depth_map, const cv::Mat& guide, const DepthOptions& options) {
  return DepthStream(options).run(depth_map, guide);
}

}  // namespace rgif
