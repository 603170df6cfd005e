#pragma once

#include <cstddef>
#include <memory>

namespace rgif {

/// Zeroed memory straight from the kernel, in huge pages where it grants them.
class PageBuffer {
 public:
  PageBuffer() = default;
  explicit PageBuffer(std::size_t bytes);
  /// Null for a buffer that was moved from.
  [[nodiscard]] void* data() const { return pages_ ? data_ : nullptr; }

 private:
  struct Unmap {
    std::size_t bytes;
    void operator()(void* pages) const;
  };
  std::unique_ptr<void, Unmap> pages_{nullptr, Unmap{0}};
  void* data_ = nullptr;
};

}  // namespace rgif
