#include <algorithm>
#include <future>

#include "core/base/stopwatch.hpp"
#include "io/files.hpp"
#include "recording/journal.hpp"
#include "rgif/error.hpp"
#include "rgif/recording.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

/// A frame on its way through the steps.
struct FrameInFlight {
  const Frame* frame = nullptr;
  std::string origin;
  bool up_to_date = false;
  std::optional<std::string> failure;
  FrameSteps::Work work;
  FrameSteps::Write write;
  std::vector<cv::Mat> history;  ///< After it, if that is to be saved.

  template <class Step>
  void attempt(const Step& step) {
    if (up_to_date || failure) return;
    try {
      step();
    } catch (const cv::Exception& error) {
      failure = fmt::format("OpenCV could not work on it ({})", error.err);
    } catch (const std::bad_alloc&) {
      failure = "out of memory";
    } catch (const std::exception& error) {
      failure = error.what();
    }
  }
};

/// Gives a temporal stream, before each frame, the history that an unbroken run would have.
class HistoryKeeper {
 public:
  HistoryKeeper(const std::vector<Frame>& frames, const FrameSteps& steps, const fs::path& file)
      : frames_(frames), steps_(steps), saved_(read_checkpoint(file)) {
    steps_.temporal->restart();
  }

  /// Goes again through the frames that were skipped, from the last whose history is known.
  void before(const FrameInFlight& frame) {
    const std::size_t index = origins_.size();
    origins_.push_back(frame.origin);
    if (frame.up_to_date || frame.failure) return;
    std::size_t start = index;
    while (start > next_ && !frames_[start].after_gap && origins_[start - 1] != saved_.origin)
      --start;
    if (frames_[start].after_gap) {
      steps_.temporal->restart();
    } else if (start > next_) {
      steps_.temporal->set_history(saved_.history);
    }
    for (; start < index; ++start) {
      FrameInFlight again;
      again.attempt([&] { steps_.read(frames_[start])(); });
      if (again.failure) steps_.temporal->restart();
    }
  }

  void after(FrameInFlight& frame) {
    constexpr std::size_t kFramesBetweenCheckpoints = 16;
    if (frame.up_to_date) return;
    if (frame.failure) steps_.temporal->restart();
    next_ = origins_.size();
    if (next_ % kFramesBetweenCheckpoints == 0) frame.history = steps_.temporal->history();
  }

 private:
  const std::vector<Frame>& frames_;
  const FrameSteps& steps_;
  Checkpoint saved_;
  std::vector<std::string> origins_;
  std::size_t next_ = 0;  ///< The frame that the stream is ready for.
};

/// Where no thread can be started, the step runs when its result is asked for.
template <class Step>
std::future<FrameInFlight> in_background(Step step) {
  return std::async(std::launch::async | std::launch::deferred, std::move(step));
}

/// Makes the output folders, and refuses outputs that would replace an input or each other.
void prepare_folders(const Frame& frame, const std::vector<fs::path>& outputs) {
  if (outputs.empty()) reject("a frame must have an output");
  for (const fs::path& output : outputs) {
    const fs::path folder = fs::absolute(output).parent_path();
    std::error_code error;
    fs::create_directories(folder, error);
    if (error)
      reject("cannot make the folder {}: {}", output.parent_path().string(), error.message());
    require_writable(output);
    // A second run would take its results for frames, and a resumed one would filter them twice.
    if (fs::equivalent(folder, fs::absolute(frame.input).parent_path(), error))
      reject("{} holds the inputs; write to another folder", output.parent_path().string());
    for (const fs::path& input : {frame.guide, frame.confidence}) {
      if (fs::equivalent(input, output, error))
        reject("{} is an input too; write to another folder", output.string());
    }
    const auto is_this = [&](const fs::path& other) {
      return fs::weakly_canonical(fs::absolute(other)) ==
             fs::weakly_canonical(fs::absolute(output));
    };
    if (std::count_if(outputs.begin(), outputs.end(), is_this) > 1)
      reject("{} would hold two outputs; give each its own folder", output.string());
  }
}

