#include "report/table_notes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rgif::experiments {
namespace {

/// Collects the labels that share a remark, so that it is made once.
class SharedNotes {
 public:
  void add(const std::string& label, const std::string& remark) {
    if (!labels_.contains(remark)) order_.push_back(remark);
    const std::string quoted = '"' + label + '"';
    if (!contains(labels_[remark], quoted)) labels_[remark].push_back(quoted);
  }

  void append_to(Names& notes) const {
    for (const std::string& remark : order_)
      notes.push_back(fmt::format("{}: {}.", fmt::join(labels_.at(remark), ", "), remark));
  }

 private:
  Names order_;
  std::map<std::string, Names> labels_;
};

void note_tuning_scenes(const Rows& rows, Names& notes) {
  const Rows tuning = select(rows, Selection("split", {"tuning"}));
  Names scenes;
  for (const auto& group : group_by(tuning, {"scene"})) scenes.push_back(group.first[0]);
  if (scenes.empty()) return;
  notes.push_back(fmt::format("Tuning scenes: {}{}.", fmt::join(scenes, ", "),
                              tuning.size() == rows.size() ? "; this table has no other" : ""));
}

void note_times(const Rows& rows, const std::string& timed_on, Names& notes) {
  if (timed_on.empty()) return;
  const bool others = std::any_of(rows.begin(), rows.end(), [&](const Row* row) {
    return !row->timed_on().empty() && row->timed_on() != timed_on;
  });
  notes.push_back(fmt::format(
      "Times are cold, one run in a fresh process for each job, on {}.{}", timed_on,
      others ? " Those from another machine or thread count are left out; timings.csv has them."
             : ""));
}

}  // namespace

Names table_notes(const Results& results, const TableSpec& spec, const std::string& timed_on) {
  const Rows rows = results.select(spec.where);
  Names notes;
  note_tuning_scenes(rows, notes);
  if (!spec.over.empty())
    notes.push_back(
        fmt::format("Each value is the {}mean of its ratios to \"{}\" on the same case.",
                    spec.geometric ? "geometric " : "", spec.over));
  SharedNotes remarks;
  for (const Row* row : rows) {
    if (const auto found = results.legend.find(row->field("method")); found != results.legend.end())
      remarks.add(row->shown("method"), found->second);
    if (row->tiled)
      remarks.add(row->shown("method"),
                  "run in tiles for want of memory, which changes the result");
  }
  for (const PublishedRow& row : spec.published) {
    remarks.add(row.label, row.mark + ", not measured here: " + row.source +
                               (row.protocol.empty() ? "" : "; protocol: " + row.protocol));
  }
  remarks.append_to(notes);
  note_times(rows, timed_on, notes);
  for (const auto& group : group_by(rows, {"dataset"}))
    notes.push_back(group.first[0] + ": " + results.notes.at(group.first[0]));
  return notes;
}

}  // namespace rgif::experiments
