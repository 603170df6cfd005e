#include "runner/optimiser.hpp"

#include <fmt/format.h>
#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <exception>
#include <map>
#include <optional>

#include "catalogue/text/words.hpp"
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
struct Trials {
  int budget = 0;
  std::function<double(const Position&)> cost_at;
  std::function<void(const Optimum&)> improved;
  std::map<Position, double> tried;
  Optimum best;
  double worst = -HUGE_VAL;

  [[nodiscard]] bool spent() const { return best.evaluations >= budget; }

  void evaluate(const Position& position) {
    const double cost = tried[position] = cost_at(position);
    if (std::isfinite(cost)) worst = std::max(worst, cost);
    const bool first = best.evaluations++ == 0;
    if (!first && !(cost < best.cost)) return;
    best = {position, cost, best.evaluations};
    if (improved && std::isfinite(cost)) improved(best);
  }

  /// A failure counts as a little worse than the worst success: infinity would wreck the model.
  double finite_cost(const Position& position) {
    if (!tried.contains(position) && !spent()) evaluate(position);
    const auto found = tried.find(position);
    if (found != tried.end() && std::isfinite(found->second)) return found->second;
    return std::isfinite(worst) ? worst + 0.1 * std::abs(worst) : 0;
  }

  bool improves(const Position& position) {
    const double before = best.cost;
    finite_cost(position);
    return best.cost < before;
  }
};

/// Walks along each list, or each whole-numbered range, while the cost falls.
void walk(const Search& search, bool lists, Trials& trials) {
  for (std::size_t i = 0; i < search.size(); ++i) {
    const SearchAxis& axis = search[i];
    if (lists ? axis.values.empty() : !axis.whole) continue;
    const double low = lists ? 0 : axis.lowest;
    const double high = lists ? static_cast<double>(axis.values.size()) - 1 : axis.highest;
    for (const int direction : {1, -1}) {
      Position next = trials.best.position;
      do {
        next[i] += direction;
      } while (next[i] >= low && next[i] <= high && trials.improves(next));
    }
  }
}

/// One run of BOBYQA over the ranges. Its variables count first steps away from the start.
void search_ranges(const Search& search, double step_scale, Trials& trials) {
  const Position origin = trials.best.position;
  std::vector<std::size_t> axes;
  std::vector<double> steps;
  std::vector<double> lower;
  std::vector<double> upper;
  for (std::size_t i = 0; i < search.size(); ++i) {
    const SearchAxis& axis = search[i];
    if (!axis.values.empty()) continue;
    const double here = to_scale(axis, origin[i]);
    const double below = here - to_scale(axis, axis.lowest);
    const double above = to_scale(axis, axis.highest) - here;
    double step = step_scale * to_scale(axis, axis.step);
    // BOBYQA moves a start that is within a step of a bound, unless it is on it.
    for (const double room : {below, above}) step = std::min(step, room > 0 ? room : step);
    if (axis.whole) step = std::max(step, to_scale(axis, origin[i] + 1) - here);
    step = std::min(step, 0.499 * (below + above));  // It needs two steps between the bounds.
    axes.push_back(i);
    steps.push_back(step);
    lower.push_back(-below / step);
    upper.push_back(above / step);
  }
  if (axes.empty() || trials.spent()) return;

  nlopt_opt optimiser = nlopt_create(NLOPT_LN_BOBYQA, static_cast<unsigned>(axes.size()));
  std::exception_ptr failure;  // No exception may pass through NLopt's C.
  auto objective = [&](const double* x) {
    double cost = 0;
    try {
      Position position = origin;
      for (std::size_t k = 0; k < axes.size(); ++k) {
        const SearchAxis& axis = search[axes[k]];
        const double move = x[k] * steps[k];
        double& value = position[axes[k]];
        if (move != 0)
          value = admissible(axis, axis.logarithmic ? value * std::exp(move) : value + move);
      }
      cost = trials.finite_cost(position);
    } catch (...) {
      failure = std::current_exception();
    }
    if (failure || trials.spent()) nlopt_force_stop(optimiser);
    return cost;
  };
  const auto call = [](unsigned /*count*/, const double* x, double* /*gradient*/, void* data) {
    return (*static_cast<decltype(objective)*>(data))(x);
  };
  nlopt_set_min_objective(optimiser, call, &objective);
  nlopt_set_lower_bounds(optimiser, lower.data());
  nlopt_set_upper_bounds(optimiser, upper.data());
  nlopt_set_initial_step1(optimiser, 1);
  nlopt_set_xtol_abs1(optimiser, kSettledSteps);
  nlopt_set_maxeval(optimiser, 10 * trials.budget);  // Repeated points are free, but must end too.
  std::vector<double> x(axes.size(), 0);
  double least = 0;
  const int result = nlopt_optimize(optimiser, x.data(), &least);
  nlopt_destroy(optimiser);
  if (failure) std::rethrow_exception(failure);
  if (result == NLOPT_INVALID_ARGS || result == NLOPT_OUT_OF_MEMORY)
    throw Error(fmt::format("NLopt could not search these ranges (code {})", result));
}

}  // namespace

Optimum optimise(const Search& search, const Position& start, int budget,
                 const std::function<double(const Position&)>& cost,
                 const std::function<void(const Optimum&)>& improved) {
  Trials trials{budget, cost, improved};
  trials.finite_cost(start);
  double step_scale = 1;
  for (Position before; before != trials.best.position && !trials.spent();) {
    before = trials.best.position;
    walk(search, true, trials);
    search_ranges(search, step_scale, trials);
    walk(search, false, trials);
    step_scale *= kRestartStep;
  }
  return trials.best;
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
