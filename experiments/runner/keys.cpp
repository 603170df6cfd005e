#include "runner/keys.hpp"

#include <array>
#include <set>
#include <utility>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/method_index.hpp"
#include "rgif/error.hpp"
#include "runner/external.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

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

}  // namespace

Json method_identity(Job& job, const Experiment& experiment, const Scene& scene,
                     std::size_t memory_limit) {
  const Method* method = job.spec->method;
  if (method == nullptr) return {external_identity(job, experiment), code_hashes().reading};
  const double factor = Request{experiment.task, scene.input, scene.guide}.factor();
  job.settings = complete_settings(*method, experiment.task, factor, job.settings);
  Json identity{
      {"method", method->name}, {"code", method->code_hash}, {"record", job.spec->record}};
  if (experiment.task == Task::kEnhance) identity["task_code"] = code_hashes().enhance;
  if (experiment.task == Task::kTonemap) identity["task_code"] = code_hashes().tonemap;
  if (job.conventions.frames.kind == Frames::Kind::kRecording)
    identity["stream_code"] = code_hashes().stream;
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
  std::array<std::string, 3> digests;
  for (Job& job : plan.jobs) {
    // Where it costs no download, a job that is left out gets its key too: the store may have it.
    if (!needed.contains(job.case_index) || (!job.entry.selected && job.spec->method == nullptr))
      continue;
    if (std::exchange(loaded, job.case_index) != job.case_index) {
      scene = plan.cases.cases[loaded].load();
      check_case(plan.cases.cases[loaded], scene, experiment.task);
      digests = {digest(scene.input), digest(scene.guide), digest(scene.truth)};
    }
    JobEntry& entry = job.entry;
    std::tie(entry.input, entry.guide, entry.truth) = std::tie(digests[0], digests[1], digests[2]);
    const Json identity = method_identity(job, experiment, scene, memory_limit);
    entry.key = sha256(json_text({Store::kFormat, name_of(experiment.task), identity, job.settings,
                                  entry.input, entry.guide}) +
                       job.conventions.result_key());
    entry.score_key =
        sha256(entry.key + entry.truth + code_hashes().metrics + job.conventions.score_key());
  }
}

}  // namespace rgif::experiments
