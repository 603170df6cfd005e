#pragma once

#include "catalogue/apply.hpp"

namespace rgif::tools {

/// Adds a note if the paper's method, which is made for heavy noise, was given clean or sparse
/// depth.
void advise_on_method(const experiments::Method& method, experiments::Task task,
                      experiments::Outcome& outcome);

}  // namespace rgif::tools
