#include "runner/job.hpp"

#include <set>
#include <tuple>

#include "catalogue/catalogue.hpp"
#include "catalogue/method_index.hpp"
#include "catalogue/summary_json.hpp"
#include "core/base/stopwatch.hpp"
#include "io/files.hpp"
#include "rgif/runtime.hpp"
#include "system/environment.hpp"
#include "system/process.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

using Shelf = Store::Shelf;

std::size_t memory_budget(const Execution& execution) {
  // A ulimit holds under a greater --memory-limit too.
  return execution.memory_limit > 0 ? std::min(execution.memory_limit, machine_memory())
                                    : machine_memory();
}

/// Whether a record can stand for a run here. Tiles and times depend on more than the key, so the
/// record holds what they depend on.
bool fits(const Json& record, const Job& job, const Execution& execution) {
  if (record.value("tiles", 1) > 1 &&
      record.value("memory_budget", Json()) != memory_budget(execution))
    return false;
  const bool runs = job.spec->method != nullptr || !job.spec->external.command.empty();
  if (!runs || !job.time_shown || execution.conditions.empty()) return true;
  const Json& environment = record.at("environment");
  return record.contains("seconds") &&
         timing_conditions(machine_name(environment), environment.at("threads")) ==
             execution.conditions;
}

bool is_reusable(const Job& job, const Store& store, const Execution& execution) {
  return has_result(job, store) && fits(store.get(Shelf::kRecords, job.entry.key), job, execution);
}

Json run_catalogued(const Job& job, Task task, const Scene& scene, const Execution& execution,
                    std::map<std::string, cv::Mat>& images) {
  const Names& record = job.spec->record;
  Request request = request_for(task, scene);
  request.controls.memory_limit = execution.memory_limit;
  request.controls.energy = contains(record, "energy");
  request.controls.residuals = contains(record, "residuals");
  request.controls.data_view = contains(record, "data_view");
  std::vector<Json> errors;
  if (contains(record, "trace") && !scene.truth.empty() && request.frames == 1) {
    // The watcher only reads the estimate: nothing flows back from the truth.
    request.controls.watch = [&](const Iteration&, const cv::Mat& estimate) {
      errors.push_back(estimate.empty()
                           ? Json()
                           : Json(score(task, estimate, reference_for(scene), {"mae"}).at("mae")));
    };
  }
  request.settles = job.conventions.frames.kind == Frames::Kind::kRecording;
  const PeakMemory memory;
  const Outcome outcome = apply_method(*job.spec->method, request, job.settings);
  Json json = summary_json(*job.spec->method, outcome);
  if (json.value("tiles", 1) > 1) {
    json["memory_budget"] = memory_budget(execution);
    fmt::print(stderr,
               "warning: {} ran in {} tiles to fit in {}, so its result differs from the untiled "
               "one; give it more memory\n",
               job.title(), json.at("tiles").dump(),
               format_bytes(static_cast<double>(memory_budget(execution))));
  }
  json["peak_bytes"] = memory.bytes();
  for (std::size_t i = 0; i < errors.size(); ++i) {
    if (!errors[i].is_null()) json["iterations"][i]["mae"] = errors[i];
  }
  images["output"] = outcome.image;
  for (const auto& [name, image] : outcome.notes.images) {
    if (contains(record, name)) images[name] = image;
  }
  return json;
}

void compute(const Job& job, const Experiment& experiment, const Store& store,
             const Execution& execution) {
  const JobEntry& entry = job.entry;
  const Scene scene{store.image(entry.input), store.image(entry.guide), store.image(entry.truth),
                    job.conventions};
  std::map<std::string, cv::Mat> images;
  Json record;
  if (is_reusable(job, store, execution)) {
    images["output"] = store.image(store.get(Shelf::kRecords, entry.key)["images"]["output"]);
  } else if (job.spec->method != nullptr) {
    record = run_catalogued(job, experiment.task, scene, execution, images);
  } else {
    const Stopwatch watch;
    images["output"] = run_external(job, experiment, scene);
    record["parameters"] = job.settings;
    if (!job.spec->external.command.empty()) record["seconds"] = watch.seconds();
  }
  // Scored first: a result that cannot be scored is a failure, and is not kept.
  const Scores scores = scene.truth.empty()
                            ? Scores()
                            : score(experiment.task, images["output"], reference_for(scene));
  if (!record.is_null()) {
    store.remove(Shelf::kScores, entry.score_key);
    if (!execution.timed) {
      for (const char* name : {"seconds", "phase_seconds"}) record.erase(name);
    }
    record["environment"] = describe_environment();
    for (const auto& [name, image] : images) record["images"][name] = store.put_image(image);
    store.put(Shelf::kRecords, entry.key, record);
  }
  store.put(Shelf::kScores, entry.score_key, scores);
}

}  // namespace

