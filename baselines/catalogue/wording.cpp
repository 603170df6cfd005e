#include "catalogue/wording.hpp"

#include <array>
#include <utility>

#include "rgif/advice.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

struct Wording {
  std::string_view clause;
  /// By `Spelling`. Without words of its own, the harness has those of the command.
  std::array<std::string_view, 3> words;
};

constexpr Wording kWordings[] = {
    {advice::kMemoryLimit, {"raise --memory-limit", "raise memory_limit="}},
    {advice::kHoleMarks,
     {"pass --invalid {}", "pass invalid=({})", "give the dataset `holes: [{}]`"}},
    {advice::kNoHoleMarks,
     {"pass --invalid none", "pass invalid=()", "give the dataset `holes: none`"}},
    {advice::kWhite, {"pass --range 0:{}", "pass range=(0, {})", "scale it to 65535"}},
    {advice::kStretch,
     {"pass --stretch", "pass stretch=True", "resize the depth map to the guide's aspect ratio"}},
    {advice::kAsAligned,
     {"pass --align stretch", "pass align=\"stretch\"", "give the dataset `align: stretch`"}},
    {advice::kCamera,
     {"pass --camera FILE or --camera fx,fy,cx,cy",
      "pass camera=(fx, fy, cx, cy), a matrix or a file"}},
    {advice::kDepthCamera, {"pass --depth-camera", "pass depth_camera="}},
    {advice::kExtrinsics,
     {"pass --extrinsics (0,0,0 if they share a centre)",
      "pass extrinsics= ((0, 0, 0) if they share a centre)"}},
    {advice::kWholeRig,
     {"pass --depth-camera, --camera and --extrinsics",
      "pass depth_camera=, camera= and extrinsics=", "register them first"}},
    {advice::kScanRig,
     {"pass --camera and --extrinsics (0,0,0 if they are in the camera's frame)",
      "pass camera= and extrinsics= ((0, 0, 0) if they are in the camera's frame)"}},
    {advice::kUnit, {"pass --units-per-metre", "pass units_per_metre="}},
    {advice::kCheckUnit, {"check --units-per-metre", "check units_per_metre="}},
    {advice::kChannel,
     {"pass --channel {}", "pass channel=\"{}\"", "give the dataset `channel: {}`"}},
    {advice::kGuideChannel,
     {"pass --guide-channel {}", "pass guide_channel=\"{}\"",
      "save the guide in a file of its own"}},
    {advice::kAsStored, {"pass --ignore-rotation", "pass rotate=False", "remove the tag"}},
    {advice::kAsShown,
     {"pass --follow-rotation", "pass follow_rotation=True", "save both without such a tag"}},
    {advice::kRawLayout,
     {"pass --raw WIDTHxHEIGHT:TYPE, as in 640x480:uint16",
      "pass raw=\"WIDTHxHEIGHT:TYPE\", as in 640x480:uint16",
      "load the array in Python and save it with numpy.save"}},
    {advice::kFloats, {"pass --float", "pass floats=True"}},
    {advice::kLossy,
     {"pass --allow-lossy", "pass allow_lossy=True", "choose another input_format"}},
    {advice::kUnpaired, {"pass --allow-unpaired", "pass allow_unpaired=True"}},
    {advice::kMaxGap, {"pass --max-gap SECONDS", "pass max_gap= in seconds"}},
    {advice::kOverwriteInput,
     {"pass --overwrite-input", "pass overwrite_input=True", "pass --overwrite-input"}},
    {advice::kOverwrite, {"pass --overwrite", "pass overwrite=True"}},
    {advice::kOutput, {"pass -o FILE", "pass output="}},
    {advice::kFormat, {"pass --format EXT", "pass format="}},
    {advice::kUseUpsample, {"use `rgif upsample`", "use upsample"}},
};

}  // namespace

std::string spelled(std::string message, Spelling spelling) {
  for (const auto& [clause, words] : kWordings) {
    const std::string_view own = words.at(static_cast<std::size_t>(spelling));
    message = reword(std::move(message), clause, own.empty() ? words.front() : own);
  }
  return message;
}

std::string opencv_failure(const cv::Exception& error) {
  return "an image operation failed on this input, which is a bug; please report it with these "
         "words: " +
         error.err + ", in " + error.func;
}

Remarks spelled(Remarks remarks, Spelling spelling) {
  for (auto* sentences : {&remarks.notes, &remarks.warnings}) {
    for (std::string& sentence : *sentences) sentence = spelled(std::move(sentence), spelling);
  }
  return remarks;
}

}  // namespace catalogue
}  // namespace rgif
