#include "recording/settle.hpp"

#include <algorithm>
#include <cmath>

#include "core/prepare/measure.hpp"
#include "depth/guide_view.hpp"
#include "rgif/dumps.hpp"

namespace rgif {
namespace {

constexpr std::size_t kFramesForRange = 16;
constexpr std::size_t kFramesForFindings = 7;

std::vector<Frame> spread_over(const Recording& recording, std::size_t most) {
  const std::size_t total = recording.frames.size();
  const std::size_t count = std::min(total, most);
  std::vector<Frame> frames;
  for (std::size_t i = 0; i < count; ++i)
    frames.push_back(recording.frames[i * (total - 1) / std::max<std::size_t>(count - 1, 1)]);
  return frames;
}

/// Widened to round numbers, at most an eighth of its width at each end, so that replacing a frame
/// seldom changes it and with it every result.
Range rounded_outwards(const Range& range) {
  const double step = std::exp2(std::floor(std::log2(range.high - range.low)) - 3);
  return {step * std::floor(range.low / step), step * std::ceil(range.high / step)};
}

/// For the same reason: to four bits, and to no less than a 32nd if it is a number near 1.
PlusSummary rounded_findings(PlusSummary summary) {
  for (const PlusFinding& finding : kPlusFindings) {
    double& value = summary.*finding.found;
    const double least_step = finding.high < 10 ? 1.0 / 32 : 1.0 / 1024;
    const double step = std::max(least_step, std::exp2(std::floor(std::log2(std::abs(value))) - 3));
    value = step * std::round(value / step) + 0.0;  // The sum turns -0 into 0.
  }
  return summary;
}

std::optional<Range> range_of_file(const ImageFile& file, const InputOptions& input) {
  if (file.image.depth() == CV_8U) return std::nullopt;
  return measure_depth(file.image, {.invalid = input.invalid, .holes = file.holes}).range;
}

template <class RangeOf>
std::optional<Range> common_range(const Recording& recording, const RangeOf& range_of) {
  std::vector<Range> ranges;
  const auto size_of = [](const Range& range) { return std::max(-range.low, range.high); };
  for (const Frame& frame : spread_over(recording, kFramesForRange)) {
    try {
      if (const std::optional<Range> range = range_of(frame)) ranges.push_back(*range);
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): reported when its turn comes.
    }
  }
  if (ranges.empty()) return std::nullopt;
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

/// Shows a frame as a method would get it, without running one.
template <class Look>
void look_at(const FrameImages& frame, const InputOptions& input, DepthStream& stream,
             const Look& look) {
  const Smoother method = [&](const Prepared& prepared, int) {
    look(prepared);
    return prepared.problem.target;
  };
  stream.run(method, frame.input.image, frame.guide, frame.with_masks(input));
}

std::vector<PlusSummary> findings_in(const Recording& recording, const RecordingJob& job,
                                     const DepthOptions& options, DepthStream& stream) {
  std::vector<PlusSummary> findings;
  std::optional<std::string> refusal;
  for (const Frame& files : spread_over(recording, kFramesForFindings)) {
    std::optional<FrameImages> frame;
    try {
      frame = read_frame(files, job.reading);
      look_at(*frame, options.input, stream, [&](const Prepared& prepared) {
        if (job.settles_findings)
          findings.push_back(rounded_findings(read_findings(prepared, options.plus)));
      });
      if (!job.settles_findings) return {};
    } catch (const InputError& error) {
      if (frame) refusal = fmt::format("{}: {}", files.input.string(), error.what());
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): reported in its turn.
    }
  }
  if (refusal && findings.empty() && options.rig.camera) throw InputError(*refusal);
  return findings;
}

}  // namespace

std::optional<Range> recording_range(const Recording& recording, const InputOptions& input,
                                     const ReadOptions& reading) {
  return common_range(recording, [&](const Frame& frame) {
    return range_of_file(read_sensor_file(frame.input, reading), input);
  });
}

Settled settle(const Recording& recording, const RecordingJob& job, DepthOptions options,
               Remarks& remarks) {
  const Frame& first = recording.frames[0];
  options.rig = rig_with_metadata(options.rig, first.input, first.guide, options.cloud, remarks);
  DepthOptions frame_by_frame = options;
  frame_by_frame.temporal = false;
  DepthStream stream(frame_by_frame);
  // One guide for all frames, such as a video, is the job's fault if it cannot be read.
  if (!first.guide.empty() && first.guide == job.folders.guide)
    read_guide(first.guide, job.reading);

  InputOptions& input = options.input;
  if (!input.range) {
    input.range = common_range(recording, [&](const Frame& files) {
      const ImageFile file = read_sensor_file(files.input, job.reading.input, job.reading.raw);
      if (!is_scan(file.image, options.rig)) return range_of_file(file, input);
      std::optional<Range> range;
      look_at(read_frame(files, job.reading), input, stream,
              [&](const Prepared& prepared) { range = prepared.range; });
      return range;
    });
    input.range_is_measured = true;
    if (input.range) {
      remarks.notes.push_back(
          fmt::format("all frames get the range {}:{}", input.range->low, input.range->high));
    }
  }
  Settled settled{options};
  if (job.settles_findings || options.rig.camera)
    settled.findings = findings_in(recording, job, options, stream);
  if (!settled.findings.empty()) {
    settled.options.plus = settle_findings(options.plus, settled.findings);
    remarks.notes.push_back("all frames get " + findings_text(settled.options.plus));
  }
  return settled;
}

std::string findings_text(const PlusOptions& options) {
  std::string text =
      fmt::format("sampling={} quantity={} inverse_depth={}",
                  kSamplingNames.at(static_cast<int>(options.sampling)),
                  kQuantityNames.at(static_cast<int>(options.quantity)), options.inverse_depth);
  for (const PlusFinding& finding : kPlusFindings) {
    if (const auto& value = options.*finding.given)
      text += fmt::format(" {}={:.4g}", finding.name, *value);
  }
  return text;
}

}  // namespace rgif
