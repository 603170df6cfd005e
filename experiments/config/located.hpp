#pragma once

#include "catalogue/text/yaml.hpp"
#include "rgif/error.hpp"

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

}  // namespace rgif::experiments
