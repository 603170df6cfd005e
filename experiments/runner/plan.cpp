#include "runner/plan.hpp"

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/method_index.hpp"
#include "rgif/error.hpp"
#include "runner/external.hpp"
#include "system/sha256.hpp"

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

void check_case(const Case& source, const Scene& scene, Task task) {
  try {
    if (task == Task::kUpsample) require_enlargeable(scene.input.size(), scene.guide.size());
    if (task != Task::kUpsample && !scene.guide.empty())
      require_same_size(scene.input, "input", scene.guide, "guide");
    if (task != Task::kUpsample && !scene.truth.empty())
      require_same_size(scene.input, "input", scene.truth, "truth");
  } catch (const InputError& error) {
    reject("dataset {}, scene {}: {}", source.fields.at("dataset"), source.fields.at("scene"),
           error.what());
  }
}

Json method_identity(Job& job, const Experiment& experiment, const Scene& scene) {
  const Method* method = job.spec->method;
  if (method == nullptr) return external_identity(job, experiment);
  const double factor = Request{experiment.task, scene.input, scene.guide}.factor();
  job.settings = complete_settings(*method, experiment.task, factor, job.settings);
  Json identity{
      {"method", method->name}, {"code", method->code_hash}, {"record", job.spec->record}};
  if (experiment.task == Task::kEnhance) identity["task_code"] = code_hashes().enhance;
  if (experiment.task == Task::kTonemap) identity["task_code"] = code_hashes().tonemap;
  if (contains(job.spec->record, "trace")) identity["truth"] = job.entry.truth;
  return identity;
}

}  // namespace

std::string Job::title() const {
  const Fields& fields = entry.fields;
  std::string text = fields.at("dataset") + " " + fields.at("scene");
  if (fields.contains("factor")) text += " " + fields.at("factor") + "x";
  for (const char* field : {"crop", "noise", "quality", "seed"}) {
    if (fields.contains(field)) text += fmt::format(" {} {}", field, fields.at(field));
  }
  return text + ": " + fields.at("variant");
}

Plan plan_jobs(const Experiment& experiment, bool tiny) {
  Plan plan{list_cases(experiment, tiny), {}};
  require_few_enough(experiment, plan.cases.cases.size());
  std::vector<Fields> all_fields;
  for (std::size_t index = 0; index < plan.cases.cases.size(); ++index) {
    const Case& source = plan.cases.cases[index];
    for (const MethodSpec& spec : experiment.methods) {
      for (const Settings& point : combinations(spec.grid)) {
        const Settings chosen = overlay(spec.settings, point);
        Fields fields = overlay(chosen, source.fields);
        fields["method"] = spec.label;
        fields["variant"] = point.empty() ? spec.label : spec.label + " " + settings_text(point);
        all_fields.push_back(fields);
        // Stored results are of the real scenes, and cannot stand beside generated ones.
        if (tiny && spec.method == nullptr && spec.external.command.empty()) continue;
        plan.jobs.push_back(
            {{.fields = fields, .synthetic = source.synthetic},
             &spec,
             overlay(nearest_tuned(spec.tuning, experiment.task, source.factor, source.noise),
                     chosen),
             index});
      }
    }
  }
  const Yaml root = experiment.yaml();
  check_presentation(parse_presentation(root, experiment.name), root, all_fields);
  return plan;
}

void assign_keys(Plan& plan, const Experiment& experiment, const Store* store) {
  const auto digest = [&](const cv::Mat& image) {
    return store != nullptr ? store->put_image(image) : Store::digest_of(image);
  };
  std::size_t loaded = SIZE_MAX;
  Scene scene;
  std::array<std::string, 3> digests;
  for (Job& job : plan.jobs) {
    if (std::exchange(loaded, job.case_index) != job.case_index) {
      scene = plan.cases.cases[loaded].load();
      check_case(plan.cases.cases[loaded], scene, experiment.task);
      digests = {digest(scene.input), digest(scene.guide), digest(scene.truth)};
    }
    JobEntry& entry = job.entry;
    std::tie(entry.input, entry.guide, entry.truth) = std::tie(digests[0], digests[1], digests[2]);
    const Json identity = method_identity(job, experiment, scene);
    entry.key = sha256(json_text({Store::kFormat, name_of(experiment.task), identity, job.settings,
                                  entry.input, entry.guide}));
    entry.score_key = sha256(entry.key + entry.truth + code_hashes().metrics);
  }
}

}  // namespace rgif::experiments
