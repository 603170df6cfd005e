#include "recording/checkpoint.hpp"

#include <fmt/format.h>

#include <sstream>

#include "io/files.hpp"
#include "recording/fingerprint.hpp"
#include "rgif/image_io.hpp"

namespace rgif {

namespace fs = std::filesystem;

// The file: a fingerprint of the rest, the origin, and each image as its length and its .npy bytes.
void write_checkpoint(const fs::path& path, const Checkpoint& checkpoint) {
  std::string body = checkpoint.origin;
  for (const cv::Mat& image : checkpoint.history) {
    const std::string bytes = to_npy(image);
    body += fmt::format("\n{}\n", bytes.size()) + bytes;
  }
  write_file(path, fingerprint(body, {}) + body);
}

Checkpoint read_checkpoint(const fs::path& path) {
  if (!is_regular_file(path)) return {};
  std::string body = read_file(path);
  const std::string sum = body.substr(0, fingerprint("", {}).size());
  if (fingerprint(body.erase(0, sum.size()), {}) != sum) return {};
  std::istringstream text(body);
  Checkpoint checkpoint;
  text >> checkpoint.origin;
  for (std::streamsize length = 0; text >> length;) {
    std::string bytes(length, '\0');
    text.ignore().read(bytes.data(), length);
    checkpoint.history.push_back(from_npy(bytes));
  }
  return checkpoint;
}

}  // namespace rgif
