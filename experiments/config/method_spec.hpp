#pragma once

#include "config/experiment.hpp"

namespace rgif::experiments {

/// One item of `methods:`.
MethodSpec parse_method(const Yaml& node, const Experiment& experiment);

}  // namespace rgif::experiments
