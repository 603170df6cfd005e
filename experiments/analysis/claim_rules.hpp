#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/decision.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/selection.hpp"

namespace rgif::experiments {

/// One way to test a claim.
struct Rule {
  enum class Reading { kOnly, kOwnData, kAsPublished, kRetuned };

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
  bool by_eye = false;  ///< Nothing can be measured, and the note says where to look.
};

struct Claim {
  std::string text;
  std::vector<Rule> rules;      ///< One, or one for each of its readings, in their order.
  bool readings_agree = false;  ///< As published and retuned have the same keys, but for a note.
  std::string section;          ///< Where the paper makes it.
  bool own_finding = false;     ///< The paper never makes it.
};

/// docs/paper.md gives the format of a claims file.
std::vector<Claim> parse_claims(const Yaml& file);

}  // namespace rgif::experiments
