#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <string>
#include <string_view>

namespace rgif {

/// Bytes in memory with a position, for libraries that read and write through callbacks.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view bytes = {}) : bytes_(bytes) {}
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;

  /// Returns how many bytes there were.
  std::size_t read(void* out, std::size_t count) {
    if (position_ >= bytes_.size()) return 0;
    count = bytes_.copy(static_cast<char*>(out), count, position_);
    position_ += count;
    return count;
  }

  void write(const void* data, std::size_t count) {
    written_.resize(std::max<std::size_t>(written_.size(), position_ + count));
    std::copy_n(static_cast<const char*>(data), count, written_.data() + position_);
    position_ += count;
    bytes_ = written_;
  }

  /// As `lseek`. A step back is an offset that wraps around.
  std::uint64_t seek(std::uint64_t offset, int origin = SEEK_SET) {
    position_ = offset + (origin == SEEK_SET ? 0 : origin == SEEK_CUR ? position_ : bytes_.size());
    return position_;
  }

  [[nodiscard]] std::uint64_t position() const { return position_; }
  [[nodiscard]] std::string_view bytes() const { return bytes_; }

 private:
  std::string written_;
  std::string_view bytes_;
  std::uint64_t position_ = 0;
};

}  // namespace rgif
