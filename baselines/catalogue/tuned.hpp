#pragma once

#include <tuple>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "core/prepare/input_class.hpp"

/// The files in configs/methods, which `rgif-bench tune` writes.
namespace rgif {
inline namespace catalogue {

class Yaml;

struct TunedEntry {
  Task task = Task::kUpsample;
  std::optional<double> factor;
  std::optional<double> noise;
  Settings settings;
  std::string origin;  ///< Who or what chose the values; may be empty.

  /// What tells it from the other entries of one name.
  using Key = std::tuple<Task, InputClass, std::optional<double>, std::optional<double>>;
  [[nodiscard]] Key key() const;
  /// Whether it sets `tuned_for`, and so is for that class of input alone.
  [[nodiscard]] bool is_for_one_class() const;
  [[nodiscard]] bool suits(InputClass kind) const;
};
using Tuning = std::vector<TunedEntry>;

Tuning parse_tuning(const Yaml& file);
std::string tuning_text(const Tuning& tuning);

/// The file of a whole search: a map from each name under `tuned:` to its entries.
using NamedTunings = std::map<std::string, Tuning>;
NamedTunings parse_tunings(const Yaml& file);
std::string tunings_text(const NamedTunings& tunings);

/// The entries of this name in all bundled files; empty if there are none.
const Tuning& bundled_tuning(const std::string& name);

/// The entries that suit this class of input.
Tuning entries_for(InputClass kind, Tuning tuning);

/// The settings for this task with the nearest factor and, among those, the nearest noise.
Settings nearest_tuned(const Tuning& tuning, Task task, double factor, double noise);

}  // namespace catalogue
}  // namespace rgif
