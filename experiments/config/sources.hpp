#pragma once

#include <string>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/experiment.hpp"
#include "system/folders.hpp"

/// The folders and manifests that a config names.
namespace rgif::experiments {

/// A `folder:`, which must exist.
fs::path parse_folder(const Yaml& node, const Experiment& experiment);

/// A path that `node` gives, which must exist.
fs::path existing_path(const Yaml& node, const std::string& given, const Experiment& experiment);

/// The bundled manifests.
Names manifest_names();

/// A bundled manifest's name, or the absolute path of a manifest file. `others` are further names
/// that the node may hold.
std::string parse_manifest_source(const Yaml& node, const Experiment& experiment,
                                  Names others = {});

}  // namespace rgif::experiments
