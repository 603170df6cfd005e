#pragma once

#include "analysis/results.hpp"
#include "report/run_folder.hpp"

/// What both `run` and `report` tell on standard error.
namespace rgif::tools {

/// Warns of saved scores that are left out.
void warn_of_other_scores(const experiments::Results& results);

void tell_what_was_not_redrawn(const experiments::FigureNews& news);

}  // namespace rgif::tools
