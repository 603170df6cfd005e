#pragma once

#include "config/experiment.hpp"

namespace rgif::experiments {

/// One item of `datasets:`.
DatasetSpec parse_dataset(const Yaml& node, const Experiment& experiment);

/// A bundled manifest's name, or the absolute path of a manifest file. `others` are further names
/// that the node may hold.
std::string parse_manifest_source(const Yaml& node, const Experiment& experiment,
                                  Names others = {});

}  // namespace rgif::experiments
