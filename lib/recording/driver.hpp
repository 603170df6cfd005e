#pragma once  // Internal: what is here keeps working, but is not meant for new code.

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rgif/recording.hpp"

/// The one way through a recording. `depth_recording`, the command and Python differ only in what
/// they do with a frame's images.
namespace rgif {

struct FrameReading {
  ReadOptions input{.content = Content::kDepth};
  std::string guide_channel;
  std::string raw;  ///< As for `read_sensor_file`.
};

struct FrameImages {
  Frame files;
  ImageFile input;
  cv::Mat guide;
  cv::Mat confidence;
  Remarks remarks;

  /// `options`, with this frame's holes and confidence.
  [[nodiscard]] InputOptions with_masks(InputOptions options) const;
};

ImageFile read_guide(const std::filesystem::path& path, const FrameReading& reading);
FrameImages read_frame(const Frame& files, const FrameReading& reading);

/// What all frames of a depth recording share.
struct Settled {
  DepthOptions options;  ///< With their range, their cameras and the findings of `rgif-plus`.
  std::vector<PlusSummary> findings;  ///< Of the frames that these were read from.
};

struct WorkedFrame {
  Remarks remarks;
  std::optional<double> hole_share;
  std::function<std::vector<std::string>()> write;  ///< Returns a warning for each loss.
};

struct FrameWorker {
  std::function<WorkedFrame(const FrameImages&)> work;
  DepthStream* stream = nullptr;  ///< The one that `work` runs.
  /// As in `RecordingOptions`. What was settled is added to the first.
  std::string settings;
  std::string former_settings;
};

struct RecordingJob {
  Frame folders;
  FrameReading reading;
  std::optional<DepthOptions> depth;  ///< If the frames are depth.
  bool settles_findings = false;
  std::function<std::vector<std::filesystem::path>(const std::filesystem::path& input)> outputs;
  std::function<FrameWorker(const Settled&)> start;
};

/// Pairs the frames, settles what they share, and runs `process_frames`.
RecordingReport run_recording(const RecordingJob& job, RecordingOptions options);

}  // namespace rgif
