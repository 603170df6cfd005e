#include "recording/fingerprint.hpp"

#include <fmt/format.h>

#include <fstream>
#include <functional>
#include <string_view>

namespace rgif {

namespace fs = std::filesystem;

std::string fingerprint(const std::string& text, const std::vector<fs::path>& files) {
  // The standard library's 64-bit hash: this guards against accidents, and another library's
  // hash would only make the frames again.
  const std::hash<std::string_view> hash;
  std::string digests = text;
  std::string chunk(std::size_t{1} << 16U, '\0');
  for (const fs::path& path : files) {
    std::error_code ignored;
    digests += fmt::format("\n{}", path.filename().string());
    if (!fs::is_regular_file(path, ignored)) continue;
    std::ifstream file(path, std::ios::binary);
    while (file.read(chunk.data(), std::ssize(chunk)) || file.gcount() > 0)
      digests +=
          fmt::format("/{:x}", hash({chunk.data(), static_cast<std::size_t>(file.gcount())}));
  }
  return fmt::format("{:016x}", hash(digests));
}

}  // namespace rgif
