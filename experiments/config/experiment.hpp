#pragma once

#include <opencv2/core.hpp>

#include "catalogue/method.hpp"
#include "catalogue/tuned.hpp"
#include "config/conventions.hpp"
#include "config/search_spec.hpp"
#include "system/folders.hpp"
#include "text/yaml.hpp"

namespace rgif::experiments {

inline constexpr double kMaxJobs = 100'000;

/// How inputs are made from a truth. Each list multiplies the cases.
struct Degradation {
  std::string kernel = "area";
  std::vector<double> noises{0};
  std::vector<int> qualities{0};  ///< JPEG; 0 for none.
  std::vector<int> seeds{1};
  double noise_power = 0;   ///< The noise grows with this power of the depth.
  bool round = true;        ///< Inputs keep the truth's type; otherwise they are floats.
  double noise_length = 0;  ///< The noise is smooth over about this many samples.
};

struct DatasetSpec {
  Yaml node;  ///< For errors that show only once the files are looked at.
  std::string label;
  std::string source;  ///< "synthetic", a manifest's name or path, or empty for a folder.
  fs::path folder;
  Names scenes;  ///< Empty: all.
  Names tuning_scenes;
  cv::Size size{320, 256};    ///< Of synthetic scenes.
  std::vector<int> crops{0};  ///< Sides of central squares; 0 is the whole.
  std::optional<Degradation> degradation;
  std::vector<double> factors;  ///< Its own, or else the experiment's.
  int shrink = 1;               ///< Truth and guide are first made this many times smaller.
  /// For a folder: by role, a pattern with {scene}. Empty: the names are recognised.
  std::map<std::string, std::string> patterns;
  Names without;             ///< Scenes to leave out.
  bool standardise = false;  ///< A raw truth is first made like a benchmark's.
  bool photographs = false;  ///< The guides are the truths of a task on pictures.
  bool shadows = false;      ///< In the guides that are made for denoising.
  bool matcher = false;      ///< The inputs are a stereo matcher's.
  bool flat = false;         ///< Each flat rectangle of the manifest is a case.
  int frames = 1;            ///< Of a synthetic scene.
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

/// Every combination of a grid's values; one empty combination for an empty grid.
std::vector<Settings> combinations(const ParameterGrid& grid);

}  // namespace rgif::experiments
