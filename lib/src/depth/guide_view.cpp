#include "depth/guide_view.hpp"

#include <string>
#include <vector>

#include "depth/measured.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/holes.hpp"

namespace rgif {
namespace {

bool has_a_scans_shape(const cv::Mat& array) {
  return array.channels() == 1 && array.depth() >= CV_32F && (array.cols == 3 || array.cols == 4);
}

void require_rig_suits(const cv::Mat& depth_map, cv::Size guide, const InputOptions& input,
                       const Rig& rig) {
  if (is_scan(depth_map, rig) || rig.depth_camera) return;
  if (rig.extrinsics) {
    reject("projecting a depth map into the guide's view needs its own camera too; {}",
           advise({"set Rig::depth_camera", "pass --depth-camera", "pass depth_camera="}));
  }
  if (has_a_scans_shape(depth_map) && depth_map.rows > guide.height && !input.stretch) {
    reject("these are {} points, and a scan needs the guide's camera and the scanner's pose; {}",
           depth_map.rows,
           advise({"set Rig::camera and Rig::extrinsics",
                   "pass --camera and --extrinsics (0,0,0 if they are in the camera's frame)",
                   "pass camera= and extrinsics= ((0, 0, 0) if they are in the camera's frame)"}));
  }
}

Registered project_points(const cv::Mat& scan, const cv::Mat& guide, const Rig& rig,
                          GuideView& view, Remarks& remarks) {
  cv::Mat confidence = view.input.confidence;
  if (!confidence.empty()) {
    if (confidence.total() != static_cast<std::size_t>(scan.rows) || confidence.channels() != 1)
      reject("the scan has {} points, so its confidence must be as many numbers", scan.rows);
    confidence = normalised_confidence(confidence);
  }
  cv::Mat_<float> points;
  scan.convertTo(points, CV_32F);
  const MeasuredDepth coordinates{.values = cv::Mat(cv::abs(points.colRange(0, 3)))};
  view.units_per_metre = units_per_metre_of(coordinates, CV_32F, rig, remarks);
  Registered registered = Registration(view.camera, pose_of(rig, remarks), view.units_per_metre)
                              .project_scan(points, confidence, guide);
  remarks.notes.push_back(fmt::format(
      "{} of the scan's {} points are used; the others are out of view, hidden or share a pixel",
      cv::countNonZero(registered.samples > 0), scan.rows));
  return registered;
}

}  // namespace

bool is_scan(const cv::Mat& depth_map, const Rig& rig) {
  return has_a_scans_shape(depth_map) && rig.extrinsics && !rig.depth_camera;
}

Registered GuideViewer::project_map(const cv::Mat& depth_map, const cv::Mat& guide, const Rig& rig,
                                    GuideView& view, DepthResult& result) {
  Remarks& remarks = result.remarks;
  const MeasuredDepth measured = measured_depth(depth_map, view.input);
  result.hole_share = measured.hole_share;
  remarks.notes.insert(remarks.notes.begin(), measured.notes.begin(), measured.notes.end());
  const Pose pose = pose_of(rig, remarks);
  const double baseline = cv::norm(pose.translation);
  if (baseline > 0) {
    view.units_per_metre = units_per_metre_of(measured, depth_map.depth(), rig, remarks);
    const double distance = mean_of(measured) / view.units_per_metre;
    if (baseline > distance / 4) {
      remarks.warnings.push_back(
          fmt::format("the baseline between the cameras is {:.3g} m, and the scene only {:.3g} m "
                      "away; is it in "
                      "metres?",
                      baseline, distance));
    }
  }
  const Camera from = fit_camera(*rig.depth_camera, depth_map.size(), "depth map", remarks);
  const std::tuple key(depth_map.size(), guide.size(), view.units_per_metre);
  if (!registration_ || key != registered_for_)
    registration_.emplace(from, view.camera, pose, view.units_per_metre);
  registered_for_ = key;
  return registration_->project(measured.values, measured.confidence, guide);
}

GuideView GuideViewer::view_of(const cv::Mat& depth_map, const cv::Mat& guide,
                               const InputOptions& input, const DepthOptions& options,
                               DepthResult& result) {
  const Rig& rig = options.rig;
  Remarks& remarks = result.remarks;
  require_rig_suits(depth_map, guide.size(), input, rig);
  GuideView view{depth_map, input};
  if (!rig.camera || (!rig.extrinsics && !options.cloud)) return view;
  view.camera = fit_camera(*rig.camera, guide.size(), "guide", remarks);
  Registered registered;
  if (rig.extrinsics) {
    registered = rig.depth_camera ? project_map(depth_map, guide, rig, view, result)
                                  : project_points(depth_map, guide, rig, view, remarks);
  }
  if (options.cloud && view.units_per_metre == 0) {
    view.units_per_metre =
        units_per_metre_of(measured_depth(depth_map, input), depth_map.depth(), rig, remarks);
  }
  if (!rig.extrinsics) return view;

  view.depth = registered.samples;
  view.seen = registered.seen;
  // The gaps between scattered samples are not the sensor's holes, and are never kept.
  view.input = {
      .range = input.range, .invalid = std::vector<double>(), .confidence = registered.confidence};
  view.input.range_is_measured = input.range_is_measured;
  const double covered = 100.0 * cv::countNonZero(view.seen) / guide.size().area();
  constexpr double kSuspectCover = 1;  // Percent; even one LiDAR scan covers more.
  (covered < kSuspectCover ? remarks.warnings : remarks.notes)
      .push_back(fmt::format("projected into the guide's view, the depth map covers {:.3g}% of it",
                             covered));
  return view;
}

}  // namespace rgif
