#include "runner/progress.hpp"

#include <fmt/format.h>

namespace rgif::experiments {

Progress::Progress(const std::vector<const Job*>& jobs, bool quiet) : quiet_(quiet) {
  for (const Job* job : jobs) ++tallies_[job->entry.fields.at("variant")].waiting;
  all_.waiting = static_cast<int>(jobs.size());
}

double Progress::seconds_left() const {
  double left = 0;
  for (const auto& [variant, tally] : tallies_) {
    const Tally& evidence = tally.timed > 0 ? tally : all_;
    left += tally.waiting * evidence.seconds / evidence.timed;
  }
  return left;
}

void Progress::start(const Job& job, int running) const {
  if (quiet_) return;
  const int left = all_.timed > 0 ? cvCeil(seconds_left()) : 0;
  const std::string forecast =
      all_.timed > 0 ? fmt::format(", {}:{:02} left", left / 60, left % 60) : "";
  fmt::print(stderr, "[{}/{}{}] {}\n", all_.timed + running + 1, all_.timed + all_.waiting,
             forecast, job.title());
}

void Progress::finish(const Job& job) {
  const double seconds = watch_.lap();
  for (Tally* tally : {&all_, &tallies_[job.entry.fields.at("variant")]}) {
    --tally->waiting;
    ++tally->timed;
    tally->seconds += seconds;
  }
}

}  // namespace rgif::experiments
