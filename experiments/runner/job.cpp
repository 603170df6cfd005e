#include "runner/job.hpp"

#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "rgif/stopwatch.hpp"
#include "runner/external.hpp"
#include "system/environment.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

using Shelf = Store::Shelf;

Json run_catalogued(const Job& job, Task task, const Scene& scene,
                    std::map<std::string, cv::Mat>& images) {
  const Names& record = job.spec->record;
  Request request{task, scene.input, scene.guide};
  request.controls.energy = contains(record, "energy");
  request.controls.residuals = contains(record, "residuals");
  request.controls.data_view = contains(record, "data_view");
  std::vector<Json> errors;
  if (contains(record, "trace") && !scene.truth.empty()) {
    // The watcher only reads the estimate: nothing flows back from the truth.
    request.controls.watch = [&](const Iteration&, const cv::Mat& estimate) {
      errors.push_back(estimate.empty() ? Json()
                                        : Json(score(task, estimate, {scene.truth}).at("mae")));
    };
  }
  const PeakMemory memory;
  const Outcome outcome = apply_method(*job.spec->method, request, job.settings);
  Json json = summary_json(*job.spec->method, outcome);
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

void compute(const Job& job, const Experiment& experiment, const Store& store) {
  const JobEntry& entry = job.entry;
  const Scene scene{store.image(entry.input), store.image(entry.guide), store.image(entry.truth)};
  std::map<std::string, cv::Mat> images;
  Json record;
  if (has_result(job, store)) {
    images["output"] = store.image(store.get(Shelf::kRecords, entry.key)["images"]["output"]);
  } else if (job.spec->method != nullptr) {
    record = run_catalogued(job, experiment.task, scene, images);
  } else {
    const Stopwatch watch;
    images["output"] = run_external(job, experiment, scene);
    record["parameters"] = job.settings;
    if (!job.spec->external.command.empty()) record["seconds"] = watch.seconds();
  }
  // Scored first: a result that cannot be scored is a failure, and is not kept.
  const Scores scores = scene.truth.empty() ? Scores()
                                            : score(experiment.task, images["output"],
                                                    {scene.truth, scene.input, scene.guide});
  if (!record.is_null()) {
    store.remove(Shelf::kScores, entry.score_key);
    record["environment"] = describe_environment();
    for (const auto& [name, image] : images) record["images"][name] = store.put_image(image);
    store.put(Shelf::kRecords, entry.key, record);
  }
  store.put(Shelf::kScores, entry.score_key, scores);
}

}  // namespace

bool has_result(const Job& job, const Store& store) {
  const Json record = store.get(Shelf::kRecords, job.entry.key);
  if (record.is_null()) return false;
  const Json& images = record.at("images");
  return std::all_of(images.begin(), images.end(),
                     [&](const Json& digest) { return store.has_image(digest); });
}

bool is_finished(const Job& job, const Store& store) {
  return !store.get(Shelf::kScores, job.entry.score_key).is_null() && has_result(job, store);
}

Json execute(const Job& job, const Experiment& experiment, const Store& store, int threads) {
  const std::string& key = job.entry.key;
  store.remove(Shelf::kFailures, key);
  const std::string ending = run_isolated([&] {
    try {
      set_process_threads(threads);
      parallel_for(threads + 2, [](int) {});  // Starts the threads before the clock does.
      compute(job, experiment, store);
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

}  // namespace rgif::experiments
