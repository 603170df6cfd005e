#include "analysis/table_notes.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "analysis/labels.hpp"
#include "analysis/row.hpp"
#include "config/selection.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

/// One note for each remark on a row, with all the labels that share it.
void note_remarks(const Results& results, const TableSpec& spec, const Rows& rows, Names& notes) {
  Names remarks;
  std::map<std::string, Names> labels;
  const auto add = [&](const std::string& label, const std::string& remark) {
    if (!labels.contains(remark)) remarks.push_back(remark);
    if (!contains(labels[remark], label)) labels[remark].push_back(label);
  };
  for (const Row* row : rows) {
    if (const auto found = results.legend.find(row->field("method")); found != results.legend.end())
      add(row->shown("method"), found->second);
    if (const std::string remark = defaults_remark(*row); !remark.empty())
      add(row->shown("method"), remark);
    if (spec.timed && !row->solver.empty()) add(row->shown("method"), row->solver);
    if (row->ok() && row->attempt == "failed")
      add(row->shown("method"), "its latest run failed on some cases, which show earlier scores");
    const auto lacks = [&](const std::string& name) {
      return quantity(name).has(Quantity::kInverseDepth) && !row->values.contains(name);
    };
    if (row->ok() && row->values.contains("rel") &&
        (std::ranges::any_of(spec.metrics, lacks) || std::ranges::any_of(spec.beside, lacks)))
      add(row->shown("method"),
          "no error of inverse depth, since a result is not above 0 everywhere");
    if (row->tiled)
      add(row->shown("method"), "run in tiles for want of memory, which changes the result");
  }
  for (const PublishedRow& row : spec.published) {
    add(row.label, row.mark + ", not measured here: " + row.source +
                       (row.protocol.empty() ? "" : "; protocol: " + row.protocol));
  }
  for (const std::string& remark : remarks)
    notes.push_back(fmt::format("\"{}\": {}.", fmt::join(labels[remark], "\", \""), remark));
}

void note_times(const Rows& rows, const std::string& timed_on, Names& notes) {
  if (timed_on.empty()) return;
  const bool others = std::ranges::any_of(
      rows, [&](const Row* row) { return !row->timed_on().empty() && !row->timed_as(timed_on); });
  const auto stays_loaded = [](const Row* row) { return row->values.contains("load_seconds"); };
  const auto repeated = [](const Row* row) { return row->values.contains("repeats"); };
  notes.push_back(fmt::format(
      "Times{} are cold, {}, on {}.{}",
      std::ranges::any_of(rows, stays_loaded) ? " other than a Python function's" : "",
      std::ranges::any_of(rows, repeated) ? "the median of each job's runs in fresh processes, "
                                            "whose spread is the longest less the shortest"
                                          : "one run in a fresh process for each job",
      timed_on,
      others ? " Those from another machine or thread count are left out; timings.csv has them."
             : ""));
}

/// Says so wherever a value is a ratio, or is not the plain mean over its cases.
void note_means(const TableSpec& spec, Names& notes) {
  if (!spec.over.empty()) {
    notes.push_back(
        fmt::format("Each value is the {} mean of its ratios to \"{}\" on the same case.",
                    spec.geometric ? "geometric" : "arithmetic", spec.over));
  } else if (spec.geometric) {
    notes.emplace_back("Each value is the geometric mean over its cases.");
  } else if (spec.pooled) {
    notes.emplace_back("Each error is taken over the pixels of all its cases together.");
  }
  constexpr std::array kPoolings{"", "geometric mean", "least", "greatest"};
  for (const Names* metrics : {&spec.metrics, &spec.beside}) {
    for (const std::string& metric : *metrics) {
      const Quantity& shown = quantity(metric);
      if (shown.pooling != Quantity::Pooling::kMean)
        notes.push_back(fmt::format("\"{}\" is the {} over the cases.", shown.words,
                                    kPoolings.at(static_cast<std::size_t>(shown.pooling))));
    }
  }
}

/// A sentence on the share of a dataset's truth that is not scored; empty if all is.
std::string unscored_truth(const Rows& rows, const std::string& dataset) {
  std::map<Fields, const Scores*> cases;
  for (const Row* row : rows) {
    if (row->field("dataset") == dataset && row->values.contains("holes_share"))
      cases.emplace(row->case_fields(), &row->values);
  }
  Names shares;
  for (const auto& [name, reason] : {std::pair("holes_share", "as holes"),
                                     std::pair("masked_share", "by the mask or the cap")}) {
    double sum = 0;
    for (const auto& [fields, values] : cases) sum += values->contains(name) ? values->at(name) : 0;
    const double mean = sum / static_cast<double>(std::max<std::size_t>(cases.size(), 1));
    if (mean > 0)
      shares.push_back(mean < 0.05 ? fmt::format("under 0.1% {}", reason)
                                   : fmt::format("{:.1f}% {}", mean, reason));
  }
  return shares.empty() ? ""
                        : fmt::format(" Left out of the truth: {}.", fmt::join(shares, ", and "));
}

}  // namespace

void add_notes(Table& table, const Results& results, const TableSpec& spec) {
  const Rows rows = results.select(spec.where);
  Names& notes = table.notes;
  if (!spec.note.empty()) notes.insert(notes.begin(), spec.note);
  if (const Rows tuning = select(rows, Selection("split", {"tuning"})); !tuning.empty())
    notes.push_back(fmt::format("Tuning scenes: {}{}.", fmt::join(values_of(tuning, "scene"), ", "),
                                tuning.size() == rows.size() ? "; this table has no other" : ""));
  note_means(spec, notes);
  note_remarks(results, spec, rows, notes);
  note_times(rows, table.timed_on, notes);
  for (const std::string& dataset : values_of(rows, "dataset"))
    notes.push_back(dataset + ": " + results.notes.at(dataset) + unscored_truth(rows, dataset));
}

}  // namespace rgif::experiments
