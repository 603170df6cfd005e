#include "runner/progress.hpp"

#include <fmt/format.h>

#include <opencv2/core.hpp>

namespace rgif::experiments {

Progress::Progress(const std::vector<const Job*>& jobs) {
  for (const Job* job : jobs) ++tallies_[job->entry.fields.at("variant")].waiting;
  all_.waiting = static_cast<int>(jobs.size());
}

void Progress::announce(const Job& job, std::size_t running) const {
  fmt::print(stderr, "[{}/{}{}] {}\n", all_.timed + running + 1, all_.timed + all_.waiting,
             all_.timed > 0 ? forecast() : "", job.title());
}

void Progress::finish(const Job& job) {
  const double seconds = watch_.lap();
  for (Tally* tally : {&all_, &tallies_[job.entry.fields.at("variant")]}) {
    --tally->waiting;
    ++tally->timed;
    tally->seconds += seconds;
  }
}

std::string Progress::forecast() const {
  double left = 0;
  for (const auto& [variant, tally] : tallies_) {
    const Tally& evidence = tally.timed > 0 ? tally : all_;
    left += tally.waiting * evidence.seconds / evidence.timed;
  }
  return fmt::format(", {}:{:02} left", cvCeil(left) / 60, cvCeil(left) % 60);
}

}  // namespace rgif::experiments
