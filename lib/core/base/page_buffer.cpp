#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>

#include "core/base/huge_pages.hpp"
#include "rgif/kept_buffers.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

constexpr std::size_t kHugePage = 2U << 20U;

/// Only a hint. `start` is a multiple of `kHugePage`.
void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

/// The mappings that `KeptBuffers` holds back, by their size.
struct Pool {
  void release() {
    for (const auto& [bytes, pages] : mappings) munmap(pages, bytes);
    mappings.clear();
  }

  /// Null if it has none of that size; the others then make room for a new one.
  void* take(std::size_t bytes) {
    const std::scoped_lock lock(mutex);
    if (const auto kept = mappings.extract(bytes)) return kept.mapped();
    release();
    return nullptr;
  }

  std::mutex mutex;
  std::multimap<std::size_t, void*> mappings;
  int keepers = 0;
};

Pool& pool() {
  static Pool& pool = *new Pool;  // Never destroyed, since static objects may hold buffers.
  return pool;
}

}  // namespace

KeptBuffers::KeptBuffers() {
  const std::scoped_lock lock(pool().mutex);
  ++pool().keepers;
}

KeptBuffers::~KeptBuffers() {
  const std::scoped_lock lock(pool().mutex);
  if (--pool().keepers == 0) pool().release();
}

PageBuffer::PageBuffer(std::size_t bytes) {
  // Buffers that start at the same place in a page fight over the same cache sets. Steps of 19
  // cache lines, a prime number of them, spread the starts evenly.
  constexpr std::size_t kStarts = 61;
  constexpr std::size_t kStep = std::size_t{19} * 64;
  static std::atomic<unsigned> serial;
  const std::size_t skew = serial++ % kStarts * kStep;
  const bool huge = bytes >= kHugePage;
  const std::size_t mapped = bytes + (huge ? kStarts * kStep + kHugePage : skew + 64);
  void* const kept = huge ? pool().take(mapped) : nullptr;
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
  if (bytes >= 2 * kHugePage) {  // With the room to align it.
    const std::scoped_lock lock(pool().mutex);
    if (pool().keepers > 0) {
      pool().mappings.emplace(bytes, pages);
      return;
    }
  }
  munmap(pages, bytes);
}

cv::Mat new_image(cv::Size size, int type) {
  // From this size, glibc maps each block anew, so the hint ends with the image.
  constexpr std::ptrdiff_t kAlwaysMapped = 32 << 20;
  cv::Mat image(size, type);
  if (image.dataend - image.data >= kAlwaysMapped) {
    uchar* start = cv::alignPtr(image.data, static_cast<int>(kHugePage));
    prefer_huge_pages(start, (image.dataend - start) / kHugePage * kHugePage);
  }
  return image;
}

}  // namespace rgif
