#include "rgif/recording.hpp"

#include <fmt/format.h>

#include <map>

#include "io/output_guard.hpp"
#include "plus/plus_algorithm.hpp"
#include "recording/driver.hpp"
#include "recording/frame_clock.hpp"
#include "recording/frame_loop.hpp"
#include "recording/frame_names.hpp"
#include "recording/pairing.hpp"
#include "recording/result_folders.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

/// The flow spans one dropped frame, but no more.
void mark_gaps(std::vector<Frame>& frames) {
  constexpr double kMostSteps = 2.5;
  constexpr double kMostSeconds = 1;
  Paths inputs;
  for (const Frame& frame : frames) inputs.push_back(frame.input);
  const Clock clock = clock_of(inputs);
  for (std::size_t i = 1; i < clock.values.size() && clock.step > 0; ++i) {
    const double step = clock.values[i] - clock.values[i - 1];
    frames[i].after_gap = step < 0 || step > kMostSteps * clock.step ||
                          (!clock.could_count && step > kMostSeconds * clock.per_second);
  }
}

}  // namespace

Recording pair_frames(const Frame& folders, double max_gap, bool allow_unpaired) {
  if (!(max_gap >= 0)) reject("the greatest gap is {}; use 0 or more seconds", max_gap);
  Recording recording;
  const Side side(folders.input);
  const Paths& inputs = side.paths;
  recording.inputs = static_cast<int>(inputs.size());
  const PairingRules rules{max_gap, allow_unpaired};
  const Partners guides = partners_in(folders.guide, side, rules, recording);
  const Partners confidences = partners_in(folders.confidence, side, rules, recording);
  std::map<fs::path, int> names;
  for (const fs::path& input : inputs) ++names[input.stem()];
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const auto lacks = [&](const Partners& partners, const fs::path& place) {
      if (place.empty() || !partners.paths[i].empty()) return false;
      recording.unpaired.push_back(
          {inputs[i], fmt::format("no single file in {} {}", place.string(), partners.rule)});
      return true;
    };
    if (names[inputs[i].stem()] > 1) {
      recording.unpaired.push_back({inputs[i], "another input has the same name"});
    } else if (!lacks(guides, folders.guide) && !lacks(confidences, folders.confidence)) {
      recording.frames.push_back({inputs[i], guides.paths[i], confidences.paths[i]});
    }
  }
  if (recording.frames.empty()) {
    reject("no frame is left; for one, {}: {}", recording.unpaired.back().file.string(),
           recording.unpaired.back().reason);
  }
  mark_gaps(recording.frames);
  return recording;
}

RecordingReport process_frames(const Recording& recording, const FrameSteps& steps,
                               const RecordingOptions& options) {
  if (recording.frames.empty()) return {.unpaired = recording.unpaired};
  require_enough_pairs(recording, options);
  OutputGuard guard({.inputs = options.overwrite_input, .foreign_files = options.overwrite});
  ResultFolders folders(recording, steps, guard);
  return loop_over_frames(recording, steps, options, folders);
}

RecordingReport depth_recording(const Frame& folders, const fs::path& output,
                                const std::string& extension, DepthOptions options,
                                const RecordingOptions& recording_options) {
  if (options.cloud) options.plus.edges = Edges::kSharp;
  PlusAlgorithm method(options.plus);
  const fs::path folder = output.empty() ? "." : output;
  return run_on_recording(
             method,
             {.options = {.depth = options, .memory_limit = options.plus.memory_limit},
              .inputs = folders,
              .outputs = {.image = folder,
                          .cloud = options.cloud ? folder : fs::path(),
                          .uncertainty = options.uncertainty ? folder / "uncertainty" : fs::path()},
              .format = extension,
              .run = recording_options})
      .report;
}

}  // namespace rgif
