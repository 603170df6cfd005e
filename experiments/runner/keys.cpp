#include "runner/keys.hpp"

#include <functional>
#include <map>
#include <opencv2/core.hpp>
#include <string>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/method.hpp"
#include "catalogue/method_index.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/tuned.hpp"
#include "catalogue/tuned_for.hpp"
#include "config/method_spec.hpp"
#include "datasets/cases.hpp"
#include "datasets/fetch.hpp"
#include "datasets/scene.hpp"
#include "python/python_worker.hpp"
#include "runner/command_method.hpp"
#include "store/run_index.hpp"
#include "system/json_text.hpp"

namespace rgif::experiments {
namespace {

/// What the keys of a case's jobs need of its images, as the store keeps it.
template <class Digest>
Json facts_of(const Case& source, const Digest& digest) {
  const Scene scene = source.load();
  return {{"input", digest(scene.input)},
          {"guide", digest(scene.guide)},
          {"truth", digest(scene.truth)},
          {"mask", digest(scene.mask)},
          {"factor", Request{source.recipe.task, scene.input, scene.guide}.factor()},
          {"code", code_hashes().datasets}};
}

/// The modules that a function imports are known only once it has run, so its record lists them.
Json external_identity(const Job& job, FileDigests& digests) {
  const External& external = job.spec->external;
  Json identity{{"code", code_hashes().reading}};
  for (const DataFile& file : job.result_files) identity["result"].push_back(file.digest(digests));
  for (const std::string& file : job.entry.code.files)
    identity["files"].push_back(digests.of(file));
  if (external.python) {
    identity["python"] = {external.python->name, external.python->interpreter.string(),
                          environment_variable("PYTHONPATH"), sha256(python_worker_source()),
                          job.run.threads};
  } else if (!external.command.empty()) {
    identity["command"] = {command_of(job), external.input_format, external.output_format};
  }
  return identity;
}

/// `facts_for` takes a case, its digest and whether a selected job needs it, and gives its
/// `facts_of` or null.
void key_jobs(Plan& plan, Task task, std::size_t memory_limit,
              const std::function<Json(const Case&, const std::string&, bool)>& facts_for) {
  FileDigests digests;
  std::map<std::size_t, bool> needed;
  for (const Job& job : plan.jobs) needed[job.case_index] |= job.entry.selected;
  std::map<std::size_t, Json> cases;
  for (const auto& [index, selected] : needed) {
    const Case& source = plan.cases.cases[index];
    cases[index] = facts_for(source, source.recipe.digest(digests), selected);
  }
  // A job that is left out gets its key too, if its case is at hand: the store may have it.
  for (Job& job : plan.jobs) {
    const Json& facts = cases[job.case_index];
    if (facts.is_null()) continue;
    JobEntry& entry = job.entry;
    entry.input = facts.at("input");
    entry.guide = facts.at("guide");
    entry.truth = facts.at("truth");
    entry.mask = facts.value("mask", "");
    // A method that follows its input completes its settings when it has seen that.
    if (const Method* method = job.spec->method;
        method != nullptr && !follows_input(*method, task, job.settings))
      job.settings = complete_settings(*method, task, facts.at("factor"), job.settings);
    const Json identity = method_identity(job, memory_limit, digests);
    entry.key = sha256(json_text({Store::kFormat, name_of(task), identity, job.settings,
                                  entry.input, entry.guide}) +
                       job.conventions.result_key());
    entry.score_key = sha256(entry.key + entry.truth + entry.mask + code_hashes().metrics +
                             job.conventions.score_key());
  }
}

}  // namespace

void assign_keys(Plan& plan, const Experiment& experiment, const Store& store,
                 std::size_t memory_limit) {
  // The images are made afresh: another version of a library may make other pixels.
  key_jobs(
      plan, experiment.task, memory_limit,
      [&](const Case& source, const std::string& digest, bool needed) {
        if (!needed) {
          const Json known = store.get(Store::Shelf::kCases, digest);
          return !known.is_null() && known.at("code") == code_hashes().datasets ? known : Json();
        }
        Json facts = facts_of(source, [&](const cv::Mat& image) { return store.put_image(image); });
        if (store.get(Store::Shelf::kCases, digest) != facts)
          store.put(Store::Shelf::kCases, digest, facts);
        return facts;
      });
  // Fetched now, since the jobs may run on a node that has no network.
  for (const Job& job : plan.jobs) {
    if (!job.entry.selected) continue;
    for (const DataFile& file : job.result_files) fetch(file);
  }
}

void recall_keys(Plan& plan, const Experiment& experiment, const Store& store,
                 std::size_t memory_limit) {
  key_jobs(plan, experiment.task, memory_limit,
           [&](const Case& source, const std::string& digest, bool needed) {
             const Json facts = needed ? store.get(Store::Shelf::kCases, digest) : Json();
             // After a change of the code, only the pixels tell whether they are still the same.
             const bool in_doubt = !facts.is_null() && facts.at("code") != code_hashes().datasets;
             return in_doubt ? facts_of(source, Store::digest_of) : facts;
           });
}

void find_keys(Plan& plan, const Experiment& experiment, std::size_t memory_limit) {
  key_jobs(plan, experiment.task, memory_limit,
           [](const Case& source, const std::string&, bool needed) {
             return needed ? facts_of(source, Store::digest_of) : Json();
           });
}

Json method_identity(const Job& job, std::size_t memory_limit, FileDigests& digests) {
  const Method* method = job.spec->method;
  // A trace is scored while the method runs, so it cannot be scored again from the output.
  const Json trace{job.entry.truth + job.entry.mask, code_hashes().metrics,
                   job.conventions.score_key()};
  if (method == nullptr) {
    Json identity = external_identity(job, digests);
    if (!job.spec->record.empty()) identity["trace"] = trace;
    return identity;
  }
  Json identity{
      {"method", method->name}, {"code", method->code_hash}, {"record", job.spec->record}};
  if (follows_input(*method, job.spec->task, job.settings))
    identity["defaults"] = tuning_text(bundled_tuning(method->name));
  if (contains(job.spec->record, "trace")) identity["trace"] = trace;
  if (job.run.threads > 0) identity["threads"] = job.run.threads;  // Each count has its own times.
  if (const Method* initial = job.run.initial)
    identity["initial"] =
        Names{initial->name, initial->code_hash, tuning_text(bundled_tuning(initial->name))};
  if (memory_limit > 0) identity["memory_limit"] = memory_limit;
  return identity;
}

}  // namespace rgif::experiments
