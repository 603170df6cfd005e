#include "runner/execute.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/summary_json.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "datasets/scene.hpp"
#include "metrics/metrics.hpp"
#include "metrics/tone_quality.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "runner/external.hpp"
#include "store/job_results.hpp"
#include "store/run_index.hpp"
#include "system/environment.hpp"
#include "system/messages.hpp"
#include "system/peak_memory.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

using Shelf = Store::Shelf;

/// Step 0 of a trace, for the tasks whose first estimate is a result that can be scored.
void add_initial_error(const Job& job, Task task, const Scene& scene, const Execution& execution,
                       Json& record) {
  cv::Mat first = scene.input;
  if (job.run.initial != nullptr || task == Task::kUpsample) {
    Request request = request_for(task, scene);
    request.controls.memory_limit = execution.memory_limit;
    const Method& method =
        job.run.initial != nullptr ? *job.run.initial : find_method("bicubic", task);
    first = apply_method(method, request, {}).image;
  } else if (task != Task::kFilter && task != Task::kDenoise && task != Task::kDejpeg) {
    return;
  }
  record["initial_mae"] = score(task, first, reference_for(scene), {"mae"}).at("mae");
}

Json run_catalogued(const Job& job, Task task, const Scene& scene, const Execution& execution,
                    std::map<std::string, cv::Mat>& images) {
  const Names& record = job.spec->record;
  Request request = request_for(task, scene);
  request.initial = job.run.initial;
  request.controls.memory_limit = execution.memory_limit;
  request.controls.energy = contains(record, "energy");
  request.controls.residuals = contains(record, "residuals");
  request.controls.data_view = contains(record, "data_view");
  request.uncertainty = contains(record, "uncertainty");
  std::vector<Json> errors;
  if (contains(record, "trace") && !scene.truth.empty() && request.frames == 1) {
    // The watcher only reads the estimate: nothing flows back from the truth.
    request.controls.watch = [&](const Iteration&, const cv::Mat& estimate) {
      errors.push_back(estimate.empty()
                           ? Json()
                           : Json(score(task, estimate, reference_for(scene), {"mae"}).at("mae")));
      return true;
    };
  }
  const PeakMemory memory;
  const Outcome outcome = apply_method(*job.spec->method, request, job.settings);
  Json json = summary_json(*job.spec->method, outcome);
  if (json.value("tiles", 1) > 1) {
    json["memory_budget"] = memory_budget(execution.memory_limit);
    fmt::print(stderr,
               "warning: {} ran in {} tiles to fit in {}, so its result differs from the untiled "
               "one; give it more memory\n",
               job.title(), json.at("tiles").dump(),
               format_bytes(static_cast<double>(memory_budget(execution.memory_limit))));
  }
  json["peak_bytes"] = memory.bytes();
  json["environment"] = describe_environment();
  for (std::size_t i = 0; i < errors.size(); ++i) {
    if (!errors[i].is_null()) json["iterations"][i]["mae"] = errors[i];
  }
  if (!errors.empty()) add_initial_error(job, task, scene, execution, json);
  images["output"] = outcome.image;
  for (const auto& [name, image] : outcome.summary.images) {
    if (contains(record, name)) images[name] = image;
  }
  return json;
}

int wanted_threads(const Job& job, const Execution& execution) {
  return job.run.threads > 0 ? job.run.threads : execution.threads;
}

void require_threads(const Job& job, int given) {
  if (job.run.threads > 0 && given != job.run.threads)
    reject("this machine gives it {} threads and not {}; ask for fewer", given, job.run.threads);
}

/// Runs the job's method or reads its result, and returns the record without its images.
Json run_once(const Job& job, const Experiment& experiment, const Scene& scene,
              const Execution& execution, std::map<std::string, cv::Mat>& images) {
  if (job.spec->method != nullptr)
    return run_catalogued(job, experiment.task, scene, execution, images);
  // This process starts no threads for a function, so another tells how many it is to have.
  Json environment = job.spec->external.python ? own_environment(wanted_threads(job, execution))
                                               : describe_environment();
  if (job.spec->external.python) require_threads(job, environment.at("threads"));
  ExternalResult result =
      run_external(job, experiment, scene, *execution.python, environment.at("threads"));
  images["output"] = result.image;
  result.record["environment"] = environment;
  return result.record;
}

