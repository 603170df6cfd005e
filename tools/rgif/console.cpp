#include "console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>

#include "catalogue/wording.hpp"

namespace rgif::tools {
namespace {

constexpr const char* kClearLine = "\r\33[K";
constexpr double kSecondsBetweenDraws = 0.1;
constexpr double kSecondsBetweenLogLines = 5;

std::string progress_bar(int done, const RecordingReport& report) {
  constexpr int kWidth = 30;
  const int left = cvCeil(report.seconds_left.value_or(0));
  return fmt::format(
      "[{:<{}}] {}/{} frames{}", std::string(std::size_t{kWidth} * done / report.total, '#'),
      kWidth, done, report.total,
      report.seconds_left ? fmt::format(", {}:{:02} left", left / 60, left % 60) : "");
}

}  // namespace

Console::Console(bool quiet) : quiet_(quiet), terminal_(isatty(STDERR_FILENO) != 0) {}

Console::~Console() {
  if (drawn_) std::fputs(kClearLine, stderr);
}

void Console::show(const Remarks& remarks) {
  for (const std::string& note : remarks.notes) {
    if (!quiet_) line("note: " + note);
  }
  for (const std::string& warning : remarks.warnings) line("warning: " + warning);
}

void Console::show(const Iteration& step) {
  draw(fmt::format("tile {}, channel {}, step {}: mean change {:.3f}", step.tile + 1,
                   step.channel + 1, step.index, step.change));
}

void Console::show(const RecordingReport& report) {
  for (; failures_shown_ < report.failed.size(); ++failures_shown_) {
    const FrameProblem& failure = report.failed[failures_shown_];
    line(fmt::format("error: frame {}: {}", failure.file.filename().string(), failure.reason));
  }
  const int done = report.written + report.up_to_date + static_cast<int>(report.failed.size());
  const double pause = terminal_ ? kSecondsBetweenDraws : kSecondsBetweenLogLines;
  if (quiet_ || (since_progress_ && since_progress_->seconds() < pause)) return;
  since_progress_.emplace();
  if (terminal_) return draw(progress_bar(done, report));
  line(progress_bar(done, report));
}

void Console::line(const std::string& text) {
  fmt::print(stderr, "{}{}\n", drawn_ ? kClearLine : "", spelled(text, Spelling::kFlags));
  drawn_ = false;
}

void Console::draw(const std::string& text) {
  fmt::print(stderr, "{}{}", kClearLine, text);
  drawn_ = true;
}

}  // namespace rgif::tools
