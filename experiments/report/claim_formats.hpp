#pragma once

#include "report/claims.hpp"

namespace rgif::experiments {

/// A line for each claim.
std::string claims_terminal(const std::vector<Verdict>& verdicts);

/// With `mark_origin`, a verdict from committed scores says so. That tells something only where
/// another experiment was run here; without it, a fresh clone writes the committed page again.
std::string claims_markdown(const std::vector<Verdict>& verdicts, bool mark_origin);

/// A section of the report; empty if there are no verdicts.
std::string claims_html(const std::vector<Verdict>& verdicts);

}  // namespace rgif::experiments
