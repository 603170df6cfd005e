#pragma once

#include <opencv2/core.hpp>

#include "catalogue/text/json.hpp"
#include "config/job_fields.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// JSON as text. Bytes that are not UTF-8, as in a foreign program's message, are replaced.
std::string json_text(const Json& json, int indent = -1);

/// Holds a job's lock until it goes out of scope or the process dies.
class JobLock {
 public:
  JobLock(const fs::path& file, bool wait);
  ~JobLock();
  JobLock(const JobLock&) = delete;
  JobLock& operator=(const JobLock&) = delete;
  [[nodiscard]] bool held() const { return held_; }

 private:
  int descriptor_;
  bool held_;
};

/// A folder of images named by their SHA-256, and of JSON entries that carry their own.
/// Writes are atomic, and a damaged entry reads as a missing one. docs/store.md gives the format.
class Store {
 public:
  static constexpr int kFormat = 1;
  enum class Shelf { kRecords, kScores, kFailures };

  /// Throws an `InputError` for a store of a later format. Creates nothing.
  explicit Store(fs::path folder);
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

  [[nodiscard]] JobLock lock(const std::string& key, bool wait) const {
    return {folder_ / "locks" / key, wait};
  }

 private:
  [[nodiscard]] fs::path path_of(Shelf shelf, const std::string& key) const;
  [[nodiscard]] fs::path image_path(const std::string& digest) const {
    return folder_ / "images" / (digest + ".npy");
  }

  fs::path folder_;
};

/// Where one job's results are, or will be, in the store.
struct JobEntry {
  Fields fields;
  std::string key;        ///< Of its record: parameters, input bytes and the method's code.
  std::string score_key;  ///< That, the truth and the metrics' code.
  std::string input;      ///< Digests of the case's images; empty where there is none.
  std::string guide;
  std::string truth;
  bool synthetic = false;
  /// False if the run left it out. Then it may have no keys, and keeps its row of scores.csv.
  bool selected = true;
  /// Of a job that is left out: what the config gives it now, to tell whether that row is stale.
  std::map<std::string, std::string> parameters;
};

/// DIR/run.json: all that ties a run's folder to the store, so that later stages need nothing else.
struct RunIndex {
  std::string name;
  std::string config;
  fs::path store;
  std::map<std::string, std::string> notes;  ///< By dataset.
  std::vector<JobEntry> jobs;
  std::map<std::string, std::string> legend;  ///< By label: which RGIF it is.

  void save(const fs::path& folder) const;
  static RunIndex load(const fs::path& folder);
};

}  // namespace rgif::experiments
