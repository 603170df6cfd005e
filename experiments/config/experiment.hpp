#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>

#include "catalogue/method.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/tuned.hpp"
#include "config/conventions.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

inline constexpr double kMaxJobs = 100'000;

/// One parameter under `search:`. It takes values from a list or, if that is empty, any number.
struct SearchAxis {
  std::string name;
  Names values;

  bool logarithmic = false;
  bool whole = false;
  /// Where the best value is expected. It may lie outside, but never outside `lowest..highest`.
  std::optional<std::pair<double, double>> range;
  double lowest = 0;
  double highest = 0;
  std::optional<double> start;
  double step = 0;  ///< The first one: an amount or, if `logarithmic`, a factor.
};
using Search = std::vector<SearchAxis>;

/// How one dataset counts in the cost of a search.
struct TunedDataset {
  Names metrics;
  double weight = 1;
  Settings settings;  ///< For the method, on this dataset alone.
};

/// What a config says to `rgif-bench tune`.
struct TuneSpec {
  Names per;  ///< "factor", "noise"
  int evaluations = 30;
  bool geometric = false;
  /// The start stays unless the search beats it by this much, in the metric's units and in percent.
  double by = 0;
  double by_percent = 0;
  std::map<std::string, TunedDataset> datasets;  ///< By label; every dataset has an entry.
  /// By metric, the bounds within which its mean must stay.
  std::map<std::string, std::pair<double, double>> keep;
};

/// How one input is made from a truth.
struct Damage {
  std::string kernel = "area";  ///< docs/datasets.md describes each.
  double noise = 0;             ///< Standard deviation, in the truth's units.
  int quality = 0;              ///< JPEG; 0 for none.
  std::uint64_t seed = 0;
  double noise_power = 0;   ///< The deviation is `noise` times this power of the depth.
  bool round = true;        ///< False: floats, whatever the truth's type.
  double noise_length = 0;  ///< The sigma, in samples, of a blur that makes waves of the noise.
};

/// Each list multiplies the cases, and gives each its own value in `damage`.
struct Degradation {
  Damage damage;
  std::vector<double> noises{0};
  std::vector<int> qualities{0};
  std::vector<int> seeds{1};
};

/// What is made of each scene of a dataset.
struct Preparation {
  cv::Size size{320, 256};   ///< Of a generated scene.
  int shrink = 1;            ///< Truth and guide are first made this many times smaller.
  bool standardise = false;  ///< A raw truth is first made like a benchmark's.
  bool photographs = false;  ///< The guides are the truths of a task on pictures.
  bool shadows = false;      ///< In the guides that are made for denoising.
  bool matcher = false;      ///< The inputs are a stereo matcher's.
};

struct DatasetSpec : Preparation {
  Yaml node;  ///< For errors that show only once the files are looked at.
  std::string label;
  std::string source;  ///< "synthetic", a manifest's name or path, or empty for a folder.
  fs::path folder;
  Names scenes;  ///< Empty: all.
  Names tuning_scenes;
  std::vector<int> crops{0};  ///< Sides of central squares; 0 is the whole.
  std::optional<Degradation> degradation;
  std::vector<double> factors;  ///< Its own, or else the experiment's.
  /// For a folder: by role, a pattern with {scene}. Empty: the names are recognised.
  std::map<std::string, std::string> patterns;
  Names without;      ///< Scenes to leave out.
  bool flat = false;  ///< Each flat rectangle of the manifest is a case.
  int frames = 1;     ///< Of a synthetic scene.
};

/// Someone else's method: a folder or manifest of results, or a program.
struct External {
  fs::path folder;
  std::string manifest;
  std::string pattern;
  Names command;
  double time_limit = 600;
  std::string input_format;
  std::string output_format;
};

using ParameterGrid = std::vector<std::pair<std::string, Names>>;

struct MethodSpec {
  std::string label;
  const Method* method = nullptr;  ///< Null for an external one.
  External external;
  Settings settings;
  ParameterGrid grid;
  std::string tuning_name;  ///< The file in configs/methods that `tune` writes.
  Tuning tuning;            ///< From `tuned:`.
  Search search;
  Tuning search_start;  ///< From `start:`.
  Names record;
  bool temporal = false;  ///< Runs with `DepthOptions::temporal`.
};

/// What to compute. How to show it is the `Presentation`.
struct Experiment {
  fs::path file;
  std::string text;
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
  /// Bundled, or for a file on the disk.
  [[nodiscard]] Yaml yaml() const { return Yaml::parse(text, file.string()); }
};

/// Takes a file, or the name of a bundled config such as "quick". Checks all that needs no image.
Experiment load_experiment(const std::string& file_or_name);
bool is_bundled_experiment(const std::string& name);

/// Every combination of a grid's values; one empty combination for an empty grid.
std::vector<Settings> combinations(const ParameterGrid& grid);
/// How many there would be, which may be more than an integer holds.
double count_combinations(const ParameterGrid& grid);

}  // namespace rgif::experiments
