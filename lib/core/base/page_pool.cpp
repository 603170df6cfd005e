#include "core/base/page_pool.hpp"

#include <sys/mman.h>

namespace rgif {

PagePool& PagePool::instance() {
  static PagePool& pool = *new PagePool;  // Never destroyed, since static objects may hold buffers.
  return pool;
}

void PagePool::add_keeper() {
  const std::scoped_lock lock(mutex_);
  ++keepers_;
}

void PagePool::remove_keeper() {
  const std::scoped_lock lock(mutex_);
  if (--keepers_ == 0) release();
}

void* PagePool::take(std::size_t bytes) {
  const std::scoped_lock lock(mutex_);
  if (const auto kept = mappings_.extract(bytes)) return kept.mapped();
  release();
  return nullptr;
}

bool PagePool::keep(void* pages, std::size_t bytes) {
  const std::scoped_lock lock(mutex_);
  if (keepers_ > 0) mappings_.emplace(bytes, pages);
  return keepers_ > 0;
}

void PagePool::release() {
  for (const auto& [bytes, pages] : mappings_) munmap(pages, bytes);
  mappings_.clear();
}

}  // namespace rgif
