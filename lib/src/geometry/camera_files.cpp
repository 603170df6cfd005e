#include "geometry/camera_files.hpp"

#include <algorithm>
#include <filesystem>
#include <opencv2/calib3d.hpp>

#include "rgif/error.hpp"
#include "rgif/files.hpp"

namespace rgif {
namespace {

/// Keys in lower case and without punctuation, each before any that it contains.
using Stems = std::initializer_list<std::string_view>;
using Counts = std::initializer_list<std::size_t>;
const Stems kIntrinsicsStems{
    "cameramatrix", "intrinsicmatrix", "intrinsics", "intrinsic", "mtx", "k", "m"};
const Stems kFocalStems{"fx", "flx"};
const Stems kDistortionStems{"distortioncoefficients",
                             "distortioncoeffs",
                             "distortionparameters",
                             "distcoefficients",
                             "distcoeffs",
                             "distcoeff",
                             "distcoefs",
                             "distortion",
                             "coeffs",
                             "dist",
                             "d"};
const Stems kRotationStems{"rotationmatrix", "rotationvector", "rotation", "rvec", "r"};
const Stems kTransformStems{"extrinsics", "extrinsic", "transformation", "transform", "pose",
                            "rt",         "t"};

std::string plain_key(std::string_view key) {
  std::string plain;
  for (const unsigned char letter : key) {
    if (std::isalnum(letter) != 0) plain += static_cast<char>(std::tolower(letter));
  }
  return plain;
}

/// Whose entry it is, if its key has one of the stems: the keys above it and the rest of its own.
/// So M2 goes with D2, rgb_camera_matrix with rgb_dist_coeffs, and left.K with left.D.
std::optional<std::string> owner_of(const CalibrationEntry& entry, Stems stems) {
  const std::size_t start = entry.path.rfind('.') + 1;
  const std::string key = plain_key(entry.path.substr(start));
  for (const std::string_view stem : stems) {
    const std::size_t at = key.find(stem);
    if (at == std::string::npos) continue;
    const std::string rest = key.substr(0, at) + key.substr(at + stem.size());
    // A short stem is found in many words, so it may only be followed by a number or a side.
    const bool numbered = rest.find_first_not_of("0123456789") == std::string::npos;
    if (stem.size() > 3 || (at == 0 && (numbered || rest == "left" || rest == "right")))
      return entry.path.substr(0, start) + rest;
  }
  return std::nullopt;
}

bool has_count(const CalibrationEntry& entry, Counts counts) {
  return std::count(counts.begin(), counts.end(), entry.numbers.size()) > 0;
}

/// The entries that belong with one camera or pose.
struct Companions {
  const Calibration& file;
  std::string owner;

  /// With no `counts`, any entry will do.
  [[nodiscard]] const CalibrationEntry* find(Stems stems, Counts counts = {}) const {
    for (const CalibrationEntry& entry : file) {
      if (owner_of(entry, stems) == owner && (counts.size() == 0 || has_count(entry, counts)))
        return &entry;
    }
    return nullptr;
  }

