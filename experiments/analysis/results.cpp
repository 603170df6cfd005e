#include "analysis/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "analysis/distances.hpp"
#include "analysis/stored_row.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "store/provenance.hpp"

namespace rgif::experiments {
namespace {

/// All that can be told of a row without a `Provenance`. Releases differ in the defaults that they
/// list, so a parameter that only one side has counts only if the config sets it.
bool parameters_agree(const Row& saved, const JobEntry& job) {
  Settings then;
  std::istringstream words(saved.parameters);
  for (std::string word; words >> word;)
    then[word.substr(0, word.find('='))] = word.substr(word.find('=') + 1);
  return !saved.ok() || std::ranges::all_of(job.parameters, [&](const auto& now) {
    const auto& [name, value] = now;
    return then.contains(name) ? then.at(name) == value.substr(0, value.find(' '))
                               : !job.fields.contains(name);
  });
}

bool is_score_of(const Row& saved, const JobEntry& job, bool tiny) {
  if (saved.tiny != tiny) return false;
  return saved.made.known() && job.provenance.known() ? saved.made.setup == job.provenance.setup
                                                      : parameters_agree(saved, job);
}

void mark(Row& row, CodeDigests& code) {
  if (row.status == "missing" || row.status == "failed") return;
  row.marks.unchecked = !row.made.known() || !row.job.provenance.known();
  row.marks.older_code = !row.marks.unchecked && row.made.code != code.of(row.job.code);
}

/// The better of a job's row in the store and its saved one.
Row better_of(Row stored, Row saved, const JobEntry& job, CodeDigests& code) {
  saved.job = job;
  saved.job.code = with_modules(job.code, saved.modules);
  saved.attempt = stored.attempt;
  mark(saved, code);
  if (!stored.ok())
    return saved.ok() || (stored.status == "missing" && !stored.job.selected) ? saved : stored;
  if (saved.ok() && stored.marks.any() && !saved.marks.any()) return saved;
  // The store may have lost the result from which the distance was measured.
  for (const char* name : kDistances) {
    if (saved.made != stored.made || !saved.values.contains(name)) continue;
    stored.values[name] = saved.values.at(name);
    stored.reference = saved.reference;
  }
  return stored;
}

}  // namespace

Results Results::load(const fs::path& folder, const RunIndex& index, const SavedRows& saved) {
  Results results{folder,      index.name,   presentation_of(index, folder),
                  index.notes, index.legend, Store(index.store)};
  CodeDigests code;
  for (const JobEntry& job : index.jobs) {
    Row& row = results.rows.emplace_back(read_stored_row(job, results.store));
    row.attempt = row.status;
    row.made = job.provenance;
    // A record is read only while its modules are as they were.
    row.job.code = with_modules(job.code, row.modules);
    if (row.made.code == code.of(job.code)) row.made.code = code.of(row.job.code);
    row.tiny = index.tiny;
    mark(row, code);
    const Row* earlier = saved.find(job);
    if (earlier == nullptr) continue;
    if (is_score_of(*earlier, job, index.tiny)) {
      row = better_of(row, *earlier, job, code);
    } else if (earlier->ok() && !row.ok()) {
      ++results.set_aside;
    }
  }
  measure_distances(results.rows, results.presentation.reference, results.store, code);
  // So that a table or a plot is the same, byte for byte, from the store and from saved rows.
  for (Row& row : results.rows) {
    std::erase_if(row.values, [](const auto& value) { return !std::isfinite(value.second); });
    for (auto& [name, value] : row.values)
      value = parse_number(fmt::format("{:.6g}", value)).value_or(value);
  }
  return results;
}

Rows Results::select(const Selection& where) const {
  Rows all;
  for (const Row& row : rows) all.push_back(&row);
  return experiments::select(all, where);
}

int Results::count(const std::string& attempt) const {
  return static_cast<int>(std::count_if(rows.begin(), rows.end(), [&](const Row& row) {
    return row.job.selected && row.attempt == attempt;
  }));
}

int Results::kept_rows() const {
  return static_cast<int>(std::ranges::count(rows, true, &Row::kept));
}

int Results::missing_rows() const {
  return static_cast<int>(std::ranges::count(rows, std::string("missing"), &Row::status));
}

std::vector<Rows> Results::stored_cases(const Selection& where) const {
  std::vector<Rows> cases;
  for (const Row* row : select(where)) {  // A plan lists each case's jobs together.
    if (row->lacks_record()) continue;
    if (cases.empty() || cases.back().front()->case_fields() != row->case_fields())
      cases.emplace_back();
    cases.back().push_back(row);
  }
  return cases;
}

Presentation presentation_of(const RunIndex& index, const fs::path& folder) {
  return parse_presentation(Yaml::parse(index.config, (folder / "run.config").string()),
                            index.name);
}

}  // namespace rgif::experiments
