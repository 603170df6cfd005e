#include "rgif/page_buffer.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <new>
#include <opencv2/core.hpp>

#include "core/base/huge_pages.hpp"
#include "core/base/page_pool.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

PageBuffer::PageBuffer(std::size_t bytes) {
  // Buffers that start at the same place in a page fight over the same cache sets. Steps of 19
  // cache lines, a prime number of them, spread the starts evenly.
  constexpr std::size_t kStarts = 61;
  constexpr std::size_t kStep = std::size_t{19} * 64;
  static std::atomic<unsigned> serial;
  const std::size_t skew = serial++ % kStarts * kStep;
  const bool huge = bytes >= kHugePage;
  const std::size_t mapped = bytes + (huge ? kStarts * kStep + kHugePage : skew + 64);
  void* const kept = huge ? PagePool::instance().take(mapped) : nullptr;
  void* pages = kept != nullptr ? kept
                                : mmap(nullptr, mapped, PROT_READ | PROT_WRITE,
                                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED) throw std::bad_alloc();
  pages_ = {pages, Unmap{mapped}};
  char* start = cv::alignPtr(static_cast<char*>(pages), huge ? static_cast<int>(kHugePage) : 64);
  if (huge) prefer_huge_pages(start, bytes + skew);
  data_ = start + skew;
  if (kept == nullptr) return;
  parallel_for(static_cast<int>((bytes + kHugePage - 1) / kHugePage), [&](std::size_t page) {
    std::fill_n(start + skew + page * kHugePage, std::min(kHugePage, bytes - page * kHugePage), 0);
  });
}

void PageBuffer::Unmap::operator()(void* pages) const {
  const bool huge = bytes >= 2 * kHugePage;  // With the room to align it.
  if (!huge || !PagePool::instance().keep(pages, bytes)) munmap(pages, bytes);
}

}  // namespace rgif
