#include "runner/optimiser.hpp"

#include <fmt/format.h>
#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <exception>
#include <memory>

#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

constexpr double kSettledSteps = 0.01;  // BOBYQA ends when it moves by less than this many steps.
constexpr double kRestartStep = 0.5;    // Of the last run's first step.

/// The nearest value that may be tried. Four digits keep the files readable, and since they are
/// cut before the evaluation, a file reproduces its score.
double admissible(const SearchAxis& axis, double value) {
  const double cut =
      axis.whole ? std::round(value) : parse_number(fmt::format("{:.4g}", value)).value_or(value);
  return std::clamp(cut, axis.lowest, axis.highest) + 0.0;  // Adding 0 turns -0 into 0.
}

double to_scale(const SearchAxis& axis, double value) {
  return axis.logarithmic ? std::log(value) : value;
}

/// Remembers every evaluation, and keeps to the budget.
class Trials {
 public:
  Trials(int budget, const std::function<double(const Position&)>& cost,
         const std::function<void(const Optimum&)>& improved)
      : budget_(budget), cost_(cost), improved_(improved) {}

  [[nodiscard]] const Optimum& best() const { return best_; }
  [[nodiscard]] bool spent() const { return best_.evaluations >= budget_; }

  /// A failure counts as a little worse than the worst success: infinity would wreck the model.
  double finite_cost(const Position& position) {
    if (!tried_.contains(position) && !spent()) evaluate(position);
    const auto found = tried_.find(position);
    if (found != tried_.end() && std::isfinite(found->second)) return found->second;
    return std::isfinite(worst_) ? worst_ + 0.1 * std::abs(worst_) : 0;
  }

  bool improves(const Position& position) {
    const double before = best_.cost;
    finite_cost(position);
    return best_.cost < before;
  }

 private:
  void evaluate(const Position& position) {
    const double cost = tried_[position] = cost_(position);
    if (std::isfinite(cost)) worst_ = std::max(worst_, cost);
    const bool first = best_.evaluations++ == 0;
    if (!first && !(cost < best_.cost)) return;
    best_.position = position;
    best_.cost = cost;
    if (improved_ && std::isfinite(cost)) improved_(best_);
  }

  int budget_;
  const std::function<double(const Position&)>& cost_;
  const std::function<void(const Optimum&)>& improved_;
  std::map<Position, double> tried_;
  Optimum best_;
  double worst_ = -HUGE_VAL;
};

/// Walks along each list, or each whole-numbered range, while the cost falls.
void walk(const Search& search, bool lists, Trials& trials) {
  for (std::size_t i = 0; i < search.size(); ++i) {
    const SearchAxis& axis = search[i];
    if (lists ? axis.values.empty() : !axis.whole) continue;
    const double low = lists ? 0 : axis.lowest;
    const double high = lists ? static_cast<double>(axis.values.size()) - 1 : axis.highest;
    for (const int direction : {1, -1}) {
      Position next = trials.best().position;
      do {
        next[i] += direction;
      } while (next[i] >= low && next[i] <= high && trials.improves(next));
    }
  }
}

/// One run of BOBYQA over the ranges. Its variables count first steps away from the start.
class RangeRun {
 public:
  RangeRun(const Search& search, double step_scale, Trials& trials)
      : search_(search), trials_(trials), origin_(trials.best().position) {
    for (std::size_t i = 0; i < search.size(); ++i) {
      const SearchAxis& axis = search[i];
      if (!axis.values.empty()) continue;
      const double here = to_scale(axis, origin_[i]);
      const double below = here - to_scale(axis, axis.lowest);
      const double above = to_scale(axis, axis.highest) - here;
      double step = step_scale * to_scale(axis, axis.step);
      // BOBYQA moves a start that is within a step of a bound, unless it is on it.
      for (const double room : {below, above}) step = std::min(step, room > 0 ? room : step);
      if (axis.whole) step = std::max(step, to_scale(axis, origin_[i] + 1) - here);
      step = std::min(step, 0.499 * (below + above));  // It needs two steps between the bounds.
      axes_.push_back(i);
      steps_.push_back(step);
      lower_.push_back(-below / step);
      upper_.push_back(above / step);
    }
  }

