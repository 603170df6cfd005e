#pragma once

#include "report/claims.hpp"

namespace rgif::experiments {

/// Writes FOLDER/index.html and the pictures beside it. It opens from the disk and loads nothing
/// else. The runs' figures must have been drawn.
void write_html_report(const std::vector<Results>& runs, const std::vector<Verdict>& verdicts,
                       const fs::path& folder);

}  // namespace rgif::experiments
