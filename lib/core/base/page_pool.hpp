#pragma once

#include <cstddef>
#include <map>
#include <mutex>

namespace rgif {

/// The mappings that `KeptBuffers` holds back from the system, by their size.
class PagePool {
 public:
  static PagePool& instance();

  /// The pool keeps mappings while it has a keeper, and returns them when the last one goes.
  void add_keeper();
  void remove_keeper();

  /// Null if it has none of that size; the others then make room for a new one.
  void* take(std::size_t bytes);
  /// False if there is no keeper, so that the caller must unmap the pages.
  bool keep(void* pages, std::size_t bytes);

 private:
  void release();

  std::mutex mutex_;
  std::multimap<std::size_t, void*> mappings_;
  int keepers_ = 0;
};

}  // namespace rgif
