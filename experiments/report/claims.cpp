#include "report/claims.hpp"

namespace rgif::experiments {
namespace {

Rows rows_of(const std::vector<Results>& runs, const std::string& name, const Selection& where) {
  const auto run = std::find_if(runs.begin(), runs.end(),
                                [&](const Results& results) { return results.name == name; });
  return run == runs.end() ? Rows() : run->select(where);
}

/// None unless both methods finished every case, since a subset could be a lucky one. A case on
/// which neither has the metric, as a scene without edges, is passed over.
std::vector<PairedScore> pair_scores(const Rule& rule, const Rows& subject, const Rows& rival,
                                     const std::string& sampled) {
  std::map<Fields, const Row*> rival_at;
  for (const Row* row : rival) rival_at[row->case_fields()] = row;
  if (!rule.bound && rival.size() != subject.size()) return {};
  std::vector<PairedScore> pairs;
  for (const Row* own : subject) {
    const Row* other = rule.bound ? own : rival_at[own->case_fields()];
    if (other == nullptr || own->status != "ok" || other->status != "ok") return {};
    const bool measured = own->values.contains(rule.metric);
    if (measured != other->values.contains(rule.metric)) return {};
    if (is_time(rule.metric) && own->timed_on() != other->timed_on()) return {};
    if (measured)
      pairs.push_back({own->field(sampled), own->values.at(rule.metric),
                       rule.bound.value_or(other->values.at(rule.metric)),
                       own->field("split") == "untuned"});
  }
  return pairs;
}

/// Adds one comparison, of the rows at one value of `each`. `rival_name` is empty against a bound.
Finding compare_with(const std::string& rival_name, const Rows& rows, Comparison comparison,
                     Judgement& judgement) {
  const Rule& rule = judgement.rule;
  // A bound is on every point of a label's grid; a comparison names one point.
  const std::string field = rule.bound ? "method" : "variant";
  const Rows subject = select(rows, Selection(field, {rule.subject}));
  const Rows rival = rule.bound ? Rows() : select(rows, Selection(field, {rival_name}));
  comparison.subject = subject.empty() ? rule.subject : subject[0]->shown(field);
  comparison.rival = rival.empty() ? rival_name : rival[0]->shown(field);
  comparison.seeds = static_cast<int>(group_by(subject, {"seed"}).size());
  const bool seeds_alone = group_by(subject, {"scene"}).size() == 1 && comparison.seeds > 1;
  comparison.sampled = !rule.over.empty() ? rule.over : seeds_alone ? "seed" : "scene";
  comparison.decision =
      decide(pair_scores(rule, subject, rival, comparison.sampled), rule.criterion);
  for (const Rows* side : {&subject, &rival}) {
    for (const Row* row : *side) ++(row->kept ? judgement.kept_scores : judgement.stored_scores);
  }
  judgement.comparisons.push_back(comparison);
  return comparison.decision.finding;
}

Judgement judge(const Rule& rule, const std::vector<Results>& runs) {
  Judgement judgement{rule};
  Names experiments = rule.experiments;
  if (!rule.seeds.empty() && !contains(experiments, rule.seeds)) experiments.push_back(rule.seeds);
  std::map<Names, std::vector<Finding>> findings;  // By the values of `each`.
  bool complete = true;
  for (const std::string& experiment : experiments) {
    const bool required = contains(rule.experiments, experiment);
    const auto groups = group_by(rows_of(runs, experiment, rule.where), rule.each);
    complete = complete && !(required && groups.empty());
    for (const auto& [values, rows] : groups) {
      Comparison comparison{experiment};
      for (std::size_t i = 0; i < values.size(); ++i)
        comparison.place.push_back(value_label(rule.each[i], values[i]));
      for (const std::string& rival : rule.bound ? Names{""} : rule.rivals) {
        const Finding finding = compare_with(rival, rows, comparison, judgement);
        if (required || finding != Finding::kNotMeasured) {
          findings[values].push_back(finding);
        } else {
          judgement.comparisons.pop_back();
        }
      }
    }
  }
  std::vector<Finding> by_place;
  for (auto& [values, found] : findings) {
    if (!complete) found.push_back(Finding::kNotMeasured);
    by_place.push_back(all_of_these(found));
  }
  judgement.finding = at_each_of_these(by_place);
  return judgement;
}

}  // namespace

std::vector<Verdict> judge_claims(const std::vector<Claim>& claims,
                                  const std::vector<Results>& runs) {
  std::vector<Verdict> verdicts;
  for (const Claim& claim : claims) {
    Verdict& verdict = verdicts.emplace_back(Verdict{claim.text});
    for (const Rule& rule : claim.rules) verdict.judgements.push_back(judge(rule, runs));
  }
  return verdicts;
}

}  // namespace rgif::experiments
