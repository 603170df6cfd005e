#pragma once

#include <map>
#include <string>
#include <vector>

#include "analysis/row.hpp"
#include "analysis/score_sheet.hpp"
#include "catalogue/text/json.hpp"
#include "store/run_index.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// DIR/rows.jsonl: each job's latest scores, with their provenance. It outlasts the store, and is
/// the only file of scores that a run reads; scores.csv and timings.csv are views of it.
class SavedRows {
 public:
  static constexpr const char* kFile = "rows.jsonl";

  /// The folder's rows. One from before that file gives those of its CSV files, which have no
  /// provenance. Throws an `InputError` for what it cannot read with certainty, or with `overwrite`
  /// does without it.
  static SavedRows load(const fs::path& folder, const RunIndex& index, bool overwrite);
  /// Whether the file starts as `text` does.
  static bool recognises(const fs::path& file);

  /// By `identity_of`, whatever it is a score of; null if there is none.
  [[nodiscard]] const Row* find(const std::string& identity) const;
  [[nodiscard]] const Row* find(const JobEntry& job) const { return find(identity_of(job)); }
  [[nodiscard]] bool empty() const { return rows_.empty(); }
  [[nodiscard]] bool has_real_scores() const;

  /// Scores give way only to current ones of the same job. So a failure, an edit of the config or
  /// another config takes none away.
  void update(const std::vector<Row>& rows);
  [[nodiscard]] std::string text() const;

 private:
  void read_record(const fs::path& file);
  void import_scores(const fs::path& folder);
  void import_timings(const fs::path& folder);
  void require_known_names(const fs::path& folder, const RunIndex& index) const;

  std::map<std::string, Row> rows_;
};

/// The list of DIR/environment.json; empty if the file is absent or holds anything else.
Json saved_environments(const fs::path& folder);

}  // namespace rgif::experiments
