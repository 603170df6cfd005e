#include "recording/frame_loop.hpp"

#include <fmt/format.h>

#include <exception>
#include <filesystem>
#include <future>
#include <optional>
#include <utility>

#include "core/base/stopwatch.hpp"
#include "recording/checkpoint.hpp"
#include "recording/fingerprint.hpp"
#include "recording/frame_in_flight.hpp"
#include "recording/history_keeper.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

/// Where no thread can be started, a step runs when its result is asked for.
constexpr std::launch kInBackground = std::launch::async | std::launch::deferred;

class FrameLoop {
 public:
  FrameLoop(const Recording& recording, const FrameSteps& steps, const RecordingOptions& options,
            ResultFolders& folders)
      : frames_(recording.frames),
        steps_(steps),
        options_(options),
        folders_(folders),
        checkpoint_(folders.first_folder() / ".rgif-history"),
        report_{.total = static_cast<int>(frames_.size()), .unpaired = recording.unpaired} {}

  RecordingReport run();

 private:
  FrameInFlight read(std::size_t index);
  FrameInFlight write(FrameInFlight done);
  void count(const FrameInFlight& done);

  const std::vector<Frame>& frames_;
  const FrameSteps& steps_;
  const RecordingOptions& options_;
  ResultFolders& folders_;
  fs::path checkpoint_;
  RecordingReport report_;
  std::string last_origin_;  ///< Over time, a result comes from all the frames since a gap.
  /// Without the frames that are up to date, which would make the forecast too short.
  double working_seconds_ = 0;
};

FrameInFlight FrameLoop::read(std::size_t index) {
  const Frame& frame = frames_[index];
  FrameInFlight next{&frame};
  next.attempt([&] {
    // Taken before the reading, so that a file which changes meanwhile is made again.
    next.origin = fingerprint(options_.settings + (frame.after_gap ? "" : last_origin_),
                              {frame.input, frame.guide, frame.confidence});
    if (steps_.temporal != nullptr) last_origin_ = next.origin;
    next.up_to_date = !options_.settings.empty() &&
                      folders_.are_current(steps_.outputs(frame.input), next.origin);
    if (!next.up_to_date) next.work = steps_.read(frame);
  });
  return next;
}

FrameInFlight FrameLoop::write(FrameInFlight done) {
  const std::vector<fs::path> outputs = steps_.outputs(done.frame->input);
  bool claimed = false;
  bool disk_failed = false;
  done.attempt([&] {
    try {
      folders_.claim(outputs);
      claimed = true;
      done.write();
      folders_.record(outputs, done.origin);
    } catch (const Error& error) {
      disk_failed = dynamic_cast<const InputError*>(&error) == nullptr;
      throw;
    }
  });
  // Nothing is wrong with the frame, and every later one would fail alike.
  if (done.failure && disk_failed) {
    throw Error(fmt::format(
        "{}. The run stops here. Its finished frames are kept, and the same command resumes it",
        *done.failure));
  }
  done.write = nullptr;
  if (done.failure) {
    folders_.set_aside(outputs, claimed);
  } else if (!done.history.empty()) {
    try {
      write_checkpoint(checkpoint_, {done.origin, done.history});
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): resuming only takes longer.
    }
  }
  return done;
}

void FrameLoop::count(const FrameInFlight& done) {
  if (done.failure) {
    report_.failed.push_back({done.frame->input, *done.failure});
  } else {
    ++(done.up_to_date ? report_.up_to_date : report_.written);
  }
  if (const int worked = report_.written + static_cast<int>(report_.failed.size()); worked > 0)
    report_.seconds_left =
        (report_.total - report_.up_to_date - worked) * working_seconds_ / (worked + 1);
  if (options_.progress) options_.progress(report_);
}

RecordingReport FrameLoop::run() {
  std::optional<HistoryKeeper> keeper;
  if (steps_.temporal != nullptr) keeper.emplace(frames_, steps_, checkpoint_);
  Stopwatch since_last;
  std::future<FrameInFlight> reading = std::async(kInBackground, &FrameLoop::read, this, 0);
  std::future<FrameInFlight> writing;
  for (std::size_t index = 0; index < frames_.size(); ++index) {
    FrameInFlight current = reading.get();
    if (keeper) keeper->before(current);
    if (index + 1 < frames_.size())
      reading = std::async(kInBackground, &FrameLoop::read, this, index + 1);
    current.attempt([&] { current.write = current.work(); });
    current.work = nullptr;
    if (keeper) keeper->after(current);
    const std::optional<FrameInFlight> last =
        writing.valid() ? std::optional(writing.get()) : std::nullopt;
    if (const double seconds = since_last.lap(); !current.up_to_date) working_seconds_ += seconds;
    // A copy: the standard library takes the arguments again if no thread starts.
    writing = std::async(kInBackground, &FrameLoop::write, this, current);
    if (last) count(*last);
  }
  count(writing.get());
  std::error_code ignored;
  fs::remove(checkpoint_, ignored);
  return report_;
}

}  // namespace

void require_enough_pairs(const Recording& recording, const RecordingOptions& options) {
  // One to spare, since a guide at half the frame rate pairs with half, rounded either way.
  if (options.allow_unpaired || 2 * std::ssize(recording.frames) >= recording.inputs - 1) return;
  const FrameProblem& lone = recording.unpaired.back();
  reject("only {} of {} frames pair up; for one, {}: {}. To work on those few, {}",
         recording.frames.size(), recording.inputs, lone.file.string(), lone.reason,
         advice::kUnpaired);
}

RecordingReport loop_over_frames(const Recording& recording, const FrameSteps& steps,
                                 const RecordingOptions& options, ResultFolders& folders) {
  const Remarks on_opening = folders.open();
  if (options.remarks && !on_opening.warnings.empty()) options.remarks(on_opening);
  return FrameLoop(recording, steps, options, folders).run();
}

}  // namespace rgif
