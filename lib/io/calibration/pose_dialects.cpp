#include "io/calibration/pose_dialects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <opencv2/calib3d.hpp>
#include <opencv2/core.hpp>
#include <opencv2/core/quaternion.hpp>
#include <optional>
#include <string_view>
#include <vector>

#include "io/calibration/calibration_terms.hpp"
#include "io/calibration/key_words.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif::calibration {
namespace {

using Shape = CalibrationEntry::Shape;

const std::vector<Term> kPoseTerms{
    {"harmless", kHarmlessSpellings},
    {"transform", "*extrinsics *extrinsic *transformation *transform pose rt ^t ^tr", {12, 16}},
    {"rotation", "rotation rot rvec ^r", {3, 9}},
    {"rotation", "rotation quaternion quat orientation qvec ^q", {4}},
    {"translation", "translation trans tvec position ^t", {3}},
    {"unit", "=unit =units =worldunits"},
    {"order", "=order"},
    {"unknown",
     "rpy ypr euler roll pitch yaw inverse inverted invert convention coordinatesystem handedness "
     "axes =layout rowmajor columnmajor colmajor =direction"}};

const Field* at_path(const Fields& file, std::initializer_list<std::string_view> paths) {
  const auto found = std::find_if(file.all.begin(), file.all.end(),
                                  [&](const Field& field) { return contains(paths, field.path); });
  return found == file.all.end() ? nullptr : &*found;
}

/// KITTI's scanner leads to camera 0, and a rotation from there to the frame in which each
/// projection matrix stands. Nothing if the file is not KITTI's, or `key` names another link.
std::optional<Pose> kitti_chain(const Fields& file, const std::string& key) {
  const bool raw = at_path(file, {"delta_f"}) != nullptr;
  const Field* link =
      raw ? at_path(file, {"R"}) : at_path(file, {"Tr_velo_to_cam", "Tr_velo_cam", "Tr"});
  const Field* shift = raw ? at_path(file, {"T"}) : nullptr;
  if (link == nullptr || (!raw && at_path(file, {"P0", "P2"}) == nullptr)) return std::nullopt;
  const Field* projection = key.starts_with('P') ? at_path(file, {key}) : nullptr;
  if (!key.empty() && key != link->path && projection == nullptr) return std::nullopt;
  const Field* rectification = at_path(file, {"R0_rect", "R_rect", "R_rect_00"});
  if (rectification == nullptr && link->path != "Tr")  // The odometry set's Tr includes it.
    reject(
        "it lacks KITTI's rectifying rotation: R0_rect, or R_rect_00 in a calib_cam_to_cam.txt "
        "beside it");
  const auto numbers = [](const Field* field, std::size_t count) {
    if (field == nullptr || field->numbers.size() != count)
      reject("a link of KITTI's chain lacks its {} numbers", count);
    return field->numbers.data();
  };
  Pose pose = raw ? Pose{cv::Matx33d(numbers(link, 9)), cv::Vec3d(numbers(shift, 3))}
                  : pose_from(link->numbers);
  if (rectification != nullptr) {
    const cv::Matx33d turn(numbers(rectification, 9));
    pose = {turn * pose.rotation, turn * pose.translation};
  }
  pose.to_reference = projection == nullptr;
  if (projection != nullptr)
    pose.translation += camera_from(projection->numbers).from_reference.value_or(cv::Vec3d());
  pose.validate();
  pose.remarks.notes.emplace_back(
      "is read as KITTI's chain, from the scanner to the rectified camera");
  return pose;
}

cv::Matx33d rotation_of(const Field& field) {
  const std::vector<double>& n = field.numbers;
  if (n.size() == 9) return cv::Matx33d(n.data());
  if (n.size() == 3) {
    // Named or large, three numbers are more likely Euler's angles, or degrees.
    if (field.shape == Shape::kNamed || cv::norm(n) > std::numbers::pi + 1e-3)
      reject_not_understood(field);
    return pose_from({0, 0, 0, n[0], n[1], n[2]}).rotation;
  }
  const bool w_last = field.shape == Shape::kNamed || mentions(field.key(), "xyzw");
  if (!w_last && !mentions(field.key(), "wxyz qvec"))
    reject("its {} is a quaternion of unknown order; end its key in _xyzw or _wxyz",
           printable(field.path));
  if (!(std::abs(cv::norm(n) - 1) < 0.01))
    reject("its {} is not a unit quaternion", printable(field.path));
  return (w_last ? cv::Quatd(n[3], n[0], n[1], n[2]) : cv::Quatd(n[0], n[1], n[2], n[3]))
      .toRotMat3x3();
}

struct PoseDialect {
  std::string_view name;
  bool by_columns = false;
  double metres = 1;  ///< In its unit, unless the file names another.
  bool may_be_transposed = false;
};

/// `order` is the file's own word on a flat rotation, or null.
PoseDialect pose_dialect(const Fields& file, const Field& anchor, const Field* order) {
  const std::string key = anchor.key();
  const bool flat = anchor.shape == Shape::kFlat;
  if (order != nullptr) {
    const bool by_columns = mentions(order->word, "column columns");
    if (!flat || !contains({"rotation", "R"}, key) || anchor.numbers.size() != 9 ||
        by_columns == mentions(order->word, "row rows"))
      reject_not_understood(*order);
    return {by_columns ? "a matrix, column by column" : "a matrix, row by row", by_columns};
  }
  if (mentions(anchor.path, "arframe") ||
      (key == "transform_matrix" && mentions(anchor.path, "frames")))
    reject(
        "its {} leads from a camera with OpenGL's axes to the world; give the pose from the depth "
        "camera to the guide",
        printable(anchor.path));
  if (key == "extrinsic" && flat && anchor.numbers.size() == 16)
    return {"Open3D's, column by column", true};
  if (key == "rotation" && flat && anchor.numbers.size() == 9) {
    const Field* shift = at_path(file, {anchor.group() + "translation"});
    if (shift != nullptr && cv::norm(shift->numbers) > 1)
      reject(
          "its rotation is one flat list, which RealSense writes by columns and others by rows, "
          "and its translation is too long for a RealSense; write the rotation as three rows, and "
          "the translation in metres");
    return {"RealSense's, column by column", true, 1, true};
  }
  if (key == "RotationOfCamera2") return {"MATLAB's, for row vectors", true, 1e-3};
  if (anchor.path.find("PoseCamera2") != std::string::npos) return {"MATLAB's", false, 1e-3};
  if (key.starts_with("cam_R_")) return {"BOP's", false, 1e-3};
  if (at_path(file, {anchor.group() + "toCameraSocket"}) != nullptr)
    return {"DepthAI's", false, 1e-2};
  return {anchor.numbers.size() == 4   ? "a quaternion"
          : anchor.numbers.size() == 3 ? "a rotation vector"
                                       : "a matrix"};
}

}  // namespace

