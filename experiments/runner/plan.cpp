#include "runner/plan.hpp"

#include "catalogue/catalogue.hpp"

namespace rgif::experiments {
namespace {

std::string describe_rgif(const MethodSpec& spec, Task task) {
  const Settings settings = overlay(spec.settings, combinations(spec.grid).front());
  const auto value = [&](const char* name) {
    return settings.contains(name) ? settings.at(name) : "";
  };
  const bool depth = task == Task::kUpsample;
  // Without a preset, the tasks on pictures have defaults of our own.
  const bool papers = depth || task == Task::kFilter || !value("preset").empty();
  const bool changed = std::any_of(settings.begin(), settings.end(), [](const auto& setting) {
    return !contains({"preset", "iterations", "tolerance", "solver", "preconditioner"},
                     setting.first);
  });
  const std::string parameters = !spec.tuning.empty() ? "parameters retuned here"
                                 : !papers            ? "our own parameters, not the paper's"
                                 : changed ? "the paper's parameters, changed as the row says"
                                           : "the paper's parameters";
  const bool counted = !value("iterations").empty() && value("iterations") != "0";
  if (depth && !counted && value("warm_up") != "0")
    return "RGIF on our faster schedule (thinned windows), not the paper's algorithm, with " +
           parameters;
  return "RGIF on the paper's full windows, with " + parameters;
}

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
        const Settings tuned =
            nearest_tuned(spec.tuning, experiment.task, source.factor, source.noise);
        const JobEntry entry{.fields = fields, .synthetic = source.synthetic};
        Job job{entry, &spec, overlay(tuned, chosen), index};
        job.conventions = source.conventions;
        job.conventions.temporal = spec.temporal;
        plan.jobs.push_back(std::move(job));
      }
    }
  }
  const Presentation presentation =
      parse_presentation(experiment.yaml(), experiment.name, all_fields);
  for (Job& job : plan.jobs) {
    const auto times_it = [&](const Exhibit& of) {
      return of.timed && of.where.matches(job.entry.fields);
    };
    job.time_shown = std::ranges::any_of(presentation.tables, times_it) ||
                     std::ranges::any_of(presentation.plots, times_it);
  }
  return plan;
}

void leave_out(Job& job, const Plan& plan, const Experiment& experiment) {
  job.entry.selected = false;
  if (job.spec->method != nullptr)
    job.entry.parameters = complete_settings(*job.spec->method, experiment.task,
                                             plan.cases.cases[job.case_index].factor, job.settings);
}

void select_jobs(Plan& plan, const Experiment& experiment, const Selection& only) {
  std::vector<Fields> jobs;
  for (const Job& job : plan.jobs) jobs.push_back(job.entry.fields);
  try {
    for (const auto& [field, values] : only.allowed) require_known(jobs, field, values);
  } catch (const InputError& error) {
    reject("--only: {}", error.what());
  }
  if (!only.allowed.empty() && !only.matches_any(jobs))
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

std::map<std::string, std::string> rgif_legend(const Experiment& experiment) {
  std::map<std::string, std::string> legend;
  for (const MethodSpec& spec : experiment.methods) {
    if (spec.method != nullptr && spec.method->name == "rgif")
      legend[spec.label] = describe_rgif(spec, experiment.task);
  }
  return legend;
}

}  // namespace rgif::experiments
