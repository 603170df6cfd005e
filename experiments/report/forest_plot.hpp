#pragma once

#include <string>

#include "analysis/claims.hpp"

namespace rgif::experiments {

/// An SVG with a panel for each of the claim's judgements, and in it a row for each comparison: the
/// interval that decides, under those of the single sets. Empty if nothing was measured.
std::string forest_plot(const Verdict& verdict);

}  // namespace rgif::experiments
