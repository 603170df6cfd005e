#include "rgif/dumps.hpp"

#include <cmath>
#include <fstream>
#include <map>
#include <sstream>

#include "io/calibration/calibration_text.hpp"
#include "io/file_names.hpp"
#include "io/files.hpp"
#include "io/formats/formats.hpp"
#include "rgif/advice.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

struct DumpLayout {
  std::int64_t width = 0;
  std::int64_t height = 0;
  std::string type;  ///< In lower case: NumPy's name, or librealsense's.
};

std::string raw_advice() { return advise(advice::kRawLayout); }

DumpLayout layout_from(const std::string& raw) {
  std::istringstream text(lower_case(raw));
  DumpLayout layout{.type = "uint16"};
  char times = 0;
  char colon = 0;
  if (!(text >> layout.width >> times >> layout.height) || times != 'x' ||
      (text >> colon && !(colon == ':' && text >> layout.type)))
    reject("the dump's layout is '{}'; {}", raw, raw_advice());
  return layout;
}

/// What the RealSense Viewer writes beside a snapshot's image.
class ViewerMetadata {
 public:
  explicit ViewerMetadata(const fs::path& image)
      : path_(image.parent_path() / (image.stem().string() + "_metadata.csv")) {}

  [[nodiscard]] bool exists() const { return fs::is_regular_file(path_); }
  [[nodiscard]] std::string name() const { return path_.string(); }
  [[nodiscard]] DumpLayout layout() const {
    const auto pixels = [&](const char* key) {
      const double value = number(key);
      if (!(value >= 1 && value <= kMaxPixels) || value != std::floor(value))
        reject("{} gives {} as its '{}'; mend it, or {}", name(), value, key, raw_advice());
      return static_cast<std::int64_t>(value);
    };
    return {pixels("Resolution x"), pixels("Resolution y"), lower_case(entry("Format").word)};
  }
  /// The focal length over the width, which two images of one view share.
  [[nodiscard]] double zoom() const { return number("Fx") / number("Resolution x"); }

 private:
  [[nodiscard]] CalibrationEntry entry(const std::string& key) const {
    const std::string text = read_file(path_, kMaxCalibrationBytes);
    try {
      for (const CalibrationEntry& found : parse_calibration(text)) {
        if (lower_case(found.path) == lower_case(key)) return found;
      }
    } catch (const InputError& error) {
      reject("{}: {}", name(), error.what());
    }
    reject("{} has no line '{}'; mend it, or {}", name(), key, raw_advice());
  }
  [[nodiscard]] double number(const std::string& key) const {
    const std::vector<double> numbers = entry(key).numbers;
    if (numbers.size() != 1) reject("{} must give one number as its '{}'; mend it", name(), key);
    return numbers[0];
  }

  fs::path path_;
};

cv::Mat decode_dump(std::string_view bytes, const DumpLayout& layout) {
  static const std::map<std::string, std::string> numpy_types{
      {"uint8", "|u1"},   {"uint16", "<u2"},  {"int16", "<i2"},    {"int32", "<i4"},
      {"float16", "<f2"}, {"float32", "<f4"}, {"float64", "<f8"},  {"y8", "|u1"},
      {"y16", "<u2"},     {"z16", "<u2"},     {"distance", "<f4"}, {"disparity32", "<f4"}};
  const auto type = numpy_types.find(layout.type);
  if (type == numpy_types.end()) {
    reject(
        "a dump of '{}' is not read; the types are uint8, uint16, int16, int32, float16, float32 "
        "and float64",
        layout.type);
  }
  const double needed = 1.0 * layout.width * layout.height * (type->second.back() - '0');
  if (layout.width < 1 || layout.height < 1 || needed != static_cast<double>(bytes.size())) {
    reject(
        "it has {} bytes, but {} x {} values of {} take {:.0f}; check the size and the type, and "
        "that the file is whole",
        bytes.size(), layout.width, layout.height, layout.type, needed);
  }
  return image_from_numpy(type->second, {layout.height, layout.width}, bytes, "dump");
}

