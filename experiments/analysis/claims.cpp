#include "analysis/claims.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>

#include "analysis/labels.hpp"
#include "analysis/row.hpp"
#include "config/job_fields.hpp"
#include "config/selection.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

Rows rows_of(const std::vector<Results>& runs, const std::string& name, const Selection& where) {
  const auto run = std::ranges::find(runs, name, &Results::name);
  return run == runs.end() ? Rows() : run->select(where);
}

/// The rows of each of a rule's experiments, by its name. A pool takes them as one, in which a
/// method's first row on a case stands.
std::vector<std::pair<std::string, Rows>> evidence_for(const Rule& rule,
                                                       const std::vector<Results>& runs) {
  Names names = rule.experiments;
  if (!rule.seeds.empty() && !contains(names, rule.seeds)) names.push_back(rule.seeds);
  std::vector<std::pair<std::string, Rows>> parts;
  for (const std::string& name : names) parts.emplace_back(name, rows_of(runs, name, rule.where));
  if (!rule.pool) return parts;
  Rows joined;
  std::set<std::pair<Fields, std::string>> seen;
  for (const auto& [name, rows] : parts) {
    if (rows.empty() && name != rule.seeds) return {};
    for (const Row* row : rows) {
      if (seen.emplace(row->case_fields(), row->field("variant")).second) joined.push_back(row);
    }
  }
  return {{fmt::format("{}", fmt::join(names, " + ")), joined}};
}

/// None unless both methods finished every case, since a subset could be a lucky one. A case on
/// which neither has the metric, as a scene without edges, is passed over. In a pool, the two may
/// come from experiments with other cases, and are compared on those that both were given.
std::vector<PairedScore> pair_scores(const Rule& rule, const Rows& subject, const Rows& rival,
                                     const std::string& sampled) {
  std::map<Fields, const Row*> rival_at;
  for (const Row* row : rival) rival_at[row->case_fields()] = row;
  if (!rule.bound && !rule.pool && rival.size() != subject.size()) return {};
  std::vector<PairedScore> pairs;
  for (const Row* own : subject) {
    const Row* other = rule.bound ? own : rival_at[own->case_fields()];
    if (other == nullptr && rule.pool) continue;
    if (other == nullptr || own->status != "ok" || other->status != "ok") return {};
    const bool measured = own->values.contains(rule.metric);
    if (measured != other->values.contains(rule.metric)) return {};
    if (is_time(rule.metric) && own->timed_on() != other->timed_on()) return {};
    const std::string set = rule.pool ? own->field("dataset") + "/" : "";
    if (measured)
      pairs.push_back({set + own->field(sampled), own->values.at(rule.metric),
                       rule.bound.value_or(other->values.at(rule.metric)),
                       own->field("split") != "tuning"});
  }
  return pairs;
}

/// The rows that decide.
Rows pooled(const Rule& rule, const Rows& rows) {
  if (!rule.pool) return rows;
  Rows chosen = select(rows, *rule.pool);
  // The paper's own data is all of its scenes.
  if (rule.reading != Rule::Reading::kOwnData)
    std::erase_if(chosen, [](const Row* row) { return row->field("split") == "tuning"; });
  return chosen;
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
  const bool seeds_alone =
      group_by(subject, {"scene"}).size() == 1 && group_by(subject, {"seed"}).size() > 1;
  comparison.sampled = !rule.over.empty() ? rule.over : seeds_alone ? "seed" : "scene";
  const auto decided = [&](const Rows& own, const Rows& other) {
    return decide(pair_scores(rule, own, other, comparison.sampled), rule.criterion);
  };
  Rows deciding = pooled(rule, subject);
  comparison.decision = decided(deciding, pooled(rule, rival));
  if (const auto sets = group_by(subject, {"dataset"}); rule.pool && sets.size() > 1) {
    for (const auto& [name, own] : sets)
      comparison.sets.emplace_back(name[0],
                                   decided(own, select(rival, Selection("dataset", name))));
  }
  std::erase_if(deciding, [&](const Row* row) {
    return !row->job.synthetic || !row->values.contains(rule.metric);
  });
  comparison.generated =
      static_cast<int>(group_by(deciding, {"dataset", comparison.sampled}).size());
  for (const Rows* side : {&subject, &rival}) {
    for (const Row* row : *side) ++(row->kept ? judgement.kept_scores : judgement.stored_scores);
    comparison.marks |= marks_of(*side);
  }
  judgement.marks |= comparison.marks;
  judgement.comparisons.push_back(comparison);
  return comparison.decision.finding;
}

Judgement judge(const Rule& rule, const std::vector<Results>& runs) {
  if (rule.by_eye) return {rule, Finding::kJudgedByEye};
  Judgement judgement{rule};
  std::map<Names, std::vector<Finding>> findings;  // By place.
  bool complete = true;
  for (const auto& [experiment, evidence] : evidence_for(rule, runs)) {
    const bool required = experiment != rule.seeds || contains(rule.experiments, experiment);
    const auto groups = group_by(evidence, rule.each);
    complete = complete && !(required && groups.empty());
    for (const auto& [values, rows] : groups) {
      Comparison comparison{experiment};
      for (std::size_t i = 0; i < values.size(); ++i)
        comparison.place.push_back(value_label(rule.each[i], values[i]));
      for (const std::string& rival : rule.bound ? Names{""} : rule.rivals) {
        const Finding finding = compare_with(rival, rows, comparison, judgement);
        if (required || finding != Finding::kNotMeasured) {
          findings[comparison.place].push_back(finding);
        } else {
          judgement.comparisons.pop_back();
        }
      }
    }
  }
  std::vector<Finding> by_place;
  for (auto& [place, found] : findings) {
    if (!complete) found.push_back(Finding::kNotMeasured);
    by_place.push_back(all_of_these(found));
  }
  for (const Comparison& comparison : judgement.comparisons) {
    const std::string place = fmt::format("{}", fmt::join(comparison.place, " with "));
    if (all_of_these(findings[comparison.place]) == Finding::kHolds &&
        !contains(judgement.holds_at, place))
      judgement.holds_at.push_back(place);
  }
  judgement.finding = at_each_of_these(by_place);
  return judgement;
}

}  // namespace

const Judgement* Verdict::judgement_for(Rule::Reading reading) const {
  const auto found = std::ranges::find_if(judgements, [&](const Judgement& judgement) {
    return judgement.rule.reading == reading || judgement.rule.reading == Rule::Reading::kOnly;
  });
  return found == judgements.end() ? nullptr : &*found;
}

std::vector<Judgement> Verdict::distinct_judgements() const {
  std::vector<Judgement> distinct = judgements;
  std::erase_if(distinct, [&](const Judgement& judgement) {
    return readings_agree && judgement.rule.reading == Rule::Reading::kAsPublished;
  });
  return distinct;
}

std::vector<Verdict> judge_claims(const std::vector<Claim>& claims,
                                  const std::vector<Results>& runs) {
  std::vector<Verdict> verdicts;
  for (const Claim& claim : claims) {
    Verdict& verdict = verdicts.emplace_back(
        Verdict{claim.text, {}, claim.readings_agree, claim.section, claim.own_finding});
    for (const Rule& rule : claim.rules) verdict.judgements.push_back(judge(rule, runs));
  }
  return verdicts;
}

}  // namespace rgif::experiments
