#pragma once

#include <compare>
#include <string>

#include "catalogue/text/yaml.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct Experiment;

/// A function of the user's, which is a method or a dataset. All paths are absolute.
struct PythonFunction {
  fs::path file;
  std::string name;
  fs::path interpreter;
  fs::path folder;  ///< The config's, in which it runs.

  /// "mine.py:upsample"
  [[nodiscard]] std::string title() const { return file.filename().string() + ":" + name; }
  // NOLINTNEXTLINE(modernize-use-nullptr): it objects to the compiler's own comparison with 0.
  auto operator<=>(const PythonFunction&) const = default;
};

/// The keys `python` and `interpreter` of a map.
PythonFunction parse_python_function(const Yaml& node, const Experiment& experiment);

}  // namespace rgif::experiments
