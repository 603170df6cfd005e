#include <algorithm>
#include <mutex>
#include <set>

#include "recording/settle.hpp"
#include "rgif/error.hpp"
#include "rgif/kept_buffers.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

void warn_of_unpaired(const std::vector<FrameProblem>& unpaired, Remarks& remarks) {
  constexpr std::size_t kMostNamed = 10;
  for (std::size_t i = 0; i < std::min(unpaired.size(), kMostNamed); ++i) {
    remarks.warnings.push_back(fmt::format("{} is unpaired and left out: {}",
                                           unpaired[i].file.string(), unpaired[i].reason));
  }
  if (unpaired.size() > kMostNamed)
    remarks.warnings.push_back(fmt::format("so are {} more files", unpaired.size() - kMostNamed));
}

/// A warning without what changes from frame to frame: names and numbers.
std::string kind_of(std::string warning, const Frame& files) {
  for (const auto& path : {files.input, files.guide, files.confidence}) {
    const std::string name = path.stem().string() + ".";
    while (!path.empty() && warning.find(name) != std::string::npos)
      warning.erase(warning.find(name), name.size());
  }
  std::erase_if(warning, [](char letter) { return letter >= '0' && letter <= '9'; });
  return warning;
}

/// Keeps a recording from saying the same thing a thousand times: it passes on the first frame's
/// notes, and each kind of warning once. Frames are added on one thread and taken on another.
class FrameRemarks {
 public:
  void add(const FrameImages& frame, const WorkedFrame& worked,
           const std::vector<std::string>& losses) {
    const std::lock_guard lock(mutex_);
    const std::string name = frame.files.input.string() + ": ";
    const auto warn = [&](const std::string& prefix, const std::vector<std::string>& warnings) {
      for (const std::string& warning : warnings) {
        if (kinds_.insert(kind_of(warning, frame.files)).second) {
          pending_.warnings.push_back(prefix + warning);
        } else {
          ++repeats_;
        }
      }
    };
    warn("", frame.remarks.warnings);
    warn(name, worked.remarks.warnings);
    warn("", losses);
    if (frames_++ == 0) {
      pending_.notes = frame.remarks.notes;
      for (const std::string& note : worked.remarks.notes) pending_.notes.push_back(name + note);
    }
    if (worked.hole_share) {
      hole_shares_ = {std::min(hole_shares_.low, *worked.hole_share),
                      std::max(hole_shares_.high, *worked.hole_share)};
    }
  }

  Remarks take_new() {
    const std::lock_guard lock(mutex_);
    return std::exchange(pending_, {});
  }

  /// What was held back, in sum.
  Remarks closing() {
    const std::lock_guard lock(mutex_);
    Remarks remarks;
    if (hole_shares_.high > hole_shares_.low) {
      remarks.notes.push_back(
          fmt::format("the frames' holes are from {:.3g}% to {:.3g}% of their pixels",
                      100 * hole_shares_.low, 100 * hole_shares_.high));
    }
    if (repeats_ > 0)
      remarks.warnings.push_back(
          fmt::format("other frames had {} more of the same warnings", repeats_));
    return remarks;
  }

 private:
  std::mutex mutex_;
  Remarks pending_;
  std::set<std::string> kinds_;
  int frames_ = 0;
  int repeats_ = 0;
  Range hole_shares_{1, 0};
};

}  // namespace

RecordingReport run_recording(const RecordingJob& job, RecordingOptions options) {
  const KeptBuffers kept;
  const auto tell = [&](const Remarks& remarks) {
    if (options.remarks) options.remarks(remarks);
  };
  Recording recording = pair_frames(job.folders, options.max_gap);
  warn_of_unpaired(recording.unpaired, recording.remarks);
  tell(recording.remarks);
  Remarks on_settling;
  const Settled settled = job.depth ? settle(recording, job, *job.depth, on_settling) : Settled();
  tell(on_settling);

  const FrameWorker worker = job.start(settled);
  const DepthOptions& depth = settled.options;
  options.settings = worker.settings;
  options.former_settings = depth.temporal ? "" : worker.former_settings;
  if (!options.settings.empty()) {
    const Range range = depth.input.range.value_or(Range());
    options.settings += fmt::format("\n{}:{} {} {} {}", range.low, range.high, depth.temporal,
                                    job.reading.raw, findings_text(depth.plus));
  }

  FrameRemarks remarks;
  FrameSteps steps{.outputs = job.outputs, .temporal = depth.temporal ? worker.stream : nullptr};
  steps.read = [&](const Frame& files) -> FrameSteps::Work {
    return [&, frame = read_frame(files, job.reading)]() -> FrameSteps::Write {
      return [&remarks, frame, worked = worker.work(frame)] {
        remarks.add(frame, worked, worked.write());
      };
    };
  };
  options.progress = [&, progress = options.progress](const RecordingReport& report) {
    tell(remarks.take_new());
    if (progress) progress(report);
  };
  RecordingReport report = process_frames(recording, steps, options);
  tell(remarks.closing());
  return report;
}

RecordingReport depth_recording(const Frame& folders, const fs::path& output,
                                const std::string& extension, DepthOptions options,
                                const RecordingOptions& recording_options) {
  require_format_holds("frame" + extension, {1, 1}, 1);
  RecordingJob job;
  job.folders = folders;
  job.depth = options;
  job.settles_findings = true;
  job.reading.raw = recording_options.raw;
  job.outputs = [&](const fs::path& input) {
    std::vector<fs::path> paths{output / (input.stem().string() + extension)};
    if (options.cloud) paths.push_back(output / (input.stem().string() + ".ply"));
    return paths;
  };
  DepthStream stream;
  const auto work = [&](const FrameImages& frame) {
    const cv::Mat& map = frame.input.image;
    const DepthResult result = stream.run(map, frame.guide, frame.with_masks(options.input));
    const auto write = [result, paths = job.outputs(frame.files.input), type = map.depth()] {
      if (paths.size() > 1) write_ply(paths[1], result.cloud);
      return write_image(paths[0], result.image, {.source_depth = type});
    };
    return WorkedFrame{result.remarks, result.hole_share, write};
  };
  job.start = [&](const Settled& settled) {
    options = settled.options;
    stream = DepthStream(options);
    std::string in_release_1_1 = recording_options.settings;
    if (const auto& range = options.input.range; range && !in_release_1_1.empty())
      in_release_1_1 += fmt::format("\n{}:{}", range->low, range->high);
    return FrameWorker{work, &stream, recording_options.settings, in_release_1_1};
  };
  return run_recording(job, recording_options);
}

}  // namespace rgif
