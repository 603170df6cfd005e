#include <algorithm>
#include <cmath>

#include "depth/measured.hpp"
#include "rgif/error.hpp"
#include "rgif/recording.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kFramesForRange = 16;

/// Widened to round numbers, at most an eighth of its width at each end, so that replacing a frame
/// seldom changes it and with it every result.
Range rounded_outwards(const Range& range) {
  const double step = std::exp2(std::floor(std::log2(range.high - range.low)) - 3);
  return {step * std::floor(range.low / step), step * std::ceil(range.high / step)};
}

double median_of(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

}  // namespace

std::optional<Range> recording_range(const Recording& recording, const InputOptions& input,
                                     const ReadOptions& reading) {
  const std::size_t total = recording.frames.size();
  const std::size_t count = std::min(total, kFramesForRange);
  std::vector<Range> ranges;
  std::vector<double> sizes;
  const auto size_of = [](const Range& range) { return std::max(-range.low, range.high); };
  for (std::size_t i = 0; i < count; ++i) {
    try {
      const std::size_t index = i * (total - 1) / std::max<std::size_t>(count - 1, 1);
      const ImageFile file = read_image_file(recording.frames[index].input, reading);
      if (file.image.depth() == CV_8U) continue;
      InputOptions own{.invalid = input.invalid};
      own.holes = file.holes;
      ranges.push_back(measured_depth(file.image, own).range);
      sizes.push_back(size_of(ranges.back()));
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): reported when its turn comes.
    }
  }
  if (ranges.empty()) return std::nullopt;
  // One frame of garbage, or in another unit, must not flatten all the others.
  constexpr double kMostTimesTypical = 10;
  const double typical = median_of(sizes);
  Range all{HUGE_VAL, -HUGE_VAL};
  for (const Range& range : ranges) {
    if (size_of(range) <= kMostTimesTypical * typical)
      all = {std::min(all.low, range.low), std::max(all.high, range.high)};
  }
  return rounded_outwards(all);
}

RecordingReport depth_recording(const Frame& folders, const fs::path& output,
                                const std::string& extension, DepthOptions options,
                                const RecordingOptions& recording_options) {
  DepthStream stream(options);
  require_format_holds("frame" + extension, {1, 1}, 1);
  const Recording recording = pair_frames(folders);
  if (!options.input.range) {
    options.input.range = recording_range(recording, options.input);
    options.input.range_is_measured = true;
  }
  FrameSteps steps;
  steps.outputs = [&](const fs::path& input) {
    std::vector<fs::path> paths{output / (input.stem().string() + extension)};
    if (options.cloud) paths.push_back(output / (input.stem().string() + ".ply"));
    return paths;
  };
  steps.read = [&](const Frame& frame) -> FrameSteps::Work {
    const ImageFile file = read_image_file(frame.input, {.content = Content::kDepth});
    const cv::Mat guide = read_image(frame.guide, {.content = Content::kPicture});
    InputOptions input = options.input;
    if (!file.holes.empty()) input.holes = file.holes;
    if (!frame.confidence.empty()) input.confidence = read_image(frame.confidence);
    return
        [&stream, file, guide, input, paths = steps.outputs(frame.input)]() -> FrameSteps::Write {
          return [result = stream.run(file.image, guide, input), paths, type = file.image.depth()] {
            write_image(paths[0], result.image, {.source_depth = type});
            if (paths.size() > 1) write_ply(paths[1], result.cloud);
          };
        };
  };
  RecordingOptions with_range = recording_options;
  if (const auto& range = options.input.range; range && !with_range.settings.empty())
    with_range.settings += fmt::format("\n{}:{}", range->low, range->high);
  return process_frames(recording, steps, with_range);
}

}  // namespace rgif
