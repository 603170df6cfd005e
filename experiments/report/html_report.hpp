#pragma once

#include <cstddef>
#include <vector>

#include "analysis/claims.hpp"
#include "analysis/results.hpp"
#include "io/output_guard.hpp"
#include "system/folders.hpp"
#include "system/owned_files.hpp"

namespace rgif::experiments {

/// FOLDER/index.html and the pictures beside it. It opens from the disk and loads nothing else.
class HtmlReport {
 public:
  explicit HtmlReport(const fs::path& folder)
      : page_(folder, ".rgif-files-index.html"), images_(folder / "images") {}

  void guard(OutputGuard& guard, std::size_t claims);
  /// Shows those figures in the runs' folders that were drawn from these results.
  void write(const std::vector<Results>& runs, const std::vector<Verdict>& verdicts);

 private:
  OwnedFiles page_;
  OwnedFiles images_;
};

}  // namespace rgif::experiments
