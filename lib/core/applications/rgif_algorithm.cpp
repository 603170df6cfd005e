#include "core/applications/rgif_algorithm.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "core/base/stopwatch.hpp"
#include "core/model/solver_choice.hpp"
#include "core/pipeline/named_values.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/error.hpp"
#include "rgif/minimise.hpp"
#include "rgif/presets.hpp"
#include "rgif/restore.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// A first estimate as the model takes it. It may have the alpha or the equal channels of a file.
cv::Mat on_model_scale(cv::Mat initial, const Prepared& input) {
  const cv::Mat& target = input.problem.target;
  if (!input.covered.empty() && initial.size() == input.guide_size)
    initial = part_of(initial, input.covered);
  require_same_size(initial, "first estimate", target, "result");
  if (target.channels() == 1 && is_grey(initial)) initial = single_channel_depth(initial);
  cv::Mat levels = input.range.normalise(initial).clone();
  if (target.channels() == 3 && levels.channels() == 4)
    cv::cvtColor(levels, levels, cv::COLOR_BGRA2BGR);
  if (levels.channels() != target.channels())
    reject("the first estimate has {} channels and the input {}; give them the same",
           levels.channels(), target.channels());
  target.copyTo(levels, ~finite_mask(levels));
  return levels;
}

/// How far the result lies from the samples, at its own size. A cell's mean should be its sample if
/// that is a mean, and near the target's if it is a point. Which it is, is unknown, so both count.
cv::Mat drift_from_samples(const Prepared& input, const cv::Mat& result) {
  cv::Mat drift =
      resize_area(result - input.problem.target / 2, input.samples.size()) - input.samples / 2;
  if (!input.sample_confidence.empty()) {
    cv::Mat weights;
    cv::merge(std::vector(drift.channels(), input.sample_confidence), weights);
    drift = drift.mul(weights);
  }
  return resize_bicubic(drift, result.size());
}

}  // namespace

std::vector<Options> default_options(Task task, double factor) {
  switch (task) {
    case Task::kUpsample:
      return {presets::depth(factor)};
    case Task::kDenoise:
      return {presets::denoise()};
    case Task::kEnhance:
      return {presets::enhance()};
    case Task::kTonemap:
      return {presets::gentle_tonemap(0), presets::gentle_tonemap(1), presets::gentle_tonemap(2)};
    case Task::kDetexture:
      return {presets::detexture()};
    case Task::kDejpeg:
      return {presets::dejpeg()};
    case Task::kFilter:
    case Task::kRefine:
      break;
  }
  return {Options()};
}

RgifAlgorithm::RgifAlgorithm(RgifSetup setup) : setup_(std::move(setup)) {
  for (const Options& options : setup_.layers) options.validate();
}

MethodResult RgifAlgorithm::run(const Prepared& input, int layer) {
  Options options = setup_.layers.at(std::min<std::size_t>(layer, setup_.layers.size() - 1));
  Problem problem = setup_.after_median ? after_median(input.problem) : input.problem;
  if (!setup_.initial.empty()) problem.initial = on_model_scale(setup_.initial, input);
  if (setup_.watch) {
    options.callback = [&](const Iteration& iteration, const cv::Mat& estimate) {
      const bool whole =
          estimate.size() == problem.target.size() && estimate.type() == problem.target.type();
      return setup_.watch(iteration, whole ? input.restore(estimate) : cv::Mat());
    };
  }
  const Result result = minimise(problem, options);

  RunSummary summary{.parameters = values_in(fields_of(options)),
                     .minimisations = {result.summary}};
  SolverOptions solver = solver_options_of(options);
  summary.parameters.merge(values_in(fields_of(solver)));
  if (!result.bandwidth.empty()) summary.images["bandwidth"] = input.on_guide(result.bandwidth);
  if (setup_.data_view) {
    const Stopwatch watch;
    summary.images["data_view"] = input.restore(data_term_view(problem, result.image, options));
    summary.minimisations.front().seconds.observing += watch.seconds();
  }
  summary.parameters["feedback"] = setup_.feedback;
  if (setup_.feedback == 0) return {result.image, summary};
  return {result.image - setup_.feedback * drift_from_samples(input, result.image), summary};
}

Abilities RgifAlgorithm::abilities() const {
  return {.bandwidth = setup_.layers.front().adapt,
          .expects_depth = setup_.expects_depth,
          .takes_initial = true};
}

Result as_result(const MethodResult& run) {
  const auto bandwidth = run.summary.images.find("bandwidth");
  return {run.image, bandwidth == run.summary.images.end() ? cv::Mat() : bandwidth->second,
          run.summary.minimisations.front()};
}

}  // namespace rgif
