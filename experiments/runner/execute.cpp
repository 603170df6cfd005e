#include "runner/execute.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "catalogue/apply.hpp"
#include "catalogue/summary_json.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "core/base/stopwatch.hpp"
#include "datasets/scene.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "runner/external.hpp"
#include "store/run_index.hpp"
#include "system/environment.hpp"
#include "system/messages.hpp"
#include "system/peak_memory.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

using Shelf = Store::Shelf;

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
      store.put(
          Shelf::kFailures, key,
          {{"message", in_harness_words(error.what())}, {"needed_bytes", error.needed_bytes()}});
    } catch (const std::exception& error) {
      store.put(Shelf::kFailures, key, {{"message", in_harness_words(error.what())}});
    }
  });
  if (!ending.empty()) store.put(Shelf::kFailures, key, {{"message", "its process " + ending}});
  return store.get(Shelf::kFailures, key);
}

}  // namespace rgif::experiments
