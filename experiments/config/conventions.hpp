#pragma once

#include <optional>
#include <string>
#include <vector>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "metrics/border.hpp"
#include "metrics/frames.hpp"

namespace rgif::experiments {

/// How a dataset's values are read and scored. A manifest states them, and a config may override.
struct Conventions {
  /// Values that mark a hole in truth and input, besides NaN and infinity. Default: 0 in depth.
  std::optional<std::vector<double>> holes;
  Border border;
  std::optional<double> max_depth;  ///< A greater truth is not scored. In the files' values.
  std::string unit;
  double unit_scale = 1;  ///< Takes errors from the files' units to `unit`.
  /// The channel of truth and input that holds the values. "index", for the indices of a palette,
  /// goes for other people's results too.
  std::string channel;
  /// How each truth and input lies on its guide; empty: as their sizes and edges tell.
  std::string align;
  /// These two are not read from the YAML, but follow from the case and the method.
  Frames frames;
  bool temporal = false;

  /// The length that a value of 1 in the files stands for, if `unit` names a length.
  [[nodiscard]] std::optional<double> metres() const;

  /// What a stored result, and a stored score, depend on besides their images. Both are empty for
  /// the defaults, so that such jobs keep their keys.
  [[nodiscard]] std::string result_key() const;
  [[nodiscard]] std::string score_key() const;
};

/// `keys`, and those that `parse_conventions` reads.
Names with_convention_keys(Names keys);

/// `conventions`, with what the map `node` says in their place.
Conventions parse_conventions(const Yaml& node, Conventions conventions);

}  // namespace rgif::experiments
