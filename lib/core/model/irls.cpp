#include "core/model/irls.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/base/stopwatch.hpp"
#include "core/kernels/krylov.hpp"
#include "core/model/bandwidth.hpp"
#include "core/model/model.hpp"
#include "core/model/solver_choice.hpp"
#include "rgif/linear_solver.hpp"

namespace rgif {
namespace {

void add_phases(const PhaseSeconds& step, PhaseSeconds& sum) {
  sum.data_term += step.data_term;
  sum.smoothness_term += step.smoothness_term;
  sum.solver_set_up += step.solver_set_up;
  sum.solve += step.solve;
  sum.bandwidth += step.bandwidth;
  sum.observing += step.observing;
}

class Irls {
 public:
  Irls(const Problem& problem, const Options& options, const Stopwatch& watch, Summary& summary,
       std::size_t max_weight_bytes)
      : options_(options),
        method_watch_(watch),
        summary_(summary),
        model_(problem, options, max_weight_bytes),
        solver_(make_solver(solver_options_of(options))),
        correction_(model_.grid()) {}

  /// Filters one group of channels. `iteration` says which, and in which tile.
  Result run(const cv::Mat& target, const cv::Mat& initial, Iteration iteration) {
    model_.set_target(target, initial);
    bandwidth_.reset();
    const bool exact_count = options_.iterations > 0;
    const int warm_up = exact_count ? 0 : options_.warm_up;
    const int limit = exact_count ? options_.iterations : warm_up + options_.max_iterations;
    if (warm_up > 0) change_windows(true);
    if (options_.record_energy) record_initial_energy();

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
      if (!exact_count && !iteration.warm_up && iteration.change < options_.min_change)
        reason = StopReason::kConverged;
      if (!observe(iteration)) reason = StopReason::kCancelled;
      add_phases(iteration.seconds, summary_.seconds);
      summary_.iterations.push_back(iteration);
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
    // Only our own iterative solvers take a new window; an analysis, for one, would not hold.
    if (options_.solver.type == Solver::kCholmod || options_.solver.custom)
      solver_ = make_solver(solver_options_of(options_));
  }

  /// On the windows of the first step, so that its energy can be compared with this.
  void record_initial_energy() {
    const Stopwatch watch;
    summary_.initial_energy = summary_.initial_energy.value_or(0) + model_.energy();
    summary_.seconds.observing += watch.seconds();
  }

  void step(Iteration& iteration, bool adapt) {
    PhaseSeconds& seconds = iteration.seconds = {};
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
      seconds.observing += report.recording_seconds;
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
    seconds.solve += watch.lap() - seconds.observing;

    // Eq. 14, from the same weights.
    if (adapt) bandwidth_->update();
    seconds.bandwidth += watch.lap();

    seconds.total = seconds.data_term + seconds.smoothness_term + seconds.solver_set_up +
                    seconds.solve + seconds.bandwidth;
    iteration.elapsed = method_watch_.seconds() - summary_.seconds.observing - seconds.observing;
  }

  /// False if the callback cancels.
  bool observe(Iteration& iteration) const {
    Stopwatch watch;
    if (options_.record_energy) {
      iteration.energy = model_.energy(bandwidth_ ? &bandwidth_->narrowing() : nullptr);
      iteration.seconds.observing += watch.lap();
    }
    if (!options_.callback) return true;
    const bool go_on = options_.callback(iteration, estimate_view());
    iteration.seconds.observing += watch.lap();
    return go_on;
  }

  [[nodiscard]] cv::Mat estimate_view() const {
    return model_.estimate.size() == 1 ? model_.estimate[0].view() : merge_planes(model_.estimate);
  }

  const Options& options_;
  const Stopwatch& method_watch_;
  Summary& summary_;
  Model model_;
  std::unique_ptr<LinearSolver> solver_;
  Plane correction_;
  std::optional<Bandwidth> bandwidth_;
};

}  // namespace

Result reweight_and_solve(const Problem& problem, const Options& options, int tile,
                          const Stopwatch& watch, Summary& summary, std::size_t max_weight_bytes) {
  Irls irls(problem, options, watch, summary, max_weight_bytes);
  Iteration position{.tile = tile};
  if (options.share_weights || problem.target.channels() == 1)
    return irls.run(problem.target, problem.initial, position);

  std::vector<cv::Mat> channels;
  std::vector<cv::Mat> bandwidths;
  // Channels that a cancellation leaves out keep their first estimate.
  cv::split(problem.initial.empty() ? problem.target : problem.initial, channels);
  for (cv::Mat& channel : channels) {
    if (summary.stop_reason == StopReason::kCancelled) break;
    cv::Mat target = problem.initial.empty() ? channel : cv::Mat();
    if (target.empty()) cv::extractChannel(problem.target, target, position.channel);
    const Result filtered = irls.run(target, channel, position);
    channel = filtered.image;
    if (!filtered.bandwidth.empty()) bandwidths.push_back(filtered.bandwidth);
    ++position.channel;
  }
  Result result;
  cv::merge(channels, result.image);
  if (bandwidths.size() == channels.size()) cv::merge(bandwidths, result.bandwidth);
  return result;
}

}  // namespace rgif
