#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>

#include "io/guide_turn.hpp"
#include "io/output_guard.hpp"
#include "rgif/image_io.hpp"
#include "rgif/prepare.hpp"
#include "rgif/recording.hpp"

namespace rgif {

struct FrameReading {
  ReadOptions input{.content = Content::kDepth};
  std::string guide_channel;
  std::string raw;  ///< As for `read_sensor_file`.

  // For a frame of which only one image has an EXIF turn:
  bool follow_rotation = false;    ///< The user says that the two line up as they are shown.
  bool stretched = false;          ///< Their shapes may differ, and so tell nothing.
  bool two_views = false;          ///< They are of two cameras, so their edges tell nothing either.
  std::optional<Turn> usual_turn;  ///< That of the recording, for a frame that does not tell.
};

struct FrameImages {
  Frame files;
  ImageFile input;
  cv::Mat guide;
  cv::Mat confidence;
  Remarks remarks;
  std::optional<Turn> turn;  ///< If one had to be chosen.
  Georeferencing place;      ///< That of the result.

  /// `options`, with this frame's holes and confidence.
  [[nodiscard]] InputOptions with_masks(InputOptions options) const;
};

/// Shows the guard each file that `read_frame` would read.
void add_frame(OutputGuard& guard, const Frame& files);

ImageFile read_guide(const std::filesystem::path& path, const FrameReading& reading);
FrameImages read_frame(const Frame& files, const FrameReading& reading);

}  // namespace rgif
