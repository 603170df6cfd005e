#pragma once

#include "config/presentation.hpp"

namespace rgif::experiments {

/// Rejects a field, value or method that none of the jobs has.
void check_presentation(const Presentation& presentation, const Yaml& root,
                        const std::vector<Fields>& jobs);

}  // namespace rgif::experiments
