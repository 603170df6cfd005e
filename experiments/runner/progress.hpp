#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "core/base/stopwatch.hpp"
#include "runner/job.hpp"

namespace rgif::experiments {

/// Tells standard error which job runs and how long the rest should take.
class Progress {
 public:
  explicit Progress(const std::vector<const Job*>& jobs);

  /// `running` others have started and not finished.
  void announce(const Job& job, std::size_t running) const;
  void finish(const Job& job);

 private:
  /// Methods differ a hundredfold in cost, so each has its own mean.
  struct Tally {
    int waiting = 0;
    int timed = 0;
    double seconds = 0;
  };

  [[nodiscard]] std::string forecast() const;

  std::map<std::string, Tally> tallies_;
  Tally all_;
  Stopwatch watch_;
};

}  // namespace rgif::experiments
