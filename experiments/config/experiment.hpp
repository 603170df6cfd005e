#pragma once

#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/dataset_spec.hpp"
#include "config/method_spec.hpp"
#include "config/tune_spec.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

inline constexpr double kMaxJobs = 100'000;

/// What to compute. How to show it is the `Presentation`.
struct Experiment {
  fs::path file;
  std::string text;  ///< Empty for one that stands inside another file.
  Yaml root;
  std::string name;
  Task task = Task::kUpsample;
  std::vector<DatasetSpec> datasets;
  std::vector<double> factors{1};
  std::vector<MethodSpec> methods;
  TuneSpec tune;

  /// A path given in the config, which is relative to the config.
  [[nodiscard]] fs::path resolve(const std::string& path) const {
    return fs::absolute(file).parent_path() / path;
  }
  [[nodiscard]] const Yaml& yaml() const { return root; }
};

/// Takes a file, or the name of a bundled config such as "quick". Checks all that needs no image.
Experiment load_experiment(const std::string& file_or_name);
/// The same for a map in `file`.
Experiment parse_experiment(const Yaml& root, const fs::path& file);
bool is_bundled_experiment(const std::string& name);

}  // namespace rgif::experiments
