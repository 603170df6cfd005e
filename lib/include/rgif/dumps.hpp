#pragma once

#include <filesystem>
#include <string>

#include "rgif/camera.hpp"
#include "rgif/image_io.hpp"

/// Files of bare numbers, which do not say what they hold. docs/recordings.md has the rules.
namespace rgif {

/// `read_image_file`, which also reads a dump whose size and type are given by `raw`, as in
/// "640x480:uint16" or, after a header of 8 bytes, "640x480:uint16+8"; or by the RealSense Viewer's
/// NAME_metadata.csv beside it. As depth it also reads a LiDAR scan in a .bin file, which becomes
/// N x 4 floats, and a CSV file of x, y and depth, which becomes N x 3.
ImageFile read_sensor_file(const std::filesystem::path& path,
                           const ReadOptions& options = {.content = Content::kDepth},
                           const std::string& raw = "");

/// The rig, with the cameras that it lacks taken from the Viewer's files beside these two images.
/// Only extrinsics or a `cloud` need any.
Rig rig_with_metadata(Rig rig, const std::filesystem::path& depth,
                      const std::filesystem::path& guide, bool cloud, Remarks& remarks);

}  // namespace rgif
