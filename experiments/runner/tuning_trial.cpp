#include "runner/tuning_trial.hpp"

#include <cstddef>

#include "catalogue/apply.hpp"
#include "catalogue/tuned_for.hpp"
#include "config/run_settings.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "runner/external.hpp"
#include "system/messages.hpp"

namespace rgif::experiments {

std::vector<TuningGroup> tuning_groups(const Experiment& experiment, const Cases& cases) {
  constexpr std::size_t kMostBytesHeld = 200'000'000;
  std::size_t bytes = 0;
  std::map<TunedEntry::Key, TuningGroup> grouped;
  const auto if_per = [&](const char* field, double value) {
    return contains(experiment.tune.per, field) ? std::optional(value) : std::nullopt;
  };
  for (const Case& source : cases.cases) {
    if (source.fields.contains("split") && source.fields.at("split") != "tuning") continue;
    const Scene scene = source.load();
    if (scene.truth.empty())
      reject("scene {} has no truth to tune against; leave it out", source.fields.at("scene"));
    TunedEntry entry{experiment.task, if_per("factor", source.recipe.factor),
                     if_per("noise", source.noise)};
    // Datasets that are given different classes of input get entries of their own.
    if (const Settings& own = experiment.tune.datasets.at(source.dataset).settings;
        own.contains(kTunedFor))
      entry.settings[kTunedFor] = own.at(kTunedFor);
    if (is_scattered(class_in(entry.settings))) entry.factor.reset();
    grouped[entry.key()].entry = entry;
    for (const cv::Mat& image : {scene.input, scene.guide, scene.truth})
      bytes += image.total() * image.elemSize();
    grouped[entry.key()].parts[{source.dataset, source.recipe.factor, source.noise}].push_back(
        {&source, bytes <= kMostBytesHeld ? std::optional(scene) : std::nullopt});
  }
  if (grouped.empty())
    reject("{}: none of these scenes is a tuning scene; the others are kept for testing",
           experiment.file.string());
  std::vector<TuningGroup> groups;
  groups.reserve(grouped.size());
  for (const auto& entry : grouped) groups.push_back(entry.second);
  return groups;
}

std::vector<ScoredPart> TuningTrial::score_group(const MethodSpec& spec, const TuningGroup& group,
                                                 const Settings& settings) {
  std::vector<ScoredPart> scored;
  for (const auto& [key, cases] : group.parts) {
    ScoredPart& part = scored.emplace_back(ScoredPart{std::get<0>(key)});
    const TunedDataset& dataset = experiment_.tune.datasets.at(part.dataset);
    Names needed = keys_of(experiment_.tune.keep);
    needed.insert(needed.end(), dataset.metrics.begin(), dataset.metrics.end());
    try {
      for (const TuningCase& one : cases) {
        const Scene scene = one.scene ? *one.scene : one.source->load();
        const cv::Mat result = run(spec, *one.source, scene, overlay(settings, dataset.settings));
        part.scenes.push_back(score(experiment_.task, result, reference_for(scene), needed));
      }
    } catch (const Error& error) {
      warn(error.what());
      return {};
    }
  }
  return scored;
}

cv::Mat TuningTrial::run(const MethodSpec& spec, const Case& source, const Scene& scene,
                         const Settings& settings) {
  const Task task = experiment_.task;
  if (spec.method != nullptr)
    return apply_method(*spec.method, request_for(task, scene),
                        with_fixed_class(*spec.method, task, settings))
        .image;
  MethodSpec untraced = spec;
  untraced.record.clear();
  Job job{.entry = {.fields =
                        overlay(source.fields, {{"method", spec.label}, {"variant", spec.label}})},
          .spec = &untraced,
          .settings = settings,
          .conventions = scene.conventions,
          .source = &source};
  const int own_threads = spec.external.python ? take_threads(job.settings) : 0;
  return run_external(job, experiment_, scene, python_, own_threads > 0 ? own_threads : threads())
      .image;
}

}  // namespace rgif::experiments
