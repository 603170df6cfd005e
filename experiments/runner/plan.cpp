#include "runner/plan.hpp"

#include <fmt/format.h>

#include <set>

#include "catalogue/catalogue.hpp"
#include "config/presentation_check.hpp"
#include "rgif/error.hpp"
#include "runner/legend.hpp"

namespace rgif::experiments {
namespace {

void require_few_enough(const Experiment& experiment, std::size_t cases) {
  double variants = 0;
  for (const MethodSpec& spec : experiment.methods) {
    double points = 1;
    for (const auto& axis : spec.grid) points *= static_cast<double>(axis.second.size());
    variants += points;
  }
  const double jobs = variants * static_cast<double>(cases);
  if (jobs > kMaxJobs)
    experiment.yaml()["methods"].fail(fmt::format(
        "this makes {:.0f} jobs and the limit is {:.0f}; split the config", jobs, kMaxJobs));
}

void require_fitting_frames(const Experiment& experiment, const MethodSpec& spec,
                            const Case& source) {
  const Frames& frames = source.conventions.frames;
  const auto fail = [&](const char* reason) {
    experiment.yaml()["methods"].fail(
        fmt::format("'{}' cannot run on {}: {}", spec.label, source.dataset, reason));
  };
  if (spec.temporal && frames.kind != Frames::Kind::kRecording)
    fail("'temporal' needs a recording");
  if (spec.method == nullptr && spec.external.command.empty() && frames.count > 1)
    fail("a stored result is one frame, and these cases have several; give a 'command'");
}

}  // namespace

std::string Job::title() const {
  const Fields& fields = entry.fields;
  std::string text = fields.at("dataset") + " " + fields.at("scene");
  if (fields.contains("factor")) text += " " + fields.at("factor") + "x";
  for (const char* field : {"crop", "noise", "quality", "seed"}) {
    if (fields.contains(field)) text += fmt::format(" {} {}", field, fields.at(field));
  }
  return text + ": " + shown_value(fields, "variant");
}

Plan plan_jobs(const Experiment& experiment, bool tiny) {
  Plan plan{list_cases(experiment, tiny), {}};
  require_few_enough(experiment, plan.cases.cases.size());
  std::vector<Fields> all_fields;
  for (std::size_t index = 0; index < plan.cases.cases.size(); ++index) {
    const Case& source = plan.cases.cases[index];
    for (const MethodSpec& spec : experiment.methods) {
      require_fitting_frames(experiment, spec, source);
      for (const Settings& point : combinations(spec.grid)) {
        const Settings chosen = overlay(spec.settings, point);
        Fields fields = overlay(chosen, source.fields);
        fields["method"] = spec.label;
        fields["variant"] = point.empty() ? spec.label : spec.label + " " + settings_text(point);
        if (spec.method != nullptr && spec.method->approximation) fields["approximation"] = "true";
        all_fields.push_back(fields);
        // Stored results are of the real scenes, and cannot stand beside generated ones.
        if (tiny && spec.method == nullptr && spec.external.command.empty()) continue;
        plan.jobs.push_back(
            {{.fields = fields, .synthetic = source.synthetic},
             &spec,
             overlay(nearest_tuned(spec.tuning, experiment.task, source.factor, source.noise),
                     chosen),
             index});
        plan.jobs.back().conventions = source.conventions;
        plan.jobs.back().conventions.temporal = spec.temporal;
      }
    }
  }
  const Yaml root = experiment.yaml();
  const Presentation presentation = parse_presentation(root, experiment.name);
  check_presentation(presentation, root, all_fields);
  for (Job& job : plan.jobs) job.time_shown = shows_time(presentation, job.entry.fields);
  return plan;
}

void leave_out(Job& job, const Plan& plan, const Experiment& experiment) {
  job.entry.selected = false;
  if (job.spec->method != nullptr)
    job.entry.parameters = complete_settings(*job.spec->method, experiment.task,
                                             plan.cases.cases[job.case_index].factor, job.settings);
}

void select_jobs(Plan& plan, const Experiment& experiment, const Selection& only) {
  const auto any_matches = [&](const Selection& wanted) {
    return std::any_of(plan.jobs.begin(), plan.jobs.end(),
                       [&](const Job& job) { return wanted.matches(job.entry.fields); });
  };
  for (const auto& [field, values] : only.allowed) {
    std::map<std::string, std::set<std::string>> known;
    for (const Job& job : plan.jobs) {
      for (const auto& [name, value] : job.entry.fields) known[name].insert(value);
    }
    if (!known.contains(field))
      reject("--only: no job has a field '{}'; {}", field, suggestion(field, keys_of(known)));
    for (const std::string& value : values) {
      if (!any_matches(Selection(field, {value})))
        reject("--only: no job has {} '{}'; {}", field, value,
               suggestion(value, Names(known[field].begin(), known[field].end())));
    }
  }
  if (!only.allowed.empty() && !any_matches(only))
    reject("--only leaves no job; `rgif-bench run --dry-run` lists them");
  for (Job& job : plan.jobs) {
    if (!only.matches(job.entry.fields)) leave_out(job, plan, experiment);
  }
}

RunIndex index_of(const Plan& plan, const Experiment& experiment, const fs::path& store) {
  RunIndex index{experiment.name,        experiment.text, store, plan.cases.notes, {},
                 rgif_legend(experiment)};
  for (const Job& job : plan.jobs) index.jobs.push_back(job.entry);
  return index;
}

}  // namespace rgif::experiments
