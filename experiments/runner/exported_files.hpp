#pragma once

#include <cstddef>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "io/output_guard.hpp"
#include "runner/plan.hpp"
#include "store/store.hpp"
#include "system/owned_files.hpp"

namespace rgif::experiments {

/// The selected cases of a plan, and their stored results, as plain files with an index. Each role
/// and each method has a folder, so that the truths can be left behind.
class ExportedFiles {
 public:
  static constexpr const char* kIndex = "index.csv";

  /// The jobs must have their keys, and the plan must outlive this.
  ExportedFiles(fs::path folder, const Plan& plan, Store store, bool as_pictures);

  /// Shows the guard every file that may be written.
  void guard(OutputGuard& guard);
  /// Holds one case in memory at a time. An earlier export's other files stay, outside the index.
  void write();

  [[nodiscard]] int results_lacking() const { return lacking_; }

 private:
  /// One case, with the digests of its stored results by their folder.
  struct Item {
    const Job* job = nullptr;
    std::map<std::string, std::string> results;
  };

  [[nodiscard]] Names folders_of(const Item& item) const;
  OwnedFiles& files_in(const std::string& subfolder);
  /// Returns its path from the index.
  std::string write_image_as(const std::string& subfolder, const std::string& name,
                             const cv::Mat& image);
  std::string write_case(const Item& item);

  fs::path folder_;
  Store store_;
  bool as_pictures_;
  std::map<std::size_t, Item> items_;
  std::map<std::string, std::string> columns_;  ///< By a folder of results: its method's label.
  std::map<std::string, OwnedFiles> files_;     ///< By folder.
  int lacking_ = 0;
};

}  // namespace rgif::experiments
