#include "io/calibration/camera_files.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "io/calibration/calibration_text.hpp"
#include "io/calibration/camera_dialects.hpp"
#include "io/calibration/pose_dialects.hpp"
#include "io/files.hpp"
#include "rgif/advice.hpp"
#include "rgif/camera.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr const char* kKittiRectification = "calib_cam_to_cam.txt";

/// KITTI's raw recordings keep the second link of the scanner's chain in a file of its own.
Calibration with_kitti_rectification(Calibration file, const std::filesystem::path& path) {
  const auto is_sign = [](const CalibrationEntry& entry) { return entry.path == "delta_f"; };
  const std::filesystem::path beside = path.parent_path() / kKittiRectification;
  std::error_code ignored;
  if (std::any_of(file.begin(), file.end(), is_sign) && std::filesystem::exists(beside, ignored)) {
    const Calibration more = parse_calibration(read_file(beside, kMaxCalibrationBytes));
    file.insert(file.end(), more.begin(), more.end());
  }
  return file;
}

}  // namespace

CalibrationSource read_calibration(const std::string& source) {
  std::error_code ignored;
  std::string file = source;
  std::string key;
  if (!std::filesystem::exists(source, ignored)) {
    if (const auto numbers = bare_numbers(source)) return {{{"", *numbers}}};
    const std::size_t colon = source.rfind(':');
    file = source.substr(0, colon);
    if (!std::filesystem::exists(file, ignored))
      reject("there is no such file, and it is not numbers between commas");
    key = source.substr(colon + 1);
  }
  const std::string text = read_file(file, kMaxCalibrationBytes);
  return {with_kitti_rectification(parse_calibration(text), file), key};
}

std::vector<std::filesystem::path> calibration_files(const std::vector<std::string>& sources) {
  std::vector<std::filesystem::path> files;
  for (const std::string& source : sources) {
    if (source.empty()) continue;
    const std::filesystem::path file = source.substr(0, source.rfind(':'));
    files.insert(files.end(), {source, file, file.parent_path() / kKittiRectification});
  }
  return files;
}

Camera read_camera(const std::string& source) {
  std::string_view other_cure = ". A camera may also be given as its numbers, fx,fy,cx,cy";
  try {
    const auto [entries, key] = read_calibration(source);
    other_cure = "";  // From here on, each message has its own.
    return calibration::camera_in(entries, key);
  } catch (const InputError& error) {
    reject("cannot use {} as a camera: {}{}", source,
           reword(error.what(), "the numbers themselves", "the numbers themselves, as fx,fy,cx,cy"),
           other_cure);
  }
}

Pose read_pose(const std::string& source) {
  try {
    const auto [entries, key] = read_calibration(source);
    return calibration::pose_in(entries, key);
  } catch (const InputError& error) {
    reject("cannot use {} as a pose: {}", source, error.what());
  }
}

}  // namespace rgif
