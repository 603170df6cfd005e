#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "rgif/remarks.hpp"

/// Calibration, in OpenCV's conventions: x right, y down, z forward, and (0, 0) at the centre of
/// the first pixel. docs/cameras.md lists the files that are read.
namespace rgif {

/// Which way a lens's polynomial leads.
enum class LensDirection {
  kRayToPixel,  ///< As in OpenCV.
  kPixelToRay,
  /// A RealSense's "inverse Brown-Conrady" of an unnamed stream: from pixel to ray for a depth
  /// camera, and from ray to pixel for a guide's camera beside it.
  kByStream,
};

struct Camera {
  double fx = 0;  ///< In pixels, as are the next three.
  double fy = 0;
  double cx = 0;
  double cy = 0;
  /// The image size that it was calibrated for; empty if that is not known.
  cv::Size size;
  /// None, or 4, 5, 8, 12 or 14 of k1, k2, p1, p2, k3, ... A fisheye has k1 to k4.
  std::vector<double> distortion;
  bool fisheye = false;
  /// The depth's unit, where the camera's file states it. `Rig::units_per_metre` overrides it.
  std::optional<double> units_per_metre;
  /// Of a rectified camera whose projection matrix is K [I | t]: t, in metres. It takes a point
  /// from the frame of the rig's reference camera to this one's.
  std::optional<cv::Vec3d> from_reference;
  Remarks remarks;  ///< How its file was read; `fit_camera` passes them on.
  LensDirection direction = LensDirection::kRayToPixel;

  [[nodiscard]] cv::Matx33d matrix() const { return {fx, 0, cx, 0, fy, cy, 0, 0, 1}; }
  /// Throws an `InputError` that says what is wrong.
  void validate() const;
};

/// Takes a point from one camera's frame to another's: `rotation * point + translation`.
struct Pose {
  cv::Matx33d rotation = cv::Matx33d::eye();
  cv::Vec3d translation;  ///< In metres.
  /// It ends in the frame of a rectified rig's reference camera, as KITTI's chain does.
  bool to_reference = false;
  Remarks remarks;  ///< How its file was read; `pose_of` passes them on.
  /// Its file does not say whether the rotation goes by rows or by columns. A `Rig` refuses it if
  /// that matters by more than a pixel.
  bool may_be_transposed = false;

  /// Throws an `InputError` unless it is a rotation and a finite translation.
  void validate() const;
};

/// The cameras of a depth sensor and its guide.
struct Rig {
  std::optional<Camera> camera;  ///< The guide's. A point cloud needs it.
  /// With these two, depth is projected into the guide's view first.
  std::optional<Camera> depth_camera;
  std::optional<Pose> extrinsics;  ///< From the depth camera's frame to the guide's.
  /// Default: what a camera's file states, or else 1000 for 16-bit unsigned depth and 1 for floats.
  /// Other types have none.
  std::optional<double> units_per_metre;

  /// Throws an `InputError` if a part is wrong or ambiguous, or lacks another that it needs.
  void validate() const;
};

/// From fx, fy, cx, cy and optionally a width and a height; or from a 3 x 3, 3 x 4 or 4 x 4 matrix.
Camera camera_from(const std::vector<double>& numbers);
/// From tx, ty, tz and optionally a rotation vector; or from a 3 x 4 or 4 x 4 matrix.
Pose pose_from(const std::vector<double>& numbers);

/// `source` is a file; FILE:KEY, for one of several in a file; or such numbers between commas.
/// The result is valid, or an `InputError` names the source.
Camera read_camera(const std::string& source);
Pose read_pose(const std::string& source);

/// The camera for an image of this size. One that was calibrated at another resolution is scaled,
/// with a warning; one of another aspect ratio is refused. `image` is for messages: "guide".
Camera fit_camera(const Camera& camera, cv::Size size, const std::string& image, Remarks& remarks);

/// The whole way from the depth sensor's frame to the guide's: the rig's extrinsics and, if they
/// end at the reference camera, the guide's `from_reference`. The identity if there are none.
Pose pose_of(const Rig& rig, Remarks& remarks);

}  // namespace rgif