Pose pose_in(const Calibration& entries, const std::string& key) {
  const Fields file(entries, kPoseTerms);
  if (const auto chain = kitti_chain(file, key)) return *chain;
  const auto is_rotation = [&](const Field& field) {
    return field.term == "rotation" && file.has(field.owner, "translation");
  };
  const Field& anchor = file.choose(key, "4 x 4 pose, nor R and T", [&](const Field& field) {
    return field.term == "transform" || is_rotation(field);
  });
  if (anchor.path.empty()) return pose_from(anchor.numbers);
  Scope scope(file, anchor.owner);
  const PoseDialect dialect = pose_dialect(file, anchor, scope.take("order"));
  Pose pose;
  if (is_rotation(anchor)) {
    pose = {rotation_of(anchor), cv::Vec3d(scope.take("translation")->numbers.data())};
    if (dialect.by_columns) pose.rotation = pose.rotation.t();
  } else if (dialect.by_columns && anchor.numbers.size() == 16) {
    const cv::Matx44d matrix = cv::Matx44d(anchor.numbers.data()).t();
    pose = pose_from({matrix.val, matrix.val + 16});
  } else {
    pose = pose_from(anchor.numbers);
  }
  const Field* unit = scope.take("unit");
  const double metres = unit != nullptr ? metres_in(*unit) : dialect.metres;
  pose.translation *= metres;
  pose.may_be_transposed = dialect.may_be_transposed;
  pose.validate();
  for (const Field& field : file.all) {
    const bool unread =
        field.term == "unknown" || (field.term == "order" && !scope.taken.contains(&field));
    if (unread && has_effect(field) && anchor.path.starts_with(field.group()))
      reject_not_understood(field);
  }
  if (mentions(anchor.path, "colortodepth colourtodepth rgbtodepth color2depth rgb2depth")) {
    pose.rotation = pose.rotation.t();
    pose.translation = -(pose.rotation * pose.translation);
    pose.remarks.warnings.emplace_back(
        "leads from the colour camera, by its name, so it is inverted");
  }
  pose.remarks.notes.push_back(fmt::format("is read as {}, from {}, in units of {:g} m",
                                           dialect.name, printable(anchor.path), metres));
  return pose;
}

}  // namespace rgif::calibration
