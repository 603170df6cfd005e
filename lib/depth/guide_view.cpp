#include "depth/guide_view.hpp"

#include <algorithm>
#include <cmath>

#include "core/prepare/holes.hpp"
#include "core/prepare/measure.hpp"
#include "depth/point_list.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

void require_rig_suits(const cv::Mat& depth_map, cv::Size guide, const InputOptions& input,
                       const Rig& rig) {
  if (is_scan(depth_map, rig)) return;
  const int points = std::max(depth_map.rows, depth_map.cols);
  if (is_table(depth_map) && rig.extrinsics) {
    reject(
        "these are {} points, and a scan must be floats, with no depth camera; for x, y and depth "
        "in the guide's pixels, give no pose either",
        points);
  }
  if (rig.depth_camera) return;
  if (rig.extrinsics) {
    reject("projecting a depth map into the guide's view needs its own camera too; {}",
           advice::kDepthCamera);
  }
  const bool overhangs = depth_map.rows > guide.height || depth_map.cols > guide.width;
  if (is_table(depth_map) && overhangs && !input.stretch && !is_pixel_list(depth_map, guide)) {
    reject(
        "these are {} points, and a scan needs the guide's camera and the scanner's pose; {}. If "
        "they are x, y and depth in the guide's pixels, keep those three columns alone",
        points, advice::kScanRig);
  }
}

/// A measured depth map as floats, with NaN at its holes.
cv::Mat values_of(const Prepared& measured) {
  cv::Mat values;
  measured.original.convertTo(values, CV_32F);
  if (!measured.sample_confidence.empty()) values.setTo(NAN, measured.sample_confidence == 0);
  return values;
}

double finite_mean(const cv::Mat& values) { return cv::mean(values, finite_mask(values))[0]; }

/// The rig's unit, the one that its camera's file states for integers, or the usual one for a map
/// of this OpenCV depth, with a note. Throws an `InputError` if there is no usual one, or if the
/// values speak against it.
double units_per_metre_of(const cv::Mat& values, int type, const Rig& rig, Remarks& remarks) {
  if (rig.units_per_metre) return *rig.units_per_metre;
  const std::optional<Camera>& sensor = rig.depth_camera ? rig.depth_camera : rig.camera;
  if (type < CV_32F && sensor && sensor->units_per_metre) return *sensor->units_per_metre;
  const std::string cure = advise(advice::kUnit);
  if (type == CV_16U) {
    remarks.notes.push_back(fmt::format(
        "16-bit depth is taken for millimetres, which makes its mean {:.3g} m; if that is wrong "
        "(KITTI has 256 units a metre, TUM 5000), {}",
        finite_mean(values) / 1000, cure));
    return 1000;
  }
  if (type < CV_32F) {
    reject("the depth map's type does not tell its unit; {} (1000 for millimetres)", cure);
  }
  // Few sensors measure beyond this many metres, or nearer than as many millimetres.
  constexpr float kFarthestInMetres = 100;
  if (cv::countNonZero(values > kFarthestInMetres) >
      9 * cv::countNonZero(values <= kFarthestInMetres)) {
    reject(
        "nearly all depths are above {}, so these floats may not be metres; {} (1 for metres, "
        "1000 for millimetres)",
        kFarthestInMetres, cure);
  }
  remarks.notes.push_back(fmt::format("float depth is taken for metres; if it is not, {}", cure));
  return 1;
}

Registered project_points(const cv::Mat& scan, const cv::Mat& guide, const Rig& rig,
                          GuideView& view, Remarks& remarks) {
  const cv::Mat_<float> points = point_rows(scan);
  const cv::Mat confidence = point_confidence(view.input, points.rows);
  view.units_per_metre = units_per_metre_of(cv::abs(points.colRange(0, 3)), CV_32F, rig, remarks);
  Registered registered = Registration(view.camera, pose_of(rig, remarks), view.units_per_metre)
                              .project_scan(points, confidence, guide);
  remarks.notes.push_back(fmt::format(
      "{} of the scan's {} points are used; the others are out of view, hidden or share a pixel",
      cv::countNonZero(registered.samples > 0), points.rows));
  return registered;
}

}  // namespace

double hole_share_of(const Prepared& prepared) {
  double share = 0;
  for (const HoleShare& holes : prepared.holes) share += holes.share;
  return share;
}

