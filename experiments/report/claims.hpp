#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

struct Verdict {
  std::string claim;
  std::string rule;
  std::string outcome;  ///< "holds", "holds in part", "does not hold" or "not measured"
  Names evidence;       ///< A sentence for each comparison.
};

/// Judges each claim of a claims file by its rule; docs/experiments.md gives the format.
std::vector<Verdict> judge_claims(const Yaml& file, const std::vector<Results>& runs);

std::string claims_markdown(const std::vector<Verdict>& verdicts);

}  // namespace rgif::experiments
