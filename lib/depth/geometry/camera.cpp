#include "rgif/camera.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <opencv2/calib3d.hpp>
#include <utility>

#include "depth/geometry/ambiguity.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

/// A matrix printed with three decimals is a rotation to within this.
constexpr double kRotationTolerance = 5e-3;

bool is_image_side(double value) {
  return value >= 1 && value <= kMaxPixels && value == std::floor(value);
}

Camera camera_from_matrix(cv::Matx33d matrix) {
  // Open3D, MATLAB and ARKit write it column by column.
  if (matrix(0, 2) == 0 && matrix(1, 2) == 0) matrix = matrix.t();
  if (matrix(1, 0) != 0 || matrix(2, 0) != 0 || matrix(2, 1) != 0 || matrix(2, 2) != 1)
    reject("it is not a camera matrix, whose rows are fx 0 cx, 0 fy cy and 0 0 1");
  // OpenCV's lens model has no skew. This much moves no pixel by more than about one.
  constexpr double kNegligibleSkew = 2e-3;
  if (!(std::abs(matrix(0, 1)) <= kNegligibleSkew * std::abs(matrix(0, 0))))
    reject("its skew is {}; calibrate with the skew fixed at 0", matrix(0, 1));
  return {matrix(0, 0), matrix(1, 1), matrix(0, 2), matrix(1, 2)};
}

/// The scale from the resolution that a camera of unknown size was made for; 1 if it seems to be
/// this one. A principal point lies near the centre, and a crop seldom moves both axes alike.
double guessed_scale(const Camera& camera, cv::Size size) {
  const double across = size.width / (2 * camera.cx + 1);
  const double down = size.height / (2 * camera.cy + 1);
  const double scale = std::sqrt(across * down);
  const auto apart = [](double a, double b) { return std::abs(std::log(a / b)); };
  // As logarithms of ratios.
  constexpr double kAxesAgree = 0.15;
  constexpr double kOffCentre = 0.2;
  constexpr double kCentreError = 0.06;
  if (!(across > 0 && apart(across, down) < kAxesAgree && apart(scale, 1) > kOffCentre)) return 1;

  // The centre is only good to a few percent, so a usual ratio or sensor width nearby is likelier.
  std::vector<double> usual{2, 3, 4, 8, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 8};
  for (const double width : {256, 320, 512, 640, 848, 1024, 1280, 1920, 2560, 3840})
    usual.push_back(size.width / width);
  const double nearest = *std::min_element(usual.begin(), usual.end(), [&](double a, double b) {
    return apart(a, scale) < apart(b, scale);
  });
  return apart(nearest, scale) < kCentreError ? nearest : scale;
}

void pass_on(const Remarks& from, const std::string& subject, Remarks& to) {
  for (const std::string& note : from.notes) to.notes.push_back(subject + note);
  for (const std::string& warning : from.warnings) to.warnings.push_back(subject + warning);
}

}  // namespace

void Camera::validate() const {
  if (!(fx > 0 && fy > 0 && std::isfinite(fx + fy)))
    reject("the focal lengths are {} and {}; both must be positive, in pixels", fx, fy);
  if (!std::isfinite(cx + cy)) reject("the principal point is {}, {}; give it in pixels", cx, cy);
  if (size != cv::Size() && size.empty())
    reject("the camera's image size is {} x {}; both must be positive", size.width, size.height);
  // OpenCV's models: radial and tangential, with k3, rational, thin prism, and tilted.
  constexpr std::array<std::size_t, 6> kCounts{0, 4, 5, 8, 12, 14};
  if (fisheye ? distortion.size() != 4
              : std::count(kCounts.begin(), kCounts.end(), distortion.size()) == 0) {
    reject("there are {} distortion coefficients; give 4, 5, 8, 12 or 14, or 4 for a fisheye",
           distortion.size());
  }
  if (!std::all_of(distortion.begin(), distortion.end(), [](double k) { return std::isfinite(k); }))
    reject("a distortion coefficient is not a finite number");
}

void Pose::validate() const {
  if (!cv::checkRange(rotation) || !cv::checkRange(translation))
    reject("the pose holds a value that is not a finite number");
  const double error = cv::norm(rotation * rotation.t() - cv::Matx33d::eye(), cv::NORM_INF);
  if (!(error <= kRotationTolerance)) {
    reject("the pose's 3 x 3 part is not a rotation: R R^T is {:.3g} from the identity; check it",
           error);
  }
  if (cv::determinant(rotation) < 0)
    reject("the pose's 3 x 3 part is not a rotation but a reflection; check its signs");
}

void Rig::validate() const {
  if (camera) camera->validate();
  if (depth_camera) depth_camera->validate();
  if (extrinsics) extrinsics->validate();
  if (units_per_metre && !(*units_per_metre > 0 && std::isfinite(*units_per_metre)))
    reject("the units per metre are {}; use a positive number, such as 1000", *units_per_metre);
  if (camera && !depth_camera && !extrinsics) require_plain_direction(*camera);
  if (camera && extrinsics) require_plain_order(*extrinsics, *camera);
  if (!depth_camera && !extrinsics) return;
  constexpr const char* kNeeds = "projecting depth into the guide's view needs";
  if (!camera) {
    reject("{} the guide's camera too; {}", kNeeds, advice::kCamera);
  }
  if (!extrinsics) {
    reject("{} the pose between the cameras too; {}", kNeeds, advice::kExtrinsics);
  }
}

