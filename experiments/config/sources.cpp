#include "config/sources.hpp"

#include <fmt/format.h>

#include "catalogue/text/bundled.hpp"

namespace rgif::experiments {

Names manifest_names() {
  Names names;
  for (const auto& file : bundled_files()) {
    if (file.first.starts_with("datasets/")) names.push_back(fs::path(file.first).stem());
  }
  return names;
}

fs::path parse_folder(const Yaml& node, const Experiment& experiment) {
  fs::path folder = experiment.resolve(node.text());
  if (!fs::is_directory(folder))
    node.fail(
        fmt::format("there is no folder {}; paths are relative to the config", folder.string()));
  return folder;
}

fs::path existing_path(const Yaml& node, const std::string& given, const Experiment& experiment) {
  fs::path path = experiment.resolve(given);
  if (!fs::exists(path))
    node.fail(fmt::format("there is no file {}; paths are relative to the config", path.string()));
  return path;
}

std::string parse_manifest_source(const Yaml& node, const Experiment& experiment, Names others) {
  if (node.text().ends_with(".yaml") || node.text().ends_with(".yml")) {
    const fs::path path = experiment.resolve(node.text());
    if (!fs::exists(path))
      node.fail(
          fmt::format("there is no manifest {}; paths are relative to the config", path.string()));
    return path;
  }
  for (const std::string& name : manifest_names()) others.push_back(name);
  return node.choice(others);
}

}  // namespace rgif::experiments
