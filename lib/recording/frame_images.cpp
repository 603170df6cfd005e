#include "recording/frame_images.hpp"

#include <utility>

#include "io/result_place.hpp"
#include "io/viewer_metadata.hpp"
#include "rgif/advice.hpp"
#include "rgif/dumps.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// The reader advises on the input's channel option; the guide has its own.
std::string about_the_guide(std::string message) {
  return reword(std::move(message), advice::kChannel, advice::kGuideChannel);
}

/// A photograph where the depth map belongs is refused for its colours. If it is also the larger of
/// the two, the likelier slip is named instead.
ImageFile read_input(const Frame& files, const FrameReading& reading) {
  try {
    return read_sensor_file(files.input, reading.input, reading.raw);
  } catch (const InputError& error) {
    cv::Size input;
    cv::Size guide;
    try {
      // A pipe cannot be read again.
      if (reading.input.content == Content::kDepth && is_regular_file(files.input) &&
          is_regular_file(files.guide)) {
        guide = read_image(files.guide).size();
        input = read_image(files.input).size();
      }
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the first error stands.
    }
    if (input.width <= guide.width || input.height <= guide.height) throw;
    reject("{}. It is {} x {} but the guide is only {} x {}; are the two swapped?", error.what(),
           input.width, input.height, guide.width, guide.height);
  }
}

std::optional<Turn> turn_of(const ImageFile& input, const ImageFile& guide,
                            const FrameReading& reading) {
  if (reading.follow_rotation) return Turn::kAsShown;
  const std::optional<Turn> found =
      reading.two_views ? std::nullopt : matching_turn(input, guide, reading.stretched);
  return found ? found : reading.usual_turn;
}

}  // namespace

void add_frame(OutputGuard& guard, const Frame& files) {
  for (const std::filesystem::path& file : {files.input, files.guide, files.confidence}) {
    guard.add_input(file);
    guard.add_input(ViewerMetadata(file).name());
  }
}

ImageFile read_guide(const std::filesystem::path& path, const FrameReading& reading) {
  try {
    ImageFile guide = read_sensor_file(path, {Content::kPicture, reading.guide_channel,
                                              reading.input.rotate, /*drop_alpha=*/true});
    for (std::string& note : guide.notes) note = about_the_guide(note);
    return guide;
  } catch (const InputError& error) {
    throw InputError(about_the_guide(error.what()));
  }
}

InputOptions FrameImages::with_masks(InputOptions options) const {
  if (!input.holes.empty()) options.holes = input.holes;
  if (!confidence.empty()) options.confidence = confidence;
  if (input.quantisation) options.quantisation = input.quantisation;
  return options;
}

FrameImages read_frame(const Frame& files, const FrameReading& reading) {
  FrameImages frame{files, read_input(files, reading)};
  Remarks& remarks = frame.remarks;
  remarks.notes = frame.input.notes;
  frame.place = frame.input.georeferencing;
  const auto beside_input = [&](const ImageFile& other, bool lined_up) {
    remarks.notes.insert(remarks.notes.end(), other.notes.begin(), other.notes.end());
    if (const auto warning = rotation_warning(frame.input, other); warning && !lined_up)
      remarks.warnings.push_back(*warning);
    return other.image;
  };
  if (!files.guide.empty()) {
    ImageFile guide = read_guide(files.guide, reading);
    if (only_one_is_turned(frame.input, guide)) {
      frame.turn = turn_of(frame.input, guide, reading);
      line_up(frame.input, guide, frame.turn, remarks);
    }
    frame.guide = beside_input(guide, frame.turn.has_value());
    frame.place = result_place(frame.input, guide, remarks);
  }
  if (!files.confidence.empty()) {
    const bool rotate = reading.input.rotate && frame.turn != Turn::kAsStored;
    frame.confidence = beside_input(read_image_file(files.confidence, {.rotate = rotate}), false);
  }
  return frame;
}

}  // namespace rgif