bool is_scan(const cv::Mat& depth_map, const Rig& rig) {
  const bool listed = is_table(depth_map) || depth_map.cols == 3 || depth_map.cols == 4;
  return listed && depth_map.channels() == 1 && depth_map.depth() >= CV_32F && rig.extrinsics &&
         !rig.depth_camera;
}

bool lists_points(const cv::Mat& depth_map, const Rig& rig) {
  return is_scan(depth_map, rig) || is_pixel_list(depth_map, {1, 1});  // No map fits that guide.
}

Registered GuideViewer::project_map(const cv::Mat& depth_map, const cv::Mat& guide, const Rig& rig,
                                    GuideView& view, DepthResult& result) {
  Remarks& remarks = result.remarks;
  const Prepared measured = measure_depth(depth_map, view.input);
  const cv::Mat values = values_of(measured);
  result.hole_share = hole_share_of(measured);
  remarks.notes.insert(remarks.notes.begin(), measured.notes.begin(), measured.notes.end());
  const Pose pose = pose_of(rig, remarks);
  const double baseline = cv::norm(pose.translation);
  if (baseline > 0) {
    view.units_per_metre = units_per_metre_of(values, depth_map.depth(), rig, remarks);
    const double distance = finite_mean(values) / view.units_per_metre;
    if (baseline > distance / 4) {
      remarks.warnings.push_back(
          fmt::format("the baseline between the cameras is {:.3g} m, and the scene only {:.3g} m "
                      "away; is it in metres?",
                      baseline, distance));
    }
  }
  const Camera from = fit_camera(*rig.depth_camera, depth_map.size(), "depth map", remarks);
  const std::tuple key(depth_map.size(), guide.size(), view.units_per_metre);
  if (!registration_ || key != registered_for_)
    registration_.emplace(from, view.camera, pose, view.units_per_metre);
  registered_for_ = key;
  const cv::Mat confidence = view.input.confidence.empty() ? cv::Mat() : measured.sample_confidence;
  return registration_->project(values, confidence, guide);
}

GuideView GuideViewer::view_of(const cv::Mat& depth_map, const cv::Mat& guide,
                               const InputOptions& input, const DepthOptions& options,
                               DepthResult& result) {
  require_image(depth_map, "depth map");
  require_image(guide, "guide");
  const Rig& rig = options.rig;
  Remarks& remarks = result.remarks;
  require_rig_suits(depth_map, guide.size(), input, rig);
  GuideView view{depth_map, input};
  if (!rig.extrinsics && is_pixel_list(depth_map, guide.size()))
    view.depth = map_of_pixel_list(depth_map, guide.size(), view.input, remarks);
  if (!rig.camera || (!rig.extrinsics && !options.cloud)) return view;
  view.camera = fit_camera(*rig.camera, guide.size(), "guide", remarks);
  if (rig.extrinsics && view.camera.direction == LensDirection::kByStream)
    view.camera.direction = LensDirection::kRayToPixel;
  Registered registered;
  if (rig.extrinsics) {
    registered = rig.depth_camera ? project_map(depth_map, guide, rig, view, result)
                                  : project_points(depth_map, guide, rig, view, remarks);
  }
  if (options.cloud && view.units_per_metre == 0) {
    const cv::Mat values = values_of(measure_depth(view.depth, view.input));
    view.units_per_metre = units_per_metre_of(values, depth_map.depth(), rig, remarks);
  }
  if (!rig.extrinsics) return view;

  view.depth = registered.samples;
  view.covered = registered.measured;
  // The gaps between scattered samples are not the sensor's holes, and are never kept.
  view.input = {
      .range = input.range, .invalid = std::vector<double>(), .confidence = registered.confidence};
  view.input.range_is_measured = input.range_is_measured;
  view.input.alignment = input.alignment.value_or(Alignment());  // The cameras have said it.
  const double covered = 100.0 * cv::countNonZero(view.covered) / guide.size().area();
  constexpr double kSuspectCover = 1;  // Percent; even one LiDAR scan covers more.
  (covered < kSuspectCover ? remarks.warnings : remarks.notes)
      .push_back(fmt::format("projected into the guide's view, the depth map covers {:.3g}% of it",
                             covered));
  return view;
}

}  // namespace rgif
