#pragma once

#include <string>

#include "analysis/claim_rules.hpp"
#include "analysis/claims.hpp"
#include "analysis/decision.hpp"

/// The sentences of a verdict, as plain text.
namespace rgif::experiments {

/// "holds", "no real difference", "not measured" and so on.
std::string finding_text(Finding finding);
/// "As published", "Retuned" or "Verdict"
std::string reading_text(Rule::Reading reading, bool beside_own_data);
/// The claim, and the section that makes it.
std::string claim_text(const Verdict& verdict);
/// The same, or "Either way" where both readings are one test.
std::string heading_text(const Verdict& verdict, const Judgement& judgement);

std::string rule_text(const Rule& rule);
/// "41 scenes", "24 generated scenes", or "54 scenes, 24 of them generated".
std::string evidence_text(const Judgement& judgement);
/// One sentence with the size of the effect. Others may follow: where the claim holds if it holds
/// in part, which sets point the other way, and the rule's note.
std::string effect_text(const Judgement& judgement);

}  // namespace rgif::experiments
