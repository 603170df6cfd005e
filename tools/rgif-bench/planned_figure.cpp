#include "planned_figure.hpp"

#include <algorithm>
#include <cstddef>
#include <opencv2/core.hpp>

#include "analysis/saved_rows.hpp"
#include "catalogue/task.hpp"
#include "rgif/error.hpp"
#include "runner/inputs.hpp"
#include "runner/keys.hpp"
#include "store/store.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

void select_matching(Plan& plan, const Selection& where, bool timed) {
  for (Job& job : plan.jobs) {
    if (!where.matches(job.entry.fields)) continue;
    job.entry.selected = true;
    job.time_shown = job.time_shown || timed;
  }
}

/// A case's images come into the store with any of its jobs.
void select_one(Plan& plan, const Selection& where) {
  const auto matches = [&](const Job& job) { return where.matches(job.entry.fields); };
  if (std::ranges::any_of(plan.jobs,
                          [&](const Job& job) { return job.entry.selected && matches(job); }))
    return;
  const auto found = std::ranges::find_if(plan.jobs, matches);
  if (found == plan.jobs.end())
    reject("--tiny has no stand-in for a stored result; run without it");
  found->entry.selected = true;
}

void select_shown_jobs(const FigureSpec& figure, std::vector<Plan>& plans) {
  for (Plan& plan : plans) {
    for (Job& job : plan.jobs) job.entry.selected = false;
  }
  std::vector<PictureSpec> pictures;
  for (const std::vector<FigurePanel>& row : figure.rows) {
    for (const FigurePanel& panel : row) {
      if (panel.plot)
        select_matching(plans[panel.plot_experiment], panel.plot->where, panel.plot->timed);
      pictures.insert(pictures.end(), panel.pictures.begin(), panel.pictures.end());
    }
  }
  std::ranges::stable_sort(pictures, {}, &PictureSpec::of_case);
  for (const PictureSpec& picture : pictures) select_one(plans[picture.experiment], picture.where);
}

}  // namespace

PlannedFigure::PlannedFigure(const std::string& file_or_name, const RunOptions& options)
    : file(load_figure(file_or_name)) {
  cv::setNumThreads(1);  // Jobs fork from this process, and a thread pool does not survive a fork.
  std::vector<std::vector<Fields>> jobs;
  for (const Experiment& experiment : file.experiments) {
    plans.push_back(plan_jobs(experiment, options.tiny));
    jobs.push_back(plans.back().fields);
  }
  spec = parse_figure(file, jobs);
  select_shown_jobs(spec, plans);
  for (const Plan& plan : plans) require_room_for_cases(plan, options.memory_limit);
}

void PlannedFigure::show_inputs(OutputGuard& guard) const {
  guard.add_input(file.file);
  for (std::size_t i = 0; i < plans.size(); ++i) guard_inputs(guard, plans[i], file.experiments[i]);
}

int PlannedFigure::run(const RunOptions& options) {
  const Store store(options.store);
  int failures = 0;
  for (std::size_t i = 0; i < plans.size(); ++i) {
    if (!options.dry_run) store.create();
    (options.dry_run ? recall_keys : assign_keys)(plans[i], file.experiments[i], store,
                                                  options.memory_limit);
    failures += run_jobs(plans[i], file.experiments[i], options);
  }
  return failures;
}

std::vector<Results> PlannedFigure::results(const RunOptions& options) const {
  std::vector<Results> all;
  for (std::size_t i = 0; i < plans.size(); ++i) {
    RunIndex index = index_of(plans[i], file.experiments[i], options.store);
    std::erase_if(index.jobs, [](const JobEntry& job) { return !job.selected; });
    // Of the experiment's own presentation, a figure needs only this.
    index.config = "task: " + std::string(name_of(file.experiments[i].task));
    all.push_back(Results::load(options.out, index, SavedRows()));
  }
  return all;
}

}  // namespace rgif::tools
