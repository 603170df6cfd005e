#pragma once

#include <span>

#include "report/decision.hpp"
#include "report/results.hpp"

/// Reads claims, and selects and pairs the scores that each is about. decision.hpp decides, and
/// claim_wording.hpp words the outcome.
namespace rgif::experiments {

/// One way to test a claim.
struct Rule {
  enum class Reading { kOnly, kAsPublished, kRetuned };

  Reading reading = Reading::kOnly;
  Names experiments;  ///< The rule must hold in each; their scores are never pooled.
  std::string seeds;  ///< One more, for the comparisons that it has.
  std::string metric;
  Selection where;
  std::string subject;
  Names rivals;
  std::optional<double> bound;  ///< In place of rivals.
  Names each;
  std::string over;  ///< The field whose values are the samples. Empty: scenes, or else seeds.
  /// If set, the experiments count as one, in which each dataset has its own scenes and gets its
  /// own interval. Those that this selects decide together, without their tuning scenes.
  std::optional<Selection> pool;
  Criterion criterion;
  std::string note;
};

struct Claim {
  std::string text;
  std::vector<Rule> rules;      ///< One; or as published, and retuned.
  bool readings_agree = false;  ///< Both have the same keys, but for a note.
};

/// docs/paper.md gives the format of a claims file.
std::vector<Claim> parse_claims(const Yaml& file);

/// The subject against one rival or the bound, in one experiment, at one value of `each`.
struct Comparison {
  std::string experiment;
  Names place;  ///< "8x", "noise 5"
  std::string subject;
  std::string rival;    ///< Empty against a bound.
  std::string sampled;  ///< The field whose values are the samples.
  int generated = 0;    ///< How many of the samples are generated scenes.
  Decision decision;
  /// With `pool`, each dataset by itself, in the config's order and with its tuning scenes.
  std::vector<std::pair<std::string, Decision>> sets;
};

struct Judgement {
  Rule rule;
  Finding finding = Finding::kNotMeasured;
  std::vector<Comparison> comparisons;
  Names holds_at;       ///< The values of `each` at which it holds.
  int kept_scores = 0;  ///< Those it rests on that come from a scores.csv, and from the store.
  int stored_scores = 0;
};

struct Verdict {
  std::string claim;
  std::vector<Judgement> judgements;  ///< One for each of the claim's rules.
  bool readings_agree = false;
  std::string plot;  ///< An SVG, once it is drawn.

  /// Where both readings are the same test, the last stands for both.
  [[nodiscard]] std::span<const Judgement> distinct_judgements() const {
    return std::span(judgements).subspan(readings_agree ? 1 : 0);
  }
};

std::vector<Verdict> judge_claims(const std::vector<Claim>& claims,
                                  const std::vector<Results>& runs);

}  // namespace rgif::experiments