  [[nodiscard]] std::optional<double> number(Stems stems) const {
    const CalibrationEntry* entry = find(stems, {1});
    return entry != nullptr ? std::optional(entry->numbers[0]) : std::nullopt;
  }
};

/// The one entry that `key` names; or else that lies under `key` and `fits`.
template <class Fits>
const CalibrationEntry& only_entry(const Calibration& file, const std::string& key,
                                   const char* what, const Fits& fits) {
  std::vector<const CalibrationEntry*> found;
  std::string keys;
  for (const CalibrationEntry& entry : file) {
    if (entry.path == key && !entry.numbers.empty()) return entry;
    if (!fits(entry) || !(key.empty() || entry.path.starts_with(key + "."))) continue;
    found.push_back(&entry);
    if (found.size() <= 12) keys += (keys.empty() ? "" : ", ") + entry.path;
  }
  if (found.size() > 1) reject("it holds several ({}); choose one as FILE:KEY", keys);
  if (found.empty())
    reject("it holds no {}{}; name its key as FILE:KEY", what, key.empty() ? "" : " at " + key);
  return *found[0];
}

/// The width and height, or nothing. A stereo pair's file states them once for both.
std::vector<double> image_size_of(const Companions& own) {
  for (const Companions& scope : {own, Companions{own.file, ""}}) {
    const auto width = scope.number({"imagewidth", "width", "w"});
    const auto height = scope.number({"imageheight", "height", "h"});
    if (width && height) return *width > 0 ? std::vector{*width, *height} : std::vector<double>();
    if (const auto* size = scope.find({"imagesize", "resolution", "s"}, {2})) return size->numbers;
  }
  return {};
}

void read_distortion(const Companions& own, Camera& camera) {
  for (const CalibrationEntry& entry : own.file) {
    if (entry.numbers.size() > 1 && owner_of(entry, kDistortionStems) == own.owner)
      camera.distortion = entry.numbers;
  }
  const auto* named = own.find({"distortionmodel", "cameramodel", "model"}, {0});
  if (const auto* exact = own.find({"distortionmodel"}, {0})) named = exact;
  const std::string model = named != nullptr ? plain_key(named->word) : "";
  const auto is = [&](const char* part) { return model.find(part) != std::string::npos; };
  camera.fisheye =
      is("equi") || is("fisheye") || is("kannala") || own.number({"fisheyemodel"}).value_or(0) != 0;
  if (camera.distortion.empty() && own.number({"k1"})) {
    for (const std::string_view name :
         camera.fisheye
             ? std::vector<std::string_view>{"k1", "k2", "k3", "k4"}
             : std::vector<std::string_view>{"k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6"})
      camera.distortion.push_back(own.number({name}).value_or(0));
  }
  const bool bends = std::any_of(camera.distortion.begin(), camera.distortion.end(),
                                 [](double k) { return k != 0; });
  const bool known = model.empty() || camera.fisheye || is("plumbbob") || is("rational") ||
                     is("radtan") || is("pinhole") || is("opencv") || model == "brownconrady";
  if (bends && !known)
    reject("its distortion model is '{}'; use plumb_bob, rational_polynomial or equidistant",
           named->word);
  if (camera.fisheye && camera.distortion.size() == 5 && camera.distortion[4] == 0)
    camera.distortion.pop_back();  // RealSense's driver always writes five.
}

template <class Part>
Part read_part(const std::string& source, const char* what,
               Part (*find)(const Calibration&, const std::string&)) {
  try {
    std::error_code ignored;
    std::string file = source;
    std::string key;
    if (!std::filesystem::exists(source, ignored)) {
      if (const auto numbers = bare_numbers(source)) return find({{"", *numbers}}, "");
      const std::size_t colon = source.rfind(':');
      file = source.substr(0, colon);
      if (!std::filesystem::exists(file, ignored))
        reject("there is no such file, and it is not numbers between commas");
      key = source.substr(colon + 1);
    }
    return find(parse_calibration(read_file(file, kMaxCalibrationBytes)), key);
  } catch (const InputError& error) {
    reject("cannot use {} as a {}: {}", source, what, error.what());
  }
}

}  // namespace

Camera camera_in(const Calibration& file, const std::string& key) {
  const auto is_matrix = [](const CalibrationEntry& entry) {
    return owner_of(entry, kIntrinsicsStems) && has_count(entry, {4, 9, 12, 16});
  };
  const bool any_matrix = std::any_of(file.begin(), file.end(), is_matrix);
  const CalibrationEntry& entry = only_entry(file, key, "camera matrix", [&](const auto& other) {
    // KITTI's pictures are rectified: P_rect is theirs, and must be offered beside K.
    return is_matrix(other) || (owner_of(other, {"prect"}) && has_count(other, {12})) ||
           (!any_matrix && owner_of(other, kFocalStems) && has_count(other, {1}));
  });

  const auto focal_owner = owner_of(entry, kFocalStems);
  const auto owner = focal_owner ? focal_owner : owner_of(entry, kIntrinsicsStems);
  const Companions own{file, owner.value_or("")};
  std::vector<double> numbers = entry.numbers;
  if (focal_owner) {
    for (const auto& next :
         {own.number({"fy", "fly"}), own.number({"cx", "ppx"}), own.number({"cy", "ppy"})}) {
      if (!next) reject("it has fx, but not all of fy, cx and cy");
      numbers.push_back(*next);
    }
  }
  Camera camera = camera_from(numbers);
  if (const std::vector<double> size = image_size_of(own); !size.empty())
    camera.size = camera_from({1, 1, 0, 0, size[0], size[1]}).size;
  if (owner) read_distortion(own, camera);  // A projection matrix is a rectified image's.
  camera.validate();
  return camera;
}

Pose pose_in(const Calibration& file, const std::string& key) {
  const auto translation_of = [&](const CalibrationEntry& rotation) -> const CalibrationEntry* {
    const auto owner = owner_of(rotation, kRotationStems);
    if (!owner || !has_count(rotation, {3, 9})) return nullptr;
    return Companions{file, *owner}.find({"translationvector", "translation", "tvec", "t"}, {3});
  };
  const CalibrationEntry& entry =
      only_entry(file, key, "4 x 4 pose, nor R and T", [&](const auto& other) {
        return translation_of(other) != nullptr ||
               (owner_of(other, kTransformStems) && has_count(other, {12, 16}));
      });
  const CalibrationEntry* translation = translation_of(entry);
  if (translation == nullptr) return pose_from(entry.numbers);
  Pose pose{cv::Matx33d::eye(), cv::Vec3d(translation->numbers.data())};
  if (entry.numbers.size() == 9) {
    pose.rotation = cv::Matx33d(entry.numbers.data());
  } else {
    cv::Rodrigues(cv::Vec3d(entry.numbers.data()), pose.rotation);
  }
  pose.validate();
  return pose;
}

Camera read_camera(const std::string& source) { return read_part(source, "camera", camera_in); }

Pose read_pose(const std::string& source) { return read_part(source, "pose", pose_in); }

}  // namespace rgif
