#include "report/run_files.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>

#include "analysis/csv.hpp"
#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "analysis/score_sheet.hpp"
#include "catalogue/text/words.hpp"
#include "config/presentation.hpp"
#include "io/files.hpp"
#include "report/gnuplot.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

/// Throws unless writing the file again from the saved rows would lose nothing.
void require_nothing_added(const fs::path& file, const SavedRows& saved) {
  const auto read = file.filename() == "scores.csv" ? read_scores : read_timings;
  const ScoreSheet sheet = read(read_file(file, kLongestRowFile), file.string());
  if (!sheet.added_columns.empty())
    reject("{} has a column '{}' that rgif-bench did not write", file.string(),
           sheet.added_columns[0]);
  // Without that file, the saved rows came from this one.
  if (!fs::exists(file.parent_path() / SavedRows::kFile)) return;
  for (const auto& [identity, row] : sheet.rows) {
    const Row* own = saved.find(identity);
    for (const auto& [name, value] : row.values) {
      if (own == nullptr || !own->values.contains(name) || own->values.at(name) != value)
        reject("{} has {} under '{}' in the row {} and {} has not", file.string(), value, name,
               identity, SavedRows::kFile);
    }
  }
}

/// Whether NAME.md and NAME.tex start as ours do.
bool is_table(const OwnedFiles& files, const std::string& name) {
  return start_of_file(files.path(name + ".md")).starts_with("### ") &&
         start_of_file(files.path(name + ".tex"))
             .starts_with("\\begin{table}\n\\centering\n\\caption{");
}

/// Whether NAME.csv has the columns of that table, and no more.
bool has_same_columns(const OwnedFiles& files, const std::string& name) {
  try {
    const std::string page = read_file(files.path(name + ".md"), kLongestRowFile);
    const std::size_t rule = page.find("\n| --- |");
    if (rule == std::string::npos) return false;
    const auto bars = std::ranges::count(page.substr(rule, page.find('\n', rule + 1) - rule), '|');
    const std::string text = read_file(files.path(name + ".csv"), kLongestRowFile);
    Names titles = parse_csv(text.substr(0, text.find('\n')), name).titles;
    std::erase(titles, "timed on");
    return std::ssize(titles) == bars - 1;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void RunFiles::recognise(const RunIndex& index, const SavedRows& saved, bool overwrite) {
  for (const char* name : {"scores.csv", "timings.csv"}) {
    if (!fs::exists(top.path(name)) || top.owns(name)) continue;
    try {
      require_nothing_added(top.path(name), saved);
      top.adopt(name);
    } catch (const InputError& error) {
      if (!overwrite)
        reject("{}. Move the file away to keep it, or {}", error.what(), advice::kOverwrite);
    }
  }
  if (top.has_list()) return;
  std::optional<RunIndex> earlier;
  try {
    earlier = RunIndex::load(top.path(""));
    recognise_exhibits(*earlier);  // Its config may name tables that this one no longer has.
  } catch (const InputError&) {
    // A fresh clone has no index, and its scores alone show whose folder it is.
    if (!earlier && !top.owns("scores.csv")) return;
  }
  recognise_exhibits(index);
  const std::string environments = "environment.json";
  if (!saved_environments(top.path("")).empty() || start_of_file(top.path(environments)) == "[]\n")
    top.adopt(environments);
}

void RunFiles::recognise_exhibits(const RunIndex& index) {
  const Presentation presentation = presentation_of(index, top.path(""));
  for (const TableSpec& table : presentation.tables) {
    if (!is_table(top, table.name)) continue;
    top.adopt(table.name + ".md");
    top.adopt(table.name + ".tex");
    if (has_same_columns(top, table.name)) top.adopt(table.name + ".csv");
  }
  for (const Figure& figure : figures_of(presentation, index.jobs)) {
    if (figure.plot != nullptr && !is_gnuplot_svg(figures.path(figure.file(".svg")))) continue;
    for (const std::string& extension : figure.extensions) {
      if (extension == ".csv") continue;  // No release without a list wrote one.
      of(figure).adopt(figure.file(extension));
      of(figure).adopt(figure.outdated_file(extension));
    }
  }
}

}  // namespace rgif::experiments
