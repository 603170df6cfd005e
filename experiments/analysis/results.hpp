#pragma once

#include <map>
#include <string>
#include <vector>

#include "analysis/row.hpp"
#include "analysis/saved_rows.hpp"
#include "config/presentation.hpp"
#include "config/selection.hpp"
#include "store/run_index.hpp"
#include "store/store.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// A run's rows, from which every table, figure and verdict is made.
struct Results {
  fs::path folder;
  std::string name;
  Presentation presentation;
  std::map<std::string, std::string> notes;
  std::map<std::string, std::string> legend;
  Store store;
  std::vector<Row> rows;
  /// Jobs without scores, whose saved ones are of other inputs or parameters.
  int set_aside = 0;

  /// A job whose scores the store lacks keeps its saved row, if that is a score of the same thing.
  static Results load(const fs::path& folder, const RunIndex& index, const SavedRows& saved);

  [[nodiscard]] Rows select(const Selection& where) const;
  /// Those that have their images, by case.
  [[nodiscard]] std::vector<Rows> stored_cases(const Selection& where) const;
  /// Of the selected jobs, by `Row::attempt`.
  [[nodiscard]] int count(const std::string& attempt) const;
  /// Of all jobs.
  [[nodiscard]] int kept_rows() const;
  [[nodiscard]] int missing_rows() const;
};

/// How the index's config shows its results. `folder` is for messages.
Presentation presentation_of(const RunIndex& index, const fs::path& folder);

}  // namespace rgif::experiments
