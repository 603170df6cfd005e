#include "planned_run.hpp"

#include <algorithm>
#include <opencv2/core.hpp>

#include "analysis/results.hpp"
#include "analysis/saved_rows.hpp"
#include "analysis/table.hpp"
#include "config/presentation.hpp"
#include "config/selection.hpp"
#include "runner/inputs.hpp"
#include "runner/keys.hpp"
#include "store/store.hpp"

namespace rgif::tools {

using namespace experiments;

PlannedRun::PlannedRun(const std::string& config, const RunOptions& given)
    : experiment(load_experiment(config)),
      options(given.for_experiment(experiment)),
      plan(plan_jobs(experiment, options.tiny)) {
  cv::setNumThreads(1);  // Jobs fork from this process, and a thread pool does not survive a fork.
  const Presentation shown = parse_presentation(experiment.yaml(), experiment.name, plan.fields);
  require_units(plan, shown);
  mark_timed(plan, shown.timed_jobs());
  // A wrong title of a column is found by making the tables, here still without scores.
  if (std::ranges::any_of(shown.tables, [](const TableSpec& table) {
        return !table.show.empty() || !table.headers.empty();
      }))
    make_tables(Results::load(options.out, index(), SavedRows()));
  if (options.repeats > 0) mark_timed(plan, {Selection()});
  select_jobs(plan, parse_only(options.only));
  require_room_for_cases(plan, options.memory_limit);
}

RunIndex PlannedRun::index() const { return index_of(plan, experiment, options.store); }

OutputGuard PlannedRun::guard() const {
  OutputGuard guard(options.overwrite);
  guard_inputs(guard, plan, experiment);
  guard.add_folder(options.out);
  Store(options.store).guard(guard);
  return guard;
}

void PlannedRun::fill_store() {
  const Store store(options.store);
  store.create();
  assign_keys(plan, experiment, store, options.memory_limit);
}

}  // namespace rgif::tools
