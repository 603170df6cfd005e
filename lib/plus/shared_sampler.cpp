#include "plus/shared_sampler.hpp"

#include <cstddef>
#include <deque>

namespace rgif::plus {

std::shared_ptr<const Sampler> shared_sampler(Sampling sampling, cv::Size samples,
                                              cv::Size pixels) {
  struct Kept {
    Sampling sampling;
    cv::Size samples;
    cv::Size pixels;
    std::shared_ptr<const Sampler> sampler;
  };
  constexpr std::size_t kMostKept = 8;  // One for each kernel, and a few sizes of cells.
  thread_local std::deque<Kept> latest;
  for (const Kept& kept : latest) {
    if (kept.sampling == sampling && kept.samples == samples && kept.pixels == pixels)
      return kept.sampler;
  }
  auto sampler = std::make_shared<const Sampler>(sampling, samples, pixels);
  if (latest.size() == kMostKept) latest.pop_front();
  latest.push_back({sampling, samples, pixels, sampler});
  return sampler;
}

}  // namespace rgif::plus
