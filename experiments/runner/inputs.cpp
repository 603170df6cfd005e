#include "runner/inputs.hpp"

#include <fmt/format.h>

#include <set>
#include <vector>

#include "config/dataset_spec.hpp"
#include "config/method_spec.hpp"
#include "datasets/cases.hpp"
#include "datasets/fetch.hpp"
#include "datasets/manifest.hpp"
#include "metrics/quantities.hpp"
#include "rgif/runtime.hpp"
#include "runner/job.hpp"
#include "runner/reuse.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

void guard_inputs(OutputGuard& guard, const Plan& plan, const Experiment& experiment) {
  std::set<fs::path> read{experiment.file};
  for (const DatasetSpec& dataset : experiment.datasets) {
    read.insert(dataset.source);
    read.insert(dataset.lists.begin(), dataset.lists.end());
  }
  for (const MethodSpec& spec : experiment.methods) {
    read.insert(spec.external.manifest);
    read.insert(spec.tuned_files.begin(), spec.tuned_files.end());
  }
  std::vector<DataFile> fetched;
  const auto add = [&](const DataFile& file, bool needed) {
    if (file.sha256.empty()) read.insert(file.path);
    if (!file.sha256.empty() && needed) fetched.push_back(file);
  };
  std::set<std::size_t> needed;
  for (const Job& job : plan.jobs) {
    if (job.entry.selected) needed.insert(job.case_index);
    for (const DataFile& file : job.result_files) add(file, job.entry.selected);
    read.insert(job.entry.code.files.begin(), job.entry.code.files.end());
  }
  for (std::size_t i = 0; i < plan.cases.cases.size(); ++i) {
    for (const auto& file : plan.cases.cases[i].recipe.files_read())
      add(file.second, needed.contains(i));
  }
  for (const fs::path& file : read) guard.add_input(file);
  guard_fetching(guard, fetched);
}

void require_units(const Plan& plan, const Presentation& shown) {
  const auto check = [&](const Names& metrics, const Selection& where) {
    for (const std::string& name : metrics) {
      if (!contains(metrics_of(shown.task), name) || !quantity(name).has(Quantity::kInverseDepth))
        continue;
      for (const Job& job : plan.jobs) {
        if (where.matches(job.entry.fields) && !job.conventions.metres())
          job.source->node.fail(
              fmt::format("{} is in 1/km, and needs this dataset's 'unit' to be mm, cm, m or km; "
                          "add one, as in "
                          "unit: {{name: m, scale: 1}} for files in metres",
                          name));
      }
    }
  };
  for (const TableSpec& table : shown.tables) {
    check(table.metrics, table.where);
    check(table.beside, table.where);
  }
  for (const PlotSpec& plot : shown.plots) check({plot.x, plot.y}, plot.where);
}

void require_room_for_cases(const Plan& plan, std::size_t memory_limit) {
  const auto budget = static_cast<double>(memory_budget(memory_limit));
  for (const Job& job : plan.jobs) {
    const Case& source = plan.cases.cases[job.case_index];
    const double needed = source.recipe.bytes_to_generate();
    if (job.entry.selected && needed > budget) {
      source.node.fail(
          fmt::format("generating a scene of this dataset needs about {}, and the memory limit is "
                      "{}; lower its 'size' or 'frames'{}",
                      format_bytes(needed), format_bytes(budget),
                      memory_limit > 0 ? ", or raise --memory-limit" : ""));
    }
  }
}

}  // namespace rgif::experiments
