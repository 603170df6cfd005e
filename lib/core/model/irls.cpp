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
#include "rgif/linear_solver.hpp"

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

    // Eq. 14, from the same weights.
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

}  // namespace

Result reweight_and_solve(const Problem& problem, const Options& options, int tile,
                          Summary& summary, std::size_t max_weight_bytes) {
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

}  // namespace rgif