std::string own_timing_conditions(int threads) {
  // Asked of a child, since setting the threads here would start a pool that no fork survives.
  const ScratchFolder scratch;
  const std::string ending = run_isolated([&] {
    set_process_threads(threads);
    const Json environment = describe_environment();
    write_file(scratch.path() / "conditions",
               timing_conditions(machine_name(environment), environment.at("threads")));
  });
  if (!ending.empty()) throw Error("a process for a job " + ending);
  return read_file(scratch.path() / "conditions");
}

bool has_result(const Job& job, const Store& store) {
  const Json record = store.get(Shelf::kRecords, job.entry.key);
  if (record.is_null()) return false;
  const Json& images = record.at("images");
  return std::all_of(images.begin(), images.end(),
                     [&](const Json& digest) { return store.has_image(digest); });
}

bool is_finished(const Job& job, const Store& store, const Execution& execution) {
  return !store.get(Shelf::kScores, job.entry.score_key).is_null() &&
         is_reusable(job, store, execution);
}

Json execute(const Job& job, const Experiment& experiment, const Store& store,
             const Execution& execution) {
  const std::string& key = job.entry.key;
  store.remove(Shelf::kFailures, key);
  const std::string ending = run_isolated([&] {
    try {
      set_process_threads(execution.threads);
      parallel_for(execution.threads + 2, [](int) {});  // Starts the threads before the clock does.
      compute(job, experiment, store, execution);
    } catch (const MemoryError& error) {
      store.put(Shelf::kFailures, key,
                {{"message", error.what()}, {"needed_bytes", error.needed_bytes()}});
    } catch (const std::exception& error) {
      store.put(Shelf::kFailures, key, {{"message", error.what()}});
    }
  });
  if (!ending.empty()) store.put(Shelf::kFailures, key, {{"message", "its process " + ending}});
  return store.get(Shelf::kFailures, key);
}

Json method_identity(Job& job, const Experiment& experiment, const Scene& scene,
                     std::size_t memory_limit) {
  const Method* method = job.spec->method;
  if (method == nullptr) return {external_identity(job, experiment), code_hashes().reading};
  const double factor = Request{experiment.task, scene.input, scene.guide}.factor();
  job.settings = complete_settings(*method, experiment.task, factor, job.settings);
  Json identity{
      {"method", method->name}, {"code", method->code_hash}, {"record", job.spec->record}};
  // A trace is scored while the method runs, so it cannot be scored again from the output.
  if (contains(job.spec->record, "trace"))
    identity["trace"] = {job.entry.truth, code_hashes().metrics, job.conventions.score_key()};
  if (memory_limit > 0) identity["memory_limit"] = memory_limit;
  return identity;
}

void assign_keys(Plan& plan, const Experiment& experiment, const Store* store,
                 std::size_t memory_limit) {
  std::set<std::size_t> needed;
  for (const Job& job : plan.jobs) {
    if (job.entry.selected) needed.insert(job.case_index);
  }
  const auto digest = [&](const cv::Mat& image) {
    return store != nullptr ? store->put_image(image) : Store::digest_of(image);
  };
  std::size_t loaded = SIZE_MAX;
  Scene scene;
  std::tuple<std::string, std::string, std::string> digests;
  for (Job& job : plan.jobs) {
    // Where it costs no download, a job that is left out gets its key too: the store may have it.
    if (!needed.contains(job.case_index) || (!job.entry.selected && job.spec->method == nullptr))
      continue;
    if (std::exchange(loaded, job.case_index) != job.case_index) {
      scene = plan.cases.cases[loaded].load();
      digests = {digest(scene.input), digest(scene.guide), digest(scene.truth)};
    }
    JobEntry& entry = job.entry;
    std::tie(entry.input, entry.guide, entry.truth) = digests;
    const Json identity = method_identity(job, experiment, scene, memory_limit);
    entry.key = sha256(json_text({Store::kFormat, name_of(experiment.task), identity, job.settings,
                                  entry.input, entry.guide}) +
                       job.conventions.result_key());
    entry.score_key =
        sha256(entry.key + entry.truth + code_hashes().metrics + job.conventions.score_key());
  }
}

}  // namespace rgif::experiments
