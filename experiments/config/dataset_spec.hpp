#pragma once

#include "config/experiment.hpp"

namespace rgif::experiments {

/// One item of `datasets:`.
DatasetSpec parse_dataset(const Yaml& node, const Experiment& experiment);

/// A `factors:` list, which the task upsample needs and the others must not have.
std::vector<double> parse_factors(const Yaml& node, Task task);

/// The bundled manifests.
Names manifest_names();

/// A bundled manifest's name, or the absolute path of a manifest file. `others` are further names
/// that the node may hold.
std::string parse_manifest_source(const Yaml& node, const Experiment& experiment,
                                  Names others = {});

}  // namespace rgif::experiments
