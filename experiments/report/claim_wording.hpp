#pragma once

#include "report/claims.hpp"

/// The sentences of a verdict, as plain text, and the pages and plots that are made of them.
namespace rgif::experiments {

/// "holds", "no real difference", "not measured" and so on.
std::string finding_text(Finding finding);
/// "As published", "Retuned" or "Verdict"
std::string reading_text(Rule::Reading reading);
/// The same, or "Either way" where both readings are one test.
std::string heading_text(const Verdict& verdict, const Judgement& judgement);

std::string rule_text(const Rule& rule);
/// "41 scenes", "24 generated scenes", or "54 scenes, 24 of them generated".
std::string evidence_text(const Judgement& judgement);
/// One sentence with the size of the effect. Others may follow: where the claim holds if it holds
/// in part, which sets point the other way, and the rule's note.
std::string effect_text(const Judgement& judgement);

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

/// An SVG with a panel for each of the claim's judgements, and in it a row for each comparison: the
/// interval that decides, under those of the single sets. Empty if nothing was measured.
std::string forest_plot(const Verdict& verdict);

}  // namespace rgif::experiments
