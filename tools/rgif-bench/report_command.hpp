#pragma once

#include <string>
#include <vector>

#include "io/output_guard.hpp"

namespace rgif::tools {

struct ReportArguments {
  std::vector<std::string> runs;  ///< Folders of runs, or of such folders.
  std::string claims_out;
  std::string claims;  ///< Empty: the bundled rules.
  std::string html;
  bool redraw = true;
  Overwrite overwrite;
};

/// Redraws the runs' tables and figures, judges the claims and writes the HTML report.
void make_report(const ReportArguments& arguments);

}  // namespace rgif::tools
