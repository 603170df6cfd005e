#include "recording/settle.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "core/prepare/guide_alignment.hpp"
#include "core/prepare/measure.hpp"
#include "core/prepare/other_view.hpp"
#include "depth/frame_spread.hpp"
#include "depth/guide_view.hpp"
#include "rgif/dumps.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr std::size_t kFramesForRange = 16;

/// Widened to round numbers, at most an eighth of its width at each end, so that replacing a frame
/// seldom changes it and with it every result.
Range rounded_outwards(const Range& range) {
  const double step = std::exp2(std::floor(std::log2(range.high - range.low)) - 3);
  return {step * std::floor(range.low / step), step * std::ceil(range.high / step)};
}

Prepared prepared_frame(const FrameImages& frame, TaskRunner& runner) {
  return runner.prepare(frame.input.image, frame.guide,
                        frame.with_masks(runner.options().depth.input));
}

std::optional<Range> range_of_frame(const Frame& files, const FrameReading& reading,
                                    TaskRunner& runner) {
  const DepthOptions& options = runner.options().depth;
  const ImageFile file = read_sensor_file(files.input, reading.input, reading.raw);
  if (lists_points(file.image, options.rig))
    return prepared_frame(read_frame(files, reading), runner).range;
  if (file.image.depth() == CV_8U) return std::nullopt;
  return measure_depth(file.image, {.invalid = options.input.invalid, .holes = file.holes}).range;
}

}  // namespace

std::optional<FrameImages> typical_frame(const Recording& recording, const FrameReading& reading) {
  std::optional<std::string> undecided;
  for (const std::size_t place : spread_over(recording.frames.size(), kFramesForFindings)) {
    try {
      return read_frame(recording.frames[place], reading);
    } catch (const UnknownTurn& error) {
      undecided = error.what();
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): reported in its turn.
    }
  }
  if (undecided) throw InputError(*undecided);
  return std::nullopt;
}

std::optional<Range> shared_range(const Recording& recording, const FrameReading& reading,
                                  TaskRunner& runner) {
  std::vector<Range> ranges;
  for (const std::size_t place : spread_over(recording.frames.size(), kFramesForRange)) {
    try {
      if (const auto range = range_of_frame(recording.frames[place], reading, runner))
        ranges.push_back(*range);
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): reported in its turn.
    }
  }
  if (ranges.empty()) return std::nullopt;

  const auto size_of = [](const Range& range) { return std::max(-range.low, range.high); };
  // One frame of garbage, or in another unit, must not flatten all the others.
  constexpr double kMostTimesTypical = 10;
  std::ranges::sort(ranges, {}, size_of);
  const double typical = size_of(ranges[ranges.size() / 2]);
  Range all{HUGE_VAL, -HUGE_VAL};
  for (const Range& range : ranges) {
    if (size_of(range) <= kMostTimesTypical * typical)
      all = {std::min(all.low, range.low), std::max(all.high, range.high)};
  }
  return rounded_outwards(all);
}

Alignment shared_alignment(const Recording& recording, const FrameReading& reading,
                           TaskRunner& runner) {
  std::vector<Alignment> found;
  std::vector<std::string> refusals;
  for (const std::size_t place : spread_over(recording.frames.size(), kFramesForFindings)) {
    const Frame& files = recording.frames[place];
    try {
      found.push_back(prepared_frame(read_frame(files, reading), runner).alignment);
    } catch (const OtherView& error) {
      refusals.push_back(fmt::format("{}: {}", files.input.string(), error.what()));
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): reported in its turn.
    }
  }
  if (refusals.size() > found.size()) throw InputError(refusals.front());
  return typical_alignment(found);
}

NamedValues settle_method(const Recording& recording, const FrameReading& reading,
                          TaskRunner& runner) {
  Algorithm& method = runner.method();
  const bool has_camera = runner.options().depth.rig.camera.has_value();
  if (!method.abilities().settles && !has_camera) return {};
  std::vector<RunSummary> inspected;
  std::optional<std::string> refusal;
  for (const std::size_t place : spread_over(recording.frames.size(), kFramesForFindings)) {
    std::optional<FrameImages> frame;
    try {
      frame = read_frame(recording.frames[place], reading);
      const Prepared prepared = prepared_frame(*frame, runner);
      if (!method.abilities().settles) return {};
      inspected.push_back(method.inspect(prepared));
    } catch (const InputError& error) {
      if (frame) refusal = fmt::format("{}: {}", frame->files.input.string(), error.what());
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): reported in its turn.
    }
  }
  if (!inspected.empty()) return method.settle(inspected);
  if (refusal && has_camera) throw InputError(*refusal);
  return {};
}

}  // namespace rgif
