#pragma once

#include "catalogue/text/words.hpp"
#include "runner/run.hpp"

namespace rgif::tools {

/// Runs the jobs that the figures need and the store lacks, and draws the figures. Each is a file,
/// a number of the paper's or "table-1". "all" stands for the paper's, and adds a page of them.
void make_figures(const Names& figures, experiments::RunOptions options);

}  // namespace rgif::tools
