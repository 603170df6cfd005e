#include "rgif/dumps.hpp"

#include <fmt/format.h>

#include <cmath>
#include <opencv2/core.hpp>
#include <optional>
#include <string_view>

#include "io/file_names.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/formats/format_table.hpp"
#include "io/formats/headerless.hpp"
#include "io/point_text.hpp"
#include "io/read_named.hpp"
#include "io/viewer_metadata.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

/// An image or, where the content is none, a list of points or a scan.
ImageFile depth_in(InputFile& file, const fs::path& path, const ReadOptions& options) {
  const std::string_view start = file.first(kHeaderBytes);
  const bool may_be_scan = lower_extension(path) == ".bin" && file.size();
  // A scan's first bytes may be any format's signature by chance. A video may be called .bin too.
  const bool is_other = may_be_scan && is_container(start);
  if (format_of_content(start) == nullptr && !is_foreign_format(start) && is_point_text(start))
    return {.image = read_point_text(file)};
  try {
    return image_in(file, options);
  } catch (const InputError&) {
    if (!may_be_scan || is_other) throw;
    return {.image = read_scan(path)};
  }
}

}  // namespace

ImageFile read_sensor_file(const fs::path& path, const ReadOptions& options,
                           const std::string& raw) {
  const ViewerMetadata metadata(path);
  if (!raw.empty() || (is_dump_name(path) && metadata.exists())) {
    const DumpLayout layout = raw.empty() ? metadata.layout() : parse_dump_layout(raw);
    return read_named(path, [&](InputFile& file) { return ImageFile{read_dump(file, layout)}; });
  }
  if (options.content != Content::kDepth) return read_image_file(path, options);
  try {
    return read_named(path, [&](InputFile& file) { return depth_in(file, path, options); });
  } catch (const InputError& error) {
    if (!fs::is_regular_file(path) || lower_extension(path) == ".bin") throw;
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
  // The Viewer aligns nothing, and describes only its depth and infrared images.
  if (!of_guide.exists() && !guide.empty()) {
    remarks.warnings.push_back(fmt::format(
        "the RealSense Viewer saves depth as its own camera sees it, so {} may not be aligned with "
        "it; use the snapshot's infrared picture as the guide or, for the colour picture, {}",
        guide.string(), advice::kWholeRig));
  } else if (of_guide.exists() && std::abs(of_guide.zoom() / of_depth.zoom() - 1) > kSameView) {
    remarks.warnings.push_back(
        fmt::format("{} and {} describe two cameras, so depth and guide do not line up; {}",
                    of_depth.name(), of_guide.name(), advice::kExtrinsics));
  }
  return rig;
}

}  // namespace rgif
