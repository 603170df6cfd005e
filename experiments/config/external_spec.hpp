#pragma once

#include <optional>
#include <string>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/python_function.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct Experiment;

/// Someone else's method: a folder or manifest of results, a program, or a Python function.
struct External {
  fs::path folder;
  std::string manifest;
  std::string pattern;
  Names command;
  std::optional<PythonFunction> python;
  Names depends;  ///< Further files that its results rest on.
  double time_limit = 600;
  std::string input_format;
  std::string output_format;

  /// Whether one of the command's arguments has this placeholder, such as "{output}".
  [[nodiscard]] bool names(const std::string& placeholder) const;
};

/// The keys of an item of `methods:` that say which of these it is.
inline const Names kExternalKinds{"python", "command", "folder", "manifest"};

/// Also checks that the item has no key that its kind cannot use.
External parse_external(const Yaml& node, const Experiment& experiment);

}  // namespace rgif::experiments
