#include "runner/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <system_error>
#include <utility>

#include "catalogue/catalogue.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/json.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/tuned.hpp"
#include "catalogue/tuned_for.hpp"
#include "config/grid.hpp"
#include "config/method_spec.hpp"
#include "datasets/manifest.hpp"
#include "metrics/frames.hpp"
#include "rgif/error.hpp"
#include "runner/command_method.hpp"
#include "runner/external.hpp"
#include "runner/legend.hpp"
#include "store/provenance.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

void require_few_enough(const Experiment& experiment, std::size_t cases) {
  double variants = 0;
  for (const MethodSpec& spec : experiment.methods) variants += count_combinations(spec.grid);
  const double jobs = variants * static_cast<double>(cases);
  if (jobs > kMaxJobs)
    experiment.yaml()["methods"].fail(fmt::format(
        "this makes {:.0f} jobs and the limit is {:.0f}; split the config", jobs, kMaxJobs));
}

void require_fitting_frames(const Experiment& experiment, const MethodSpec& spec,
                            const Case& source) {
  const Frames& frames = source.recipe.conventions.frames;
  const auto fail = [&](const char* reason) {
    experiment.yaml()["methods"].fail(
        fmt::format("'{}' cannot run on {}: {}", spec.label, source.dataset, reason));
  };
  if (spec.temporal && frames.kind != Frames::Kind::kRecording)
    fail("'temporal' needs a recording");
  if (!spec.runs() && frames.count > 1 && spec.external.pattern.find("{case}") == std::string::npos)
    fail(
        "a stored result is one frame, and these cases have several; give a 'command', or a "
        "'pattern' with {case}, which names each frame");
}

/// Those that `tuned:` names for a case. If all are for one class of input, no other is asked for.
Settings tuned_values(const MethodSpec& spec, const Settings& chosen, const Case& source) {
  const Tuning suitable = entries_for(class_in(chosen), spec.tuning);
  return nearest_tuned(suitable.empty() ? spec.tuning : suitable, spec.task, source.recipe.factor,
                       source.noise);
}

/// A function's own `seed` or `noise` must not be taken for its case's.
Fields parameter_fields(const MethodSpec& spec, Settings chosen) {
  if (spec.external.python)
    std::erase_if(chosen, [](const auto& setting) { return contains(kOwnFields, setting.first); });
  return chosen;
}

/// What many jobs share, read once.
struct PlanningCache {
  FileDigests files;
  CodeDigests code;
  std::map<std::string, Manifest> manifests;
};

/// Completes the job's parameters, finds its files, and takes the digests of all that it rests on.
void add_provenance(Job& job, const Experiment& experiment, double factor,
                    const std::string& case_digest, PlanningCache& cache) {
  const MethodSpec& spec = *job.spec;
  JobEntry& entry = job.entry;
  entry.parameters = job.settings;
  Json method;
  if (spec.method != nullptr) {
    entry.parameters = complete_settings(*spec.method, experiment.task, factor, job.settings);
    entry.code = {spec.method->name, spec.bundled_tuning};
    // These two add values to a row. What else is recorded changes none.
    method = {spec.method->name, contains(spec.record, "trace"), contains(spec.record, "energy")};
    if (job.run.threads > 0) method.push_back(job.run.threads);
    if (const Method* initial = job.run.initial) {
      entry.code.initial = initial->name;
      method.push_back(initial->name);
      method.push_back(complete_settings(*initial, experiment.task, factor, {}));
    }
  } else if (!spec.external.command.empty()) {
    entry.code.files = command_files(job, experiment);
    method = {command_of(job), spec.external.input_format, spec.external.output_format};
  } else if (const auto& function = spec.external.python) {
    entry.code.files = {function->file};
    for (const auto& [name, value] : job.settings) {  // Such as its weights.
      if (std::error_code no_path; fs::is_regular_file(experiment.resolve(value), no_path))
        entry.code.files.push_back(experiment.resolve(value));
    }
    method = {function->title(), job.run.threads};
  } else {
    job.result_files = stored_results_of(job, cache.manifests);
    for (const DataFile& file : job.result_files) method.push_back(file.digest(cache.files));
  }
  if (spec.method == nullptr && !spec.record.empty()) method.push_back("trace");
  const Names& depends = spec.external.depends;
  entry.code.files.insert(entry.code.files.end(), depends.begin(), depends.end());
  entry.provenance = {short_digest({case_digest, method, entry.parameters, spec.temporal}),
                      cache.code.of(entry.code)};
}

}  // namespace

