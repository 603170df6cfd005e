#pragma once

#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"

namespace rgif::inline catalogue {

/// A rival's options, from the call's parameters and its memory limit.
template <class RivalOptions>
RivalOptions rival_options(const Call& call) {
  auto options = options_from<RivalOptions>(call.values);
  options.memory_limit = call.controls.memory_limit;
  return options;
}

}  // namespace rgif::inline catalogue