Camera camera_from(const std::vector<double>& numbers) {
  const std::vector<double>& n = numbers;
  Camera camera;
  if (n.size() == 4 || n.size() == 6) {
    camera = {n[0], n[1], n[2], n[3]};
    if (n.size() == 6) {
      if (!is_image_side(n[4]) || !is_image_side(n[5]))
        reject("the camera's image size is {} x {}; give whole pixels", n[4], n[5]);
      camera.size = {static_cast<int>(n[4]), static_cast<int>(n[5])};
    }
  } else if (n.size() == 9) {
    camera = camera_from_matrix(cv::Matx33d(n.data()));
  } else if (n.size() == 12 || n.size() == 16) {
    const cv::Matx34d projection(n.data());
    camera = camera_from_matrix(projection.get_minor<3, 3>(0, 0));
    if (n.size() == 12)
      camera.from_reference = cv::Vec3d((camera.matrix().inv() * projection.col(3)).val);
  } else {
    reject("a camera is fx,fy,cx,cy or a 3 x 3 matrix, and this has {} numbers", n.size());
  }
  camera.validate();
  return camera;
}

Pose pose_from(const std::vector<double>& numbers) {
  const std::vector<double>& n = numbers;
  Pose pose;
  if (n.size() == 3 || n.size() == 6) {
    pose.translation = {n[0], n[1], n[2]};
    if (n.size() == 6) cv::Rodrigues(cv::Vec3d(n[3], n[4], n[5]), pose.rotation);
  } else if (n.size() == 12 || n.size() == 16) {
    cv::Matx44d matrix = cv::Matx44d::eye();
    std::copy(n.begin(), n.end(), matrix.val);
    const cv::Matx14d last_row(0, 0, 0, 1);
    if (matrix.row(3) != last_row) matrix = matrix.t();  // Written column by column.
    if (matrix.row(3) != last_row) reject("the last row of a 4 x 4 pose must be 0 0 0 1");
    pose = {matrix.get_minor<3, 3>(0, 0), {matrix(0, 3), matrix(1, 3), matrix(2, 3)}};
  } else {
    reject("a pose is tx,ty,tz[,rx,ry,rz] or a 3 x 4 or 4 x 4 matrix, and this has {} numbers",
           n.size());
  }
  pose.validate();
  return pose;
}

Camera fit_camera(const Camera& camera, cv::Size size, const std::string& image, Remarks& remarks) {
  camera.validate();
  Camera fitted = camera;
  fitted.size = size;
  pass_on(std::exchange(fitted.remarks, {}), fmt::format("the {}'s camera ", image), remarks);
  cv::Vec2d scale(1, 1);
  if (camera.size.empty()) {
    scale = cv::Vec2d::all(guessed_scale(camera, size));
    if (scale[0] != 1) {
      remarks.warnings.push_back(fmt::format(
          "the {}'s camera has no image size, and its principal point suggests {:.0f} x {:.0f}; "
          "its intrinsics are scaled by {:.4g} to {} x {}. To be sure, give "
          "fx,fy,cx,cy,width,height",
          image, size.width / scale[0], size.height / scale[0], scale[0], size.width, size.height));
    }
  } else if (camera.size != size) {
    scale = {static_cast<double>(size.width) / camera.size.width,
             static_cast<double>(size.height) / camera.size.height};
    // Two modes of one sensor agree in aspect ratio to 1%, and the rounding of a side.
    const int shortest = std::min({size.width, size.height, camera.size.width, camera.size.height});
    if (std::abs(scale[0] / scale[1] - 1) > 0.01 + 1.0 / shortest) {
      reject(
          "the {}'s camera was calibrated for {} x {}, but the {} is {} x {}, another aspect "
          "ratio: it is cropped or turned, or the cameras are swapped; give its own intrinsics",
          image, camera.size.width, camera.size.height, image, size.width, size.height);
    }
    remarks.warnings.push_back(fmt::format(
        "the {}'s camera was calibrated for {} x {}; its intrinsics are scaled to {} x {}", image,
        camera.size.width, camera.size.height, size.width, size.height));
  }
  if (scale != cv::Vec2d(1, 1)) {
    fitted.fx *= scale[0];
    fitted.fy *= scale[1];
    // Scaling keeps the image's corner in place, which is half a pixel from the origin.
    fitted.cx = (camera.cx + 0.5) * scale[0] - 0.5;
    fitted.cy = (camera.cy + 0.5) * scale[1] - 0.5;
  }
  if (!cv::Rect2d(-0.5, -0.5, size.width, size.height).contains({fitted.cx, fitted.cy})) {
    remarks.warnings.push_back(
        fmt::format("the principal point {:.1f}, {:.1f} lies outside the {} x {} {}; is it that "
                    "image's camera?",
                    fitted.cx, fitted.cy, size.width, size.height, image));
  }
  // Wider than 170 degrees: the focal length is in millimetres, or a fraction of the width.
  constexpr double kLeastFocalOverWidth = 0.04;
  if (fitted.fx < kLeastFocalOverWidth * size.width) {
    reject("the {}'s focal length is {:.4g} for a width of {} pixels; give it in pixels", image,
           fitted.fx, size.width);
  }
  return fitted;
}

Pose pose_of(const Rig& rig, Remarks& remarks) {
  Pose pose = rig.extrinsics.value_or(Pose());
  pass_on(std::exchange(pose.remarks, {}), "the pose ", remarks);
  if (!std::exchange(pose.to_reference, false)) return pose;
  if (!rig.camera || !rig.camera->from_reference) {
    reject(
        "the pose ends at the rig's reference camera, and the guide's camera does not tell where "
        "it stands from there; name the guide's projection matrix, as in FILE:P2, for either");
  }
  pose.translation += *rig.camera->from_reference;
  return pose;
}

}  // namespace rgif
