#pragma once

#include <map>
#include <string>
#include <string_view>

#include "system/folders.hpp"

namespace rgif::experiments {

/// In lower-case hexadecimal.
std::string sha256(std::string_view bytes);

/// Of a file's bytes, which are never all in memory. Empty for all but a regular file.
std::string file_sha256(const fs::path& path);

/// Digests of files, each read once: many jobs share one script or one truth.
class FileDigests {
 public:
  const std::string& of(const fs::path& path);

 private:
  std::map<fs::path, std::string> known_;
};

}  // namespace rgif::experiments
