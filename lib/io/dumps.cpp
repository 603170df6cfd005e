#include "rgif/dumps.hpp"

#include <fmt/format.h>

#include <cmath>
#include <opencv2/core.hpp>
#include <optional>
#include <string_view>

#include "io/file_names.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/formats/headerless.hpp"
#include "io/input_file.hpp"
#include "io/viewer_metadata.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

template <class Read>
ImageFile headerless_file(const fs::path& path, const Read& read) {
  try {
    return {.image = read(), .name = path.string()};
  } catch (const InputError& error) {
    reject("cannot read {}: {}", path.string(), error.what());
  }
}

/// A video or a bag may be called .bin too.
cv::Mat scan_unless_container(const fs::path& path) {
  constexpr std::size_t kSignatureBytes = 16;
  InputFile file(path);
  if (const std::string_view start = file.first(kSignatureBytes); is_container(start))
    reject_foreign_format(start, {});
  return read_scan(path);
}

}  // namespace

ImageFile read_sensor_file(const fs::path& path, const ReadOptions& options,
                           const std::string& raw) {
  const ViewerMetadata metadata(path);
  if (!raw.empty() || (is_dump_name(path) && metadata.exists())) {
    const DumpLayout layout = raw.empty() ? metadata.layout() : parse_dump_layout(raw);
    return headerless_file(path, [&] { return read_dump(path, layout); });
  }
  try {
    return read_image_file(path, options);
  } catch (const InputError& error) {
    if (options.content != Content::kDepth || !fs::is_regular_file(path)) throw;
    if (lower_extension(path) == ".bin")
      return headerless_file(path, [&] { return scan_unless_container(path); });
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
  constexpr double kSameView = 0.01;  // More than a change of resolution rounds away.
  if (of_guide.exists() && std::abs(of_guide.zoom() / of_depth.zoom() - 1) > kSameView) {
    remarks.warnings.push_back(
        fmt::format("{} and {} describe two cameras, so depth and guide do not line up; {}",
                    of_depth.name(), of_guide.name(), advice::kExtrinsics));
  }
  return rig;
}

}  // namespace rgif
