#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "analysis/claims.hpp"
#include "io/output_guard.hpp"
#include "system/folders.hpp"
#include "system/owned_files.hpp"

namespace rgif::experiments {

/// A Markdown page of verdicts, and beside it NAME-comparisons.csv and the folder NAME-plots.
class ClaimPages {
 public:
  explicit ClaimPages(const fs::path& page);

  [[nodiscard]] fs::path plot_folder() const { return plots_.path(""); }
  void guard(OutputGuard& guard, std::size_t claims);
  /// `mark_origin` is that of `claims_markdown`.
  void write(const std::string& title, const std::vector<Verdict>& verdicts, bool mark_origin);

 private:
  std::string page_;
  std::string name_;
  std::string comparisons_;
  OwnedFiles files_;
  OwnedFiles plots_;
};

}  // namespace rgif::experiments
