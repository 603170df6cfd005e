#include "rgif/minimise.hpp"

#include <functional>
#include <utility>
#include <vector>

#include "core/base/stopwatch.hpp"
#include "core/model/irls.hpp"
#include "core/model/memory_plan.hpp"
#include "core/model/model.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"
#include "rgif/runtime.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

void check(const Problem& problem, const Options& options) {
  options.validate();
  const auto require_floats = [&](const cv::Mat& image, const char* name) {
    require_image(image, name);
    require_same_size(image, name, problem.target, "target");
    if (image.depth() != CV_32F || !all_finite(image))
      reject("the {} must hold finite 32-bit floats; rgif::filter takes other types and holes",
             name);
  };
  require_floats(problem.target, "target");
  require_floats(problem.guide, "guide");
  if (!problem.confidence.empty()) {
    require_floats(problem.confidence, "confidence");
    if (problem.confidence.channels() != 1) reject("the confidence must have one channel");
  }
  if (!problem.initial.empty()) {
    require_floats(problem.initial, "first estimate");
    if (problem.initial.channels() != problem.target.channels()) {
      reject("the first estimate has {} channels and the target has {}; give them the same",
             problem.initial.channels(), problem.target.channels());
    }
  }
  if (options.share_weights && problem.target.channels() > kMaxSharedChannels) {
    reject("share_weights takes at most {} channels and the target has {}; turn it off",
           kMaxSharedChannels, problem.target.channels());
  }
}

Result minimise_in_tiles(const Problem& problem, const Options& options,
                         const std::vector<Tile>& tiles, const Stopwatch& watch, Summary& summary) {
  Result result{(problem.initial.empty() ? problem.target : problem.initial).clone(), {}, {}};
  for (std::size_t index = 0; index < tiles.size() && summary.stop_reason != StopReason::kCancelled;
       ++index) {
    const Tile& tile = tiles[index];
    const auto crop = [&](const cv::Mat& image) {
      return image.empty() ? image : image(tile.outer);
    };
    const Problem part{crop(problem.target), crop(problem.guide), crop(problem.confidence),
                       crop(problem.initial)};
    const Result filtered =
        reweight_and_solve(part, options, static_cast<int>(index), watch, summary);
    filtered.image(tile.inner_in_outer()).copyTo(result.image(tile.inner));
    if (filtered.bandwidth.empty()) continue;
    if (result.bandwidth.empty())
      result.bandwidth = cv::Mat::zeros(result.image.size(), filtered.bandwidth.type());
    filtered.bandwidth(tile.inner_in_outer()).copyTo(result.bandwidth(tile.inner));
  }
  return result;
}

/// Calls `use` with the model set to each group of channels of the estimate in turn.
void for_channel_groups(const Problem& problem, const cv::Mat& estimate, const Options& options,
                        const std::function<void(Model&)>& use) {
  check(problem, options);
  require_same_size(estimate, "estimate", problem.target, "target");
  if (estimate.type() != problem.target.type()) reject("the estimate must have the target's type");
  std::vector<cv::Mat> targets{problem.target};
  std::vector<cv::Mat> estimates{estimate};
  if (!options.share_weights) {
    targets.clear();
    estimates.clear();
    cv::split(problem.target, targets);
    cv::split(estimate, estimates);
  }
  Model model(problem, options, 0);  // No matrix is solved here, so none is stored.
  for (std::size_t group = 0; group < targets.size(); ++group) {
    model.set_target(targets[group], estimates[group]);
    use(model);
  }
}

}  // namespace

Result minimise(const Problem& problem, const Options& options) {
  const Stopwatch watch;
  check(problem, options);
  const auto [tiles, max_weight_bytes] = plan_memory(shape_of(problem), options);
  Summary summary;
  Result result = tiles.size() == 1
                      ? reweight_and_solve(problem, options, 0, watch, summary, max_weight_bytes)
                      : minimise_in_tiles(problem, options, tiles, watch, summary);
  summary.solver = options.solver.type;
  summary.custom_solver = static_cast<bool>(options.solver.custom);
  summary.preconditioner = summary.iterations.back().solve.preconditioner;
  summary.solver_threads = summary.iterations.back().solve.threads;
  summary.instruction_set = instruction_set();
  summary.threads = threads();
  summary.tiles = static_cast<int>(tiles.size());
  summary.seconds.total = watch.seconds() - summary.seconds.observing;
  result.summary = std::move(summary);
  return result;
}

double energy(const Problem& problem, const cv::Mat& estimate, const Options& options) {
  double total = 0;
  for_channel_groups(problem, estimate, options, [&](Model& model) { total += model.energy(); });
  return total;
}

cv::Mat data_term_view(const Problem& problem, const cv::Mat& estimate, const Options& options) {
  std::vector<cv::Mat> channels;
  for_channel_groups(problem, estimate, options, [&](Model& model) {
    model.weigh_data();
    constexpr double kLeastMass = 1e-20;  // A pixel without any data weight shows the estimate.
    for (std::size_t c = 0; c < model.estimate.size(); ++c) {
      channels.emplace_back(model.estimate[c].view() +
                            model.residual[c].view() / (model.system.mass.view() + kLeastMass));
    }
  });
  cv::Mat view;
  cv::merge(channels, view);
  return view;
}

}  // namespace rgif
