#pragma once

#include "config/experiment.hpp"
#include "rgif/error.hpp"

/// The parsers of the parts of a config, and what they share.
namespace rgif::experiments {

/// Gives an error from the catalogue the node's file and line.
template <class Work>
decltype(auto) located(const Yaml& node, const Work& work) {
  try {
    return work();
  } catch (const InputError& error) {
    node.fail(error.what());
  }
}

/// One item of `methods:`.
MethodSpec parse_method(const Yaml& node, const Experiment& experiment);

/// One item of `datasets:`.
DatasetSpec parse_dataset(const Yaml& node, const Experiment& experiment);

TuneSpec parse_tune(const Yaml& node, Task task, const Names& dataset_labels);

/// A `factors:` list, which the task upsample needs and the others must not have.
std::vector<double> parse_factors(const Yaml& node, Task task);

/// A `folder:`, which must exist.
fs::path parse_folder(const Yaml& node, const Experiment& experiment);

/// The bundled manifests.
Names manifest_names();

/// A bundled manifest's name, or the absolute path of a manifest file. `others` are further names
/// that the node may hold.
std::string parse_manifest_source(const Yaml& node, const Experiment& experiment,
                                  Names others = {});

}  // namespace rgif::experiments