/// Renames an earlier run's results for a frame that has none now. Other files are left alone.
void set_aside_stale(const std::vector<fs::path>& outputs, const Journal& journal) {
  for (const fs::path& output : outputs) {
    std::error_code ignored;
    if (!journal.origin_of(output).empty()) fs::rename(output, output.string() + ".stale", ignored);
  }
}

}  // namespace

RecordingReport process_frames(const Recording& recording, const FrameSteps& steps,
                               const RecordingOptions& options) {
  const std::vector<Frame>& frames = recording.frames;
  RecordingReport report{.total = static_cast<int>(frames.size()), .unpaired = recording.unpaired};
  if (frames.empty()) return report;
  prepare_folders(frames[0], steps.outputs(frames[0].input));
  const fs::path folder = fs::absolute(steps.outputs(frames[0].input)[0]).parent_path();
  const fs::path checkpoint = folder / ".rgif-history";
  Journal journal(folder);
  std::optional<HistoryKeeper> keeper;
  if (steps.temporal != nullptr) keeper.emplace(frames, steps, checkpoint);
  for (const FrameProblem& lone : recording.unpaired) {
    if (lone.file.parent_path() == frames[0].input.parent_path())
      set_aside_stale(steps.outputs(lone.file), journal);
  }

  std::string last_origin;  // Over time, a result comes from all the frames since a gap.
  const auto read = [&](const Frame& frame) {
    FrameInFlight next{&frame};
    next.attempt([&] {
      // Taken before the reading, so that a file which changes meanwhile is made again.
      const std::vector<fs::path> files{frame.input, frame.guide, frame.confidence};
      next.origin = fingerprint(options.settings + (frame.after_gap ? "" : last_origin), files);
      if (keeper) last_origin = next.origin;
      const std::vector<fs::path> outputs = steps.outputs(frame.input);
      const auto is_current = [&](const fs::path& output) {
        const std::string origin = journal.origin_of(output);
        return origin == next.origin || (!origin.empty() && !options.former_settings.empty() &&
                                         origin == fingerprint(options.former_settings, files));
      };
      next.up_to_date =
          !options.settings.empty() && std::all_of(outputs.begin(), outputs.end(), is_current);
      if (!next.up_to_date) next.work = steps.read(frame);
    });
    return next;
  };
  const auto write = [&](FrameInFlight done) {
    const std::vector<fs::path> outputs = steps.outputs(done.frame->input);
    done.attempt([&] {
      done.write();
      for (const fs::path& output : outputs) {
        journal.record(output, done.origin);
        std::error_code ignored;
        fs::remove(output.string() + ".stale", ignored);
      }
      if (!done.history.empty()) write_checkpoint(checkpoint, {done.origin, done.history});
    });
    done.write = nullptr;
    if (done.failure) set_aside_stale(outputs, journal);
    return done;
  };

  // Frames that are up to date cost next to nothing, and would make the forecast too short.
  Stopwatch since_last;
  double working_seconds = 0;
  const auto count = [&](const FrameInFlight& done) {
    if (done.failure) {
      report.failed.push_back({done.frame->input, *done.failure});
    } else {
      ++(done.up_to_date ? report.up_to_date : report.written);
    }
    if (const int worked = report.written + static_cast<int>(report.failed.size()); worked > 0)
      report.seconds_left =
          (report.total - report.up_to_date - worked) * working_seconds / (worked + 1);
    if (options.progress) options.progress(report);
  };

  std::future<FrameInFlight> reading = in_background([&] { return read(frames[0]); });
  std::future<FrameInFlight> writing;
  for (std::size_t index = 0; index < frames.size(); ++index) {
    FrameInFlight current = reading.get();
    if (keeper) keeper->before(current);
    if (index + 1 < frames.size())
      reading = in_background([&, index] { return read(frames[index + 1]); });
    current.attempt([&] { current.write = current.work(); });
    current.work = nullptr;
    if (keeper) keeper->after(current);
    const std::optional<FrameInFlight> last =
        writing.valid() ? std::optional(writing.get()) : std::nullopt;
    if (const double seconds = since_last.lap(); !current.up_to_date) working_seconds += seconds;
    writing = in_background(
        [&, current = std::move(current)]() mutable { return write(std::move(current)); });
    if (last) count(*last);
  }
  count(writing.get());
  std::error_code ignored;
  fs::remove(checkpoint, ignored);
  return report;
}

}  // namespace rgif