/// KITTI's points are x, y, z and reflectance; nuScenes adds the number of the beam.
cv::Mat decode_scan(std::string_view bytes, const fs::path& path) {
  const std::int64_t columns = lower_extension(path.stem()) == ".pcd" ? 5 : 4;
  const std::int64_t rows = std::ssize(bytes) / (4 * columns);
  const auto refuse = [&](const std::string& reason) {
    reject("it is no whole LiDAR scan of {} floats a point, since {}; if it is a depth map, {}",
           columns, reason, raw_advice());
  };
  if (rows < 2 || 4 * columns * rows != std::ssize(bytes))
    refuse(fmt::format("it has {} bytes", bytes.size()));
  const cv::Mat points = image_from_numpy("<f4", {rows, columns}, bytes, "scan");
  // Coordinates out of step have either sign, and 16-bit depths read as floats are tiny.
  if (cv::countNonZero(points.col(3) < 0) > rows / 100) refuse("its reflectances are negative");
  if (cv::countNonZero(points.colRange(0, 3) < -1e-3) == 0 &&
      cv::countNonZero(points.col(0) > 1e-3) < rows / 2)
    refuse("its numbers are no coordinates");
  return points.colRange(0, 4).clone();
}

/// Names a bag or a video without reading its gigabytes.
void refuse_long_container(const fs::path& path) {
  constexpr std::uintmax_t kLong = 1U << 26U;
  std::error_code error;
  if (fs::file_size(path, error) < kLong || error) return;
  std::string start(512, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  reject_container(start);
}

}  // namespace

ImageFile read_sensor_file(const fs::path& path, const ReadOptions& options,
                           const std::string& raw) {
  const auto decoded = [&](const auto& decode) {
    try {
      return ImageFile{.image = decode(), .name = path.string()};
    } catch (const InputError& error) {
      reject("cannot read {}: {}", path.string(), error.what());
    }
  };
  const ViewerMetadata metadata(path);
  if (!raw.empty() || (is_dump_name(path) && metadata.exists())) {
    const DumpLayout layout = raw.empty() ? metadata.layout() : layout_from(raw);
    const std::string bytes = read_file(path, kMaxImageBytes);
    return decoded([&] { return decode_dump(bytes, layout); });
  }
  decoded([&] {
    refuse_long_container(path);
    return cv::Mat();
  });
  try {
    return read_image_file(path, options);
  } catch (const InputError& error) {
    if (options.content != Content::kDepth || !fs::is_regular_file(path)) throw;
    if (lower_extension(path) == ".bin") {
      const std::string bytes = read_file(path, kMaxImageBytes);
      return decoded([&] { return decode_scan(bytes, path); });
    }
    const fs::path dump = fs::path(path).replace_extension(".raw");
    if (dump == path || !(fs::exists(dump) || metadata.exists())) throw;
    reject("{}. The RealSense Viewer keeps the depth itself in {}", error.what(), dump.string());
  }
}

Rig rig_with_metadata(Rig rig, const fs::path& depth, const fs::path& guide, bool cloud,
                      Remarks& remarks) {
  const ViewerMetadata of_depth(depth);
  const ViewerMetadata of_guide(guide);
  if (!is_dump_name(depth) || !of_depth.exists()) return rig;
  const auto take = [&](std::optional<Camera>& camera, const ViewerMetadata& metadata,
                        const char* whose) {
    if (camera || !metadata.exists()) return;
    camera = read_camera(metadata.name());
    remarks.notes.push_back(fmt::format("{} is taken for {} camera", metadata.name(), whose));
  };
  if (rig.extrinsics) {
    take(rig.depth_camera, of_depth, "the depth map's");
    take(rig.camera, of_guide, "the guide's");
    return rig;
  }
  if (cloud) take(rig.camera, of_depth, "both the depth map's and the guide's");
  if (of_guide.exists() && std::abs(of_guide.zoom() / of_depth.zoom() - 1) > 0.01) {
    remarks.warnings.push_back(
        fmt::format("{} and {} describe two cameras, so depth and guide do not line up; {}",
                    of_depth.name(), of_guide.name(), advice::kExtrinsics));
  }
  return rig;
}

}  // namespace rgif
