#pragma once

#include <map>

#include "rgif/stopwatch.hpp"
#include "runner/plan.hpp"

namespace rgif::experiments {

/// Tells standard error which job runs and how long the rest should take.
class Progress {
 public:
  Progress(const std::vector<const Job*>& jobs, bool quiet);
  /// `running` others have started and not finished.
  void start(const Job& job, int running) const;
  void finish(const Job& job);

 private:
  /// Methods differ a hundredfold in cost, so each has its own mean.
  struct Tally {
    int waiting = 0;
    int timed = 0;
    double seconds = 0;
  };
  [[nodiscard]] double seconds_left() const;

  std::map<std::string, Tally> tallies_;
  Tally all_;
  Stopwatch watch_;
  bool quiet_;
};

}  // namespace rgif::experiments