  void run(int budget) {
    if (axes_.empty() || trials_.spent()) return;
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> owner(
        nlopt_create(NLOPT_LN_BOBYQA, static_cast<unsigned>(axes_.size())), nlopt_destroy);
    optimiser_ = owner.get();
    nlopt_set_min_objective(optimiser_, objective, this);
    nlopt_set_lower_bounds(optimiser_, lower_.data());
    nlopt_set_upper_bounds(optimiser_, upper_.data());
    nlopt_set_initial_step1(optimiser_, 1);
    nlopt_set_xtol_abs1(optimiser_, kSettledSteps);
    nlopt_set_maxeval(optimiser_, 10 * budget);  // Repeated points are free, but must end too.
    std::vector<double> x(axes_.size(), 0);
    double least = 0;
    const nlopt_result result = nlopt_optimize(optimiser_, x.data(), &least);
    if (failure_) std::rethrow_exception(failure_);
    if (result == NLOPT_INVALID_ARGS || result == NLOPT_OUT_OF_MEMORY)
      throw Error(
          fmt::format("NLopt could not search these ranges (code {})", static_cast<int>(result)));
  }

 private:
  /// No exception may pass through NLopt's C.
  static double objective(unsigned /*count*/, const double* x, double* /*gradient*/, void* self) {
    auto& run = *static_cast<RangeRun*>(self);
    double cost = 0;
    try {
      cost = run.trials_.finite_cost(run.position_of(x));
    } catch (...) {
      run.failure_ = std::current_exception();
    }
    if (run.failure_ || run.trials_.spent()) nlopt_force_stop(run.optimiser_);
    return cost;
  }

  [[nodiscard]] Position position_of(const double* x) const {
    Position position = origin_;
    for (std::size_t k = 0; k < axes_.size(); ++k) {
      const SearchAxis& axis = search_[axes_[k]];
      const double move = x[k] * steps_[k];
      double& value = position[axes_[k]];
      if (move != 0)
        value = admissible(axis, axis.logarithmic ? value * std::exp(move) : value + move);
    }
    return position;
  }

  const Search& search_;
  Trials& trials_;
  Position origin_;
  std::vector<std::size_t> axes_;
  std::vector<double> steps_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  nlopt_opt optimiser_ = nullptr;
  std::exception_ptr failure_;
};

}  // namespace

Optimum optimise(const Search& search, const Position& start, int budget,
                 const std::function<double(const Position&)>& cost,
                 const std::function<void(const Optimum&)>& improved) {
  Trials trials(budget, cost, improved);
  trials.finite_cost(start);
  double step_scale = 1;
  for (Position before; before != trials.best().position && !trials.spent();) {
    before = trials.best().position;
    walk(search, true, trials);
    RangeRun(search, step_scale, trials).run(budget);
    walk(search, false, trials);
    step_scale *= kRestartStep;
  }
  return trials.best();
}

Settings settings_at(const Search& search, const Position& position) {
  Settings settings;
  for (std::size_t i = 0; i < search.size(); ++i) {
    const Names& values = search[i].values;
    settings[search[i].name] =
        values.empty() ? number_text(position[i]) : values[static_cast<std::size_t>(position[i])];
  }
  return settings;
}

Position start_of(const Search& search, const Settings& given, const Settings& defaults) {
  Position start;
  for (const SearchAxis& axis : search) {
    const auto text_in = [&](const Settings& settings) {
      return settings.contains(axis.name) ? settings.at(axis.name) : "";
    };
    if (const Names& values = axis.values; !values.empty()) {
      const auto found = std::find(values.begin(), values.end(), text_in(given));
      const auto place = found != values.end() ? found - values.begin() : std::ssize(values) / 2;
      start.push_back(static_cast<double>(place));
      continue;
    }
    std::optional<double> value = parse_number(text_in(given));
    if (!value) value = axis.start ? axis.start : parse_number(text_in(defaults));
    // A default of 0 or of infinity is no place from which to take steps.
    if (value && (std::isinf(*value) || (axis.logarithmic && *value <= 0))) value.reset();
    if (!value && !axis.range)
      reject("'{}' has no default to start from; give its 'start', or 'from' and 'to'", axis.name);
    if (!value) {
      const auto [from, to] = *axis.range;
      value = axis.logarithmic ? std::sqrt(from * to) : (from + to) / 2;
    }
    start.push_back(admissible(axis, *value));
  }
  return start;
}

}  // namespace rgif::experiments