Plan plan_jobs(const Experiment& experiment, bool tiny) {
  Plan plan{.cases = list_cases(experiment, tiny), .tiny = tiny};
  require_few_enough(experiment, plan.cases.cases.size());
  PlanningCache cache;
  for (std::size_t index = 0; index < plan.cases.cases.size(); ++index) {
    const Case& source = plan.cases.cases[index];
    const std::string case_digest = source.recipe.digest(cache.files);
    for (const MethodSpec& spec : experiment.methods) {
      require_fitting_frames(experiment, spec, source);
      for (const Settings& point : combinations(spec.grid)) {
        const Settings chosen = overlay(spec.settings, point);
        Fields fields = overlay(parameter_fields(spec, chosen), source.fields);
        fields["method"] = spec.label;
        fields["variant"] = point.empty() ? spec.label : spec.label + " " + settings_text(point);
        if (spec.method != nullptr && spec.method->approximation) fields["approximation"] = "true";
        plan.fields.push_back(fields);
        // Stored results are of the real scenes, and cannot stand beside generated ones.
        if (tiny && !spec.runs()) continue;
        const JobEntry entry{
            .fields = fields, .synthetic = source.synthetic(), .grid_point = settings_text(point)};
        Job job{entry, &spec, overlay(tuned_values(spec, chosen, source), chosen), index};
        if (spec.method != nullptr) job.run = take_run_settings(job.settings, experiment.task);
        if (spec.external.python) job.run.threads = take_threads(job.settings);
        if (job.run.initial != nullptr && source.recipe.conventions.frames.count > 1)
          experiment.yaml()["methods"].fail(
              fmt::format("'{}' has an 'initial', which is for single frames", spec.label));
        job.source = &source;
        job.conventions = source.recipe.conventions;
        job.conventions.temporal = spec.temporal;
        add_provenance(job, experiment, source.recipe.factor, case_digest, cache);
        if (spec.method != nullptr && !spec.tuning.empty())
          job.settings = with_fixed_class(*spec.method, spec.task, job.settings);
        plan.jobs.push_back(std::move(job));
      }
    }
  }
  return plan;
}

void mark_timed(Plan& plan, const std::vector<Selection>& timed) {
  for (Job& job : plan.jobs) {
    job.time_shown = std::ranges::any_of(
        timed, [&](const Selection& where) { return where.matches(job.entry.fields); });
  }
}

void select_jobs(Plan& plan, const Selection& only) {
  std::vector<Fields> jobs;
  for (const Job& job : plan.jobs) jobs.push_back(job.entry.fields);
  try {
    for (const auto& [field, values] : only.allowed) require_known(jobs, field, values);
  } catch (const InputError& error) {
    reject("--only: {}", error.what());
  }
  if (!only.allowed.empty() && !only.matches_any(jobs))
    reject("--only leaves no job; `rgif-bench run --dry-run` lists them");
  for (Job& job : plan.jobs) job.entry.selected = only.matches(job.entry.fields);
}

RunIndex index_of(const Plan& plan, const Experiment& experiment, const fs::path& store) {
  RunIndex index{experiment.name,       experiment.text, store, plan.cases.notes, {},
                 legend_of(experiment), plan.tiny};
  for (const Job& job : plan.jobs) index.jobs.push_back(job.entry);
  return index;
}

}  // namespace rgif::experiments
