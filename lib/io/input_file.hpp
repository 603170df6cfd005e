#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>

namespace rgif {

/// A file that is read once and only as far as is asked, since a pipe or a device may never end.
/// It throws an `InputError` whose message follows "cannot read FILE: ".
class InputFile {
 public:
  explicit InputFile(const std::filesystem::path& path);

  /// A regular file's. A pipe has none.
  [[nodiscard]] std::optional<std::uintmax_t> size() const { return size_; }
  /// Its first `count` bytes, or all that it has. They are valid until the next call.
  std::string_view first(std::size_t count);
  /// All of it, or nothing if it is longer than `limit`.
  std::optional<std::string_view> whole(std::size_t limit);
  /// The last `count` bytes of a regular file that has so many; else none. Call nothing after it.
  std::string last(std::size_t count);

 private:
  std::ifstream stream_;
  std::optional<std::uintmax_t> size_;
  std::string bytes_;
};

}  // namespace rgif
