#include "rgif/minimise.hpp"

#include "core/base/stopwatch.hpp"
#include "core/kernels/algebra.hpp"
#include "core/model/bandwidth.hpp"
#include "core/model/memory_plan.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

std::unique_ptr<LinearSolver> solver_for(const Options& options) {
  SolverOptions solver = options.solver;
  if (solver.tolerance == 0)
    solver.tolerance = options.iterations > 0 ? SolverOptions().tolerance : options.rough_tolerance;
  return make_solver(solver);
}

class Irls {
 public:
  Irls(const Problem& problem, const Options& options, Summary& summary,
       std::size_t max_weight_bytes)
      : options_(options),
        summary_(summary),
        model_(problem, options, max_weight_bytes),
        solver_(solver_for(options)),
        correction_(model_.grid()) {}

  /// Filters one group of channels. `iteration` says which, and in which tile.
  Result run(const cv::Mat& target, Iteration iteration) {
    model_.set_target(target);
    bandwidth_.reset();
    const bool exact_count = options_.iterations > 0;
    const int warm_up = exact_count ? 0 : options_.warm_up;
    const int limit = exact_count ? options_.iterations : warm_up + options_.max_iterations;
    if (warm_up > 0) change_windows(true);

    const Stopwatch watch;
    if (options_.adapt && std::isfinite(std::min(options_.lambda_d, options_.lambda_s)))
      bandwidth_.emplace(model_);
    summary_.seconds.bandwidth += watch.seconds();

    StopReason reason = StopReason::kIterationLimit;
    for (iteration.index = 1; iteration.index <= limit && reason == StopReason::kIterationLimit;
         ++iteration.index) {
      iteration.warm_up = iteration.index <= warm_up;
      if (warm_up > 0 && iteration.index == warm_up + 1) change_windows(false);
      step(iteration, bandwidth_ && (warm_up == 0 || iteration.warm_up));
      summary_.iterations.push_back(iteration);
      if (!exact_count && !iteration.warm_up && iteration.change < options_.min_change)
        reason = StopReason::kConverged;
      if (options_.callback && !options_.callback(iteration, estimate_view()))
        reason = StopReason::kCancelled;
    }
    summary_.stop_reason = std::max(summary_.stop_reason, reason);
    // These make room for the results.
    model_.residual.clear();
    if (bandwidth_) bandwidth_->data_inliers = {};
    return {merge_planes(model_.estimate),
            bandwidth_ ? bandwidth_->lambda().view().clone() : cv::Mat(),
            {}};
  }

 private:
  void change_windows(bool warm_up) {
    model_.use_warm_up_windows(warm_up);
    // A factorisation's analysis holds for one window only.
    if (options_.solver.type == Solver::kCholmod) solver_ = solver_for(options_);
  }

  void step(Iteration& iteration, bool adapt) {
    PhaseSeconds& seconds = summary_.seconds;
    const Plane* narrowing = bandwidth_ ? &bandwidth_->narrowing() : nullptr;
    Stopwatch watch;

    // Eq. 9: the weights at the current estimate.
    model_.weigh_data(narrowing, adapt ? &bandwidth_->data_inliers : nullptr);
    seconds.data_term += watch.lap();
    model_.weigh_smoothness(narrowing, adapt ? &bandwidth_->smoothness_inliers : nullptr);
    seconds.smoothness_term += watch.lap();

    // Eq. 12, solved for the change of the estimate.
    model_.system.make_definite();
    solver_->set_up(model_.system);
    seconds.solver_set_up += watch.lap();
    for (std::size_t c = 0; c < model_.estimate.size(); ++c) {
      SolveReport report = solver_->solve(model_.residual[c], correction_);
      if (c == 0 || report.iterations > iteration.solve.iterations)
        iteration.solve = std::move(report);
      std::swap(model_.residual[c], correction_);  // The residual is used up.
    }
    // Only now, since a product may recompute its weights from the estimate.
    double moved = 0;
    for (std::size_t c = 0; c < model_.estimate.size(); ++c)
      moved += kernels::correct(model_.residual[c], model_.estimate[c]);
    iteration.change =
        moved / model_.grid().size.area() / static_cast<double>(model_.estimate.size());
    seconds.solve += watch.lap();

    // Eq. 15, from the same weights.
    if (adapt) bandwidth_->update();
    seconds.bandwidth += watch.lap();

    if (options_.record_energy) iteration.energy = model_.energy(narrowing);
  }

  [[nodiscard]] cv::Mat estimate_view() const {
    return model_.estimate.size() == 1 ? model_.estimate[0].view() : merge_planes(model_.estimate);
  }

  const Options& options_;
  Summary& summary_;
  Model model_;
  std::unique_ptr<LinearSolver> solver_;
  Plane correction_;
  std::optional<Bandwidth> bandwidth_;
};

/// The paper's algorithm 1 on one tile. Returns the estimate and the bandwidth, and adds its
/// iterations, timings and reason for stopping to `summary`.
Result reweight_and_solve(const Problem& problem, const Options& options, int tile,
                          Summary& summary, std::size_t max_weight_bytes = SIZE_MAX) {
  Irls irls(problem, options, summary, max_weight_bytes);
  Iteration position{.tile = tile};
  if (options.share_weights || problem.target.channels() == 1)
    return irls.run(problem.target, position);

  std::vector<cv::Mat> channels;
  std::vector<cv::Mat> bandwidths;
  cv::split(problem.target, channels);
  for (cv::Mat& channel : channels) {
    if (summary.stop_reason == StopReason::kCancelled) break;
    const Result filtered = irls.run(channel, position);
    channel = filtered.image;
    if (!filtered.bandwidth.empty()) bandwidths.push_back(filtered.bandwidth);
    ++position.channel;
  }
  Result result;
  cv::merge(channels, result.image);
  if (bandwidths.size() == channels.size()) cv::merge(bandwidths, result.bandwidth);
  return result;
}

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
  if (options.share_weights && problem.target.channels() > kMaxSharedChannels) {
    reject("share_weights takes at most {} channels and the target has {}; turn it off",
           kMaxSharedChannels, problem.target.channels());
  }
}

Result minimise_in_tiles(const Problem& problem, const Options& options,
                         const std::vector<Tile>& tiles, Summary& summary) {
  Result result{problem.target.clone(), {}, {}};
  for (std::size_t index = 0; index < tiles.size() && summary.stop_reason != StopReason::kCancelled;
       ++index) {
    const Tile& tile = tiles[index];
    const Problem part{problem.target(tile.outer), problem.guide(tile.outer),
                       problem.confidence.empty() ? cv::Mat() : problem.confidence(tile.outer)};
    const Result filtered = reweight_and_solve(part, options, static_cast<int>(index), summary);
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
    model.set_target(targets[group]);
    model.estimate = split_planes(model.grid(), estimates[group]);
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
                      ? reweight_and_solve(problem, options, 0, summary, max_weight_bytes)
                      : minimise_in_tiles(problem, options, tiles, summary);
  summary.solver = options.solver.type;
  summary.instruction_set = instruction_set();
  summary.threads = threads();
  summary.tiles = static_cast<int>(tiles.size());
  summary.seconds.total = watch.seconds();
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
    for (std::size_t c = 0; c < model.estimate.size(); ++c) {
      channels.emplace_back(model.estimate[c].view() +
                            model.residual[c].view() / (model.system.mass.view() + 1e-20));
    }
  });
  cv::Mat view;
  cv::merge(channels, view);
  return view;
}

}  // namespace rgif
