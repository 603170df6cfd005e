#pragma once

#include <functional>
#include <vector>

#include "catalogue/parameters.hpp"
#include "config/method_spec.hpp"

namespace rgif::experiments {

/// For each axis of a search, a number or, for a list, a place in it.
using Position = std::vector<double>;

struct Optimum {
  Position position;
  double cost = 0;
  int evaluations = 0;
};

/// Minimises `cost`, which is infinite where it fails, in at most `budget` calls, none repeated.
/// NLopt's BOBYQA (Powell 2009) moves all ranges at once; it is bound by each axis's `lowest` and
/// `highest`, not by its `range`. Lists, and whole numbers at the end, are walked while the cost
/// falls. That repeats, with shorter first steps, until it gains nothing. Nothing is random.
/// `improved` sees each new best point.
Optimum optimise(const Search& search, const Position& start, int budget,
                 const std::function<double(const Position&)>& cost,
                 const std::function<void(const Optimum&)>& improved = {});

/// The parameters' values at a position.
Settings settings_at(const Search& search, const Position& position);

/// Where a search starts: at the value in `given`, else the axis's `start`, else, for a range, the
/// value in `defaults`, else in the middle. Throws `InputError` if an axis has none of these.
Position start_of(const Search& search, const Settings& given, const Settings& defaults);

}  // namespace rgif::experiments
