#pragma once

#include "report/claims.hpp"

/// The sentences of a verdict, as plain text.
namespace rgif::experiments {

/// "holds", "holds in part", "inconclusive", "does not hold" or "not measured"
std::string finding_text(Finding finding);
/// "As published", "Retuned" or "Verdict"
std::string reading_text(Rule::Reading reading);
/// "committed", "partly committed", or empty if every score is from a run here.
std::string origin_text(const Judgement& judgement);

std::string rule_text(const Rule& rule);
std::string comparison_text(const Comparison& comparison, const Rule& rule);

}  // namespace rgif::experiments
