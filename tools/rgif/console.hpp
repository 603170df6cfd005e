#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "core/base/stopwatch.hpp"
#include "rgif/recording.hpp"
#include "rgif/summary.hpp"

namespace rgif::tools {

/// Progress, notes and warnings on standard error. On a terminal, progress is one line that is
/// drawn over; in a log it is a line every few seconds.
class Console {
 public:
  /// A quiet one shows warnings and failures alone.
  explicit Console(bool quiet);
  ~Console();
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;

  [[nodiscard]] bool draws() const { return terminal_ && !quiet_; }

  void show(const Remarks& remarks);
  void show(const Iteration& step);
  void show(const RecordingReport& report);
  void line(const std::string& text);

 private:
  void draw(const std::string& text);

  bool quiet_;
  bool terminal_;
  bool drawn_ = false;
  std::size_t failures_shown_ = 0;
  std::optional<Stopwatch> since_progress_;
};

}  // namespace rgif::tools
