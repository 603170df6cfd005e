#pragma once

#include <string>
#include <vector>

#include "analysis/claims.hpp"

namespace rgif::experiments {

/// A line for each claim.
std::string claims_terminal(const std::vector<Verdict>& verdicts);

/// With `mark_origin`, a verdict from committed scores says so. That tells something only where
/// another experiment was run here; without it, a fresh clone writes the committed page again.
/// It links to NAME-comparisons.csv, and to the plots NAME-plots/1.svg and so on.
std::string claims_markdown(const std::vector<Verdict>& verdicts, const std::string& title,
                            const std::string& name, bool mark_origin);

/// A line for each comparison, and for each set within it.
std::string comparisons_csv(const std::vector<Verdict>& verdicts);

/// A section of the report; empty if there are no verdicts. Its plots are images/claim-1.svg
/// and so on.
std::string claims_html(const std::vector<Verdict>& verdicts);

}  // namespace rgif::experiments
