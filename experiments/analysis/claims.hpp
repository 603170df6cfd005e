#pragma once

#include <string>
#include <utility>
#include <vector>

#include "analysis/claim_rules.hpp"
#include "analysis/decision.hpp"
#include "analysis/marks.hpp"
#include "analysis/results.hpp"
#include "catalogue/text/words.hpp"

/// Selects and pairs the scores that each claim is about. decision.hpp decides, and
/// claim_wording.hpp words the outcome.
namespace rgif::experiments {

/// The subject against one rival or the bound, in one experiment, at one value of `each`.
struct Comparison {
  std::string experiment;
  Names place;  ///< "8x", "noise 5"
  std::string subject;
  std::string rival;    ///< Empty against a bound.
  std::string sampled;  ///< The field whose values are the samples.
  int generated = 0;    ///< How many of the samples are generated scenes.
  Decision decision;
  Marks marks;  ///< Of both methods' rows.
  /// With `pool`, each dataset by itself, in the config's order and with its tuning scenes.
  std::vector<std::pair<std::string, Decision>> sets;
};

struct Judgement {
  Rule rule;
  Finding finding = Finding::kNotMeasured;
  std::vector<Comparison> comparisons;
  Names holds_at;       ///< The values of `each` at which it holds.
  int kept_scores = 0;  ///< Those it rests on that come from saved rows, and from the store.
  int stored_scores = 0;
  Marks marks;
};

struct Verdict {
  std::string claim;
  std::vector<Judgement> judgements;  ///< One for each of the claim's rules.
  bool readings_agree = false;
  std::string section;
  bool own_finding = false;
  std::string plot;  ///< An SVG, once it is drawn.

  /// Null if the claim has no such reading. One with a single rule has that for any.
  [[nodiscard]] const Judgement* judgement_for(Rule::Reading reading) const;
  /// Where as published and retuned are the same test, the last stands for both.
  [[nodiscard]] std::vector<Judgement> distinct_judgements() const;
};

std::vector<Verdict> judge_claims(const std::vector<Claim>& claims,
                                  const std::vector<Results>& runs);

}  // namespace rgif::experiments
