#pragma once

#include <opencv2/core.hpp>
#include <string>

#include "catalogue/text/json.hpp"
#include "catalogue/wording.hpp"
#include "io/output_guard.hpp"
#include "system/file_lock.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// A folder of images named by their SHA-256, and of JSON entries that carry their own.
/// Writes are atomic, and a damaged entry reads as a missing one. docs/store.md gives the format.
class Store {
 public:
  static constexpr int kFormat = 1;
  enum class Shelf { kRecords, kScores, kFailures, kCases };

  /// Throws an `InputError` for a store of a later format. Creates nothing.
  explicit Store(fs::path folder);
  /// Every other file of a store is named by a digest, and so can be nobody else's.
  void guard(OutputGuard& guard) const;
  /// Makes the folders, before the first write.
  void create() const;

  /// Returns the image's digest; an empty image has an empty one.
  [[nodiscard]] std::string put_image(const cv::Mat& image) const;
  [[nodiscard]] bool has_image(const std::string& digest) const;
  /// Throws `Error` if it is missing or damaged.
  [[nodiscard]] cv::Mat image(const std::string& digest) const;
  static std::string digest_of(const cv::Mat& image);

  void put(Shelf shelf, const std::string& key, const Json& entry) const;
  /// Null if it is missing or damaged.
  [[nodiscard]] Json get(Shelf shelf, const std::string& key) const;
  /// Whether there is a file for it, sound or not.
  [[nodiscard]] bool mentions(Shelf shelf, const std::string& key) const {
    return fs::exists(path_of(shelf, key));
  }
  void remove(Shelf shelf, const std::string& key) const;

  [[nodiscard]] FileLock lock(const std::string& key, bool wait) const {
    return {folder_ / "locks" / key, wait};
  }

 private:
  [[nodiscard]] fs::path path_of(Shelf shelf, const std::string& key) const;
  [[nodiscard]] fs::path image_path(const std::string& digest) const {
    return folder_ / "images" / (digest + ".npy");
  }

  fs::path folder_;
};

}  // namespace rgif::experiments
