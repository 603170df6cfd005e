#pragma once

#include <cstdint>
#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/python_function.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct Experiment;

/// How one input is made from a truth.
struct Damage {
  std::string kernel = "area";  ///< docs/datasets.md describes each.
  double noise = 0;             ///< Standard deviation, in the truth's units.
  int quality = 0;              ///< JPEG; 0 for none.
  std::uint64_t seed = 0;
  double noise_power = 0;   ///< The deviation is `noise` times this power of the depth.
  bool round = true;        ///< False: floats, whatever the truth's type.
  double noise_length = 0;  ///< The sigma, in samples, of a blur that makes waves of the noise.
  int points = 0;           ///< Only so many samples stay, at random places; 0 keeps all.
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
  bool luma = false;         ///< A truth is first reduced to its luma.
  bool shadows = false;      ///< In the guides that are made for denoising.
  bool matcher = false;      ///< The inputs are a stereo matcher's.
};

struct DatasetSpec : Preparation {
  Yaml node;  ///< For errors that show only once the files are looked at.
  std::string label;
  std::string source;  ///< "synthetic", a manifest's name or path, or empty for the next two.
  fs::path folder;
  std::optional<PythonFunction> python;
  Settings python_settings;
  Names scenes;  ///< Empty: all.
  Names tuning_scenes;
  std::vector<int> crops{0};  ///< Sides of central squares; 0 is the whole.
  std::optional<Degradation> degradation;
  std::vector<double> factors;  ///< Its own, or else the experiment's.
  /// For a folder: by role, a pattern with {names}. Empty: the names are recognised.
  std::map<std::string, std::string> patterns;
  std::map<std::string, fs::path> stacks;  ///< For a folder: by role, a file of all scenes.
  std::vector<fs::path> lists;             ///< The files that name scenes.
  Names without;                           ///< Scenes to leave out.
  bool flat = false;                       ///< Each flat rectangle of the manifest is a case.
  int frames = 1;                          ///< Of a synthetic scene.
};

/// One item of `datasets:`.
DatasetSpec parse_dataset(const Yaml& node, const Experiment& experiment);

/// A `factors:` list, which the task upsample needs and the others must not have.
std::vector<double> parse_factors(const Yaml& node, Task task);

}  // namespace rgif::experiments
