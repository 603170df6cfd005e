#pragma once

#include <string>
#include <string_view>

/// The clauses in which errors and notes name an option as the cure. They use C++'s names. A
/// program with options of its own puts those in their place with `reword`.
namespace rgif {

namespace advice {

// `{}` stands for a value.
inline constexpr std::string_view kMemoryLimit = "raise memory_limit";
inline constexpr std::string_view kHoleMarks = "set InputOptions::invalid to {{}}";
inline constexpr std::string_view kNoHoleMarks = "set InputOptions::invalid to an empty list";
inline constexpr std::string_view kWhite = "set InputOptions::range to {0, {}}";
inline constexpr std::string_view kStretch = "set InputOptions::stretch";
inline constexpr std::string_view kAsAligned = "set InputOptions::alignment to Alignment()";

inline constexpr std::string_view kCamera = "set Rig::camera to the guide's";
inline constexpr std::string_view kDepthCamera = "set Rig::depth_camera to the sensor's";
inline constexpr std::string_view kExtrinsics = "set Rig::extrinsics";
inline constexpr std::string_view kWholeRig = "set Rig::depth_camera, camera and extrinsics";
inline constexpr std::string_view kScanRig = "set Rig::camera and Rig::extrinsics";
inline constexpr std::string_view kUnit = "set Rig::units_per_metre";
inline constexpr std::string_view kCheckUnit = "check Rig::units_per_metre";

inline constexpr std::string_view kChannel = "set ReadOptions::channel to \"{}\"";
inline constexpr std::string_view kGuideChannel = "set the guide's ReadOptions::channel to \"{}\"";
inline constexpr std::string_view kAsStored = "set ReadOptions::rotate to false";
inline constexpr std::string_view kRawLayout =
    "give read_sensor_file the layout, as in \"640x480:uint16\"";
inline constexpr std::string_view kFloats = "set WriteOptions::floats";
inline constexpr std::string_view kLossy = "set WriteOptions::lossy";
inline constexpr std::string_view kAsShown = "save both without such a tag";

inline constexpr std::string_view kMaxGap = "set max_gap";
inline constexpr std::string_view kUnpaired = "set RecordingOptions::allow_unpaired";
inline constexpr std::string_view kOutput = "name an output file";
inline constexpr std::string_view kFormat = "name their extension";
inline constexpr std::string_view kUseUpsample = "use rgif::upsample";
inline constexpr std::string_view kOverwriteInput = "set overwrite_input";
inline constexpr std::string_view kOverwrite = "set RecordingOptions::overwrite";

}  // namespace advice

/// The clause, with `value` in place of its `{}`.
std::string advise(std::string_view clause, std::string_view value = "");

/// The message with `words` wherever it has the `clause`. A value goes to the `{}` of `words`.
std::string reword(std::string message, std::string_view clause, std::string_view words);

}  // namespace rgif
