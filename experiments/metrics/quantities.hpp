#pragma once

#include <string>
#include <vector>

#include "catalogue/task.hpp"

namespace rgif::experiments {

/// Anything that a table, a plot or a claim can show about a job.
struct Quantity {
  enum class Better { kLower, kHigher, kNeither };
  /// How several scenes' values become one.
  enum class Pooling { kMean, kGeometricMean, kLeast };

  std::string name;
  std::string title;
  Better better = Better::kLower;
  std::string format = "{:.3f}";
  Pooling pooling = Pooling::kMean;

  [[nodiscard]] std::string text(double value) const;
  /// Of one value or more. `geometric` is for a quantity that has no pooling of its own.
  [[nodiscard]] double pooled(const std::vector<double>& values, bool geometric = false) const;
  /// `value`, with its sign turned so that less is better.
  [[nodiscard]] double cost(double value) const {
    return better == Better::kHigher ? -value : value;
  }
};

const Quantity& quantity(const std::string& name);

/// The task's metrics, and then the costs and diagnostics that any job may have.
Names quantities_of(Task task);

}  // namespace rgif::experiments