Scene stored_scene(const Job& job, const Store& store) {
  const JobEntry& entry = job.entry;
  return {store.image(entry.input), store.image(entry.guide), store.image(entry.truth),
          job.conventions, store.image(entry.mask)};
}

void erase_times(Json& record) {
  for (const char* name : {"seconds", "phase_seconds", "load_seconds"}) record.erase(name);
  if (!record.contains("iterations")) return;
  for (Json& step : record.at("iterations")) {
    for (const char* name : {"elapsed", "phase_seconds"}) step.erase(name);
  }
}

/// Runs a stored job again, and adds only its times to the record.
void repeat(const Job& job, const Experiment& experiment, const Store& store,
            const Execution& execution) {
  std::map<std::string, cv::Mat> images;
  const Json again = run_once(job, experiment, stored_scene(job, store), execution, images);
  Json record = store.get(Shelf::kRecords, job.entry.key);
  record["repeats"].push_back({{"seconds", again.at("seconds")},
                               {"phase_seconds", again.value("phase_seconds", Json::object())}});
  store.put(Shelf::kRecords, job.entry.key, record);
}

void start_threads(const Job& job, const Execution& execution) {
  const int wanted = wanted_threads(job, execution);
  set_process_threads(wanted);
  require_threads(job, threads());
  parallel_for(wanted + 2, [](int) {});  // Starts the threads before the clock does.
}

void compute(const Job& job, const Experiment& experiment, const Store& store,
             const Execution& execution) {
  const JobEntry& entry = job.entry;
  const Scene scene = stored_scene(job, store);
  std::map<std::string, cv::Mat> images;
  Json record;
  const bool reused = is_reusable(job, store, execution);
  if (reused) {
    record = store.get(Shelf::kRecords, entry.key);
    const Json& stored = record.at("images");
    for (const char* name : {"output", "uncertainty"}) {
      if (stored.contains(name)) images[name] = store.image(stored.at(name));
    }
  } else {
    record = run_once(job, experiment, scene, execution, images);
  }
  // Scored first: a result that cannot be scored is a failure, and is not kept.
  Reference reference = reference_for(scene);
  if (images.contains("uncertainty")) reference.uncertainty = images.at("uncertainty");
  Scores scores;
  if (!scene.truth.empty()) {
    scores = score(experiment.task, images["output"], reference);
  } else if (experiment.task == Task::kTonemap) {
    scores = tone_scores(images["output"], scene.input);
  }
  if (!reused) {
    if (!execution.timed) erase_times(record);
    for (const auto& [name, image] : images) record["images"][name] = store.put_image(image);
    store.put(Shelf::kRecords, entry.key, record);
  }
  put_scores(entry, record, scores, store);
}

/// Returns null, or the failure that it also leaves in the store.
Json in_own_process(decltype(compute)& work, const Job& job, const Experiment& experiment,
                    const Store& store, const Execution& execution) {
  const std::string& key = job.entry.key;
  // A function has a process already, which must outlast the job.
  const bool has_worker = job.spec->external.python.has_value();
  const auto guarded = [&] {
    try {
      if (!has_worker) start_threads(job, execution);
      work(job, experiment, store, execution);
    } catch (const MemoryError& error) {
      store.put(
          Shelf::kFailures, key,
          {{"message", in_harness_words(error.what())}, {"needed_bytes", error.needed_bytes()}});
    } catch (const std::exception& error) {
      store.put(Shelf::kFailures, key, {{"message", in_harness_words(error.what())}});
    }
  };
  if (has_worker) {
    guarded();
  } else if (const std::string ending = run_isolated(guarded); !ending.empty()) {
    store.put(Shelf::kFailures, key, {{"message", "its process " + ending}});
  }
  return store.get(Shelf::kFailures, key);
}

}  // namespace

Json execute(const Job& job, const Experiment& experiment, const Store& store,
             const Execution& execution) {
  store.remove(Shelf::kFailures, job.entry.key);
  Json failure = in_own_process(compute, job, experiment, store, execution);
  // Each in a fresh process, so that all the times are cold alike.
  while (failure.is_null() &&
         repeats_lacking(store.get(Shelf::kRecords, job.entry.key), job, execution) > 0)
    failure = in_own_process(repeat, job, experiment, store, execution);
  return failure;
}

}  // namespace rgif::experiments
