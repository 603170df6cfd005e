#include "report/claim_wording.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <cstddef>
#include <map>
#include <utility>

#include "catalogue/text/words.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

/// "a, b and c"
std::string in_words(const Names& items) {
  if (items.size() < 2) return items.empty() ? "" : items[0];
  return fmt::format("{} and {}", fmt::join(items.begin(), items.end() - 1, ", "), items.back());
}

/// A metric's title as a sentence has it, and what follows its amounts: "halo overshoot" and "%".
std::pair<std::string, std::string> name_and_unit(const Rule& rule) {
  std::string name = quantity(rule.metric).words;
  if (std::islower(name[1]) != 0) name[0] = static_cast<char>(std::tolower(name[0]));
  const std::string& unit = quantity(rule.metric).unit;
  if (unit.empty()) return {name, ""};
  return {name, unit != "%" ? " " + unit : rule.bound ? unit : " points"};
}

/// "4% lower", "2% to 6% lower" or "from 1% higher to 4% lower"; against a bound, "0.2 to 0.5".
std::string gains_text(Interval gains, const Rule& rule) {
  const auto size = [&](double gain) {
    if (rule.criterion.relative)
      return fmt::format("{:.{}f}%", std::abs(gain), std::abs(gain) < 9.95 ? 1 : 0);
    return quantity(rule.metric).text(rule.bound ? *rule.bound - gain : std::abs(gain)) +
           name_and_unit(rule).second;
  };
  const auto side = [&](double gain) -> std::string {
    return rule.bound ? "" : (gain > 0) == rule.criterion.higher_is_better ? " higher" : " lower";
  };
  auto [first, last] = gains;
  if (side(first) != side(last))
    return fmt::format("from {}{} to {}{}", size(first), side(first), size(last), side(last));
  if (rule.bound || last <= 0) std::swap(first, last);
  return (size(first) == size(last) ? "" : size(first) + " to ") + size(last) + side(last);
}

/// For each rival, the span of its comparisons' gains.
Names rival_effects(const Judgement& judgement) {
  Names rivals;
  std::map<std::string, Interval> spans;
  for (const Comparison& comparison : judgement.comparisons) {
    const double gain = comparison.decision.gain;
    if (comparison.decision.samples == 0) continue;
    const auto [span, added] = spans.emplace(comparison.rival, Interval{gain, gain});
    if (added) rivals.push_back(comparison.rival);
    span->second = {std::min(span->second.low, gain), std::max(span->second.high, gain)};
  }
  Names effects;
  effects.reserve(rivals.size());
  for (const std::string& rival : rivals)
    effects.push_back(gains_text(spans[rival], judgement.rule) +
                      (rival.empty() ? "" : " than that of \"" + rival + "\""));
  return effects;
}

/// For each rival, "20 of 24 cases".
Names cases_won(const Judgement& judgement) {
  Names rivals;
  std::map<std::string, std::pair<int, int>> counts;
  for (const Comparison& comparison : judgement.comparisons) {
    if (!contains(rivals, comparison.rival)) rivals.push_back(comparison.rival);
    counts[comparison.rival].first += comparison.decision.won;
    counts[comparison.rival].second += comparison.decision.samples;
  }
  Names texts;
  for (const std::string& rival : rivals)
    texts.push_back(fmt::format("{} of {}", counts[rival].first, counts[rival].second));
  texts.back() += " cases";
  return texts;
}

/// By set, in how many comparisons its mean is on the other side of the threshold from the pooled
/// mean, and its interval clear of that.
std::map<std::string, int> dissenting_sets(const Judgement& judgement) {
  const double margin = judgement.rule.criterion.margin;
  std::map<std::string, int> sets;
  for (const Comparison& comparison : judgement.comparisons) {
    const double pooled = comparison.decision.gain;
    for (const auto& [set, own] : comparison.sets) {
      const bool apart = own.interval && (pooled < own.range().low || pooled > own.range().high);
      if (apart && (own.gain > margin) != (pooled > margin)) ++sets[set];
    }
  }
  return sets;
}

}  // namespace

std::string finding_text(Finding finding) {
  constexpr std::array kWords{
      "holds",         "holds in part", "inconclusive", "no real difference",
      "does not hold", "not measured",  "judged by eye"};
  return kWords.at(static_cast<std::size_t>(finding));
}

std::string reading_text(Rule::Reading reading, bool beside_own_data) {
  if (reading == Rule::Reading::kOnly) return "Verdict";
  if (reading == Rule::Reading::kOwnData) return "On the paper's data";
  if (reading == Rule::Reading::kRetuned)
    return beside_own_data ? "On other scenes, retuned" : "Retuned";
  return beside_own_data ? "On other scenes" : "As published";
}

std::string heading_text(const Verdict& verdict, const Judgement& judgement) {
  const bool has_own = verdict.judgements[0].rule.reading == Rule::Reading::kOwnData;
  if (!verdict.readings_agree || judgement.rule.reading == Rule::Reading::kOwnData)
    return reading_text(judgement.rule.reading, has_own);
  return has_own ? reading_text(Rule::Reading::kAsPublished, true) : "Either way";
}

std::string claim_text(const Verdict& verdict) {
  return verdict.claim + (verdict.section.empty() ? "" : " (Section " + verdict.section + ")");
}

std::string rule_text(const Rule& rule) {
  if (rule.by_eye) return "";
  const Criterion& criterion = rule.criterion;
  std::string text = quantity(rule.metric).title();
  if (rule.bound) {
    text += fmt::format(" must be at most {}", *rule.bound);
  } else if (criterion.margin == 0) {
    text += " must be better";
  } else {
    text += fmt::format(" must be better by {}{}", criterion.margin, criterion.relative ? "%" : "");
  }
  if (!rule.each.empty()) text += fmt::format(" at each {}", fmt::join(rule.each, " and "));
  for (const auto& [field, values] : rule.where.allowed)
    text += fmt::format(", for {} {}", field, fmt::join(values, " and "));
  text += fmt::format(", in the experiment{} {}, with {:g}% confidence.",
                      rule.experiments.size() > 1 ? "s" : "", in_words(rule.experiments),
                      100 * criterion.confidence);
  if (criterion.negligible)
    text += fmt::format(" Up to {}{} is no real difference.", *criterion.negligible,
                        criterion.relative ? "%" : "");
  return text;
}

std::string evidence_text(const Judgement& judgement) {
  if (judgement.comparisons.empty()) return "";
  const Comparison& least = *std::ranges::min_element(
      judgement.comparisons, {}, [](const Comparison& of) { return of.decision.samples; });
  const int count = least.decision.samples;
  if (count == 0) return "";
  const bool all = least.generated >= count;
  return fmt::format(
      "{} {}{}{}{}", count, all ? "generated " : "", least.sampled, count > 1 ? "s" : "",
      all || least.generated == 0 ? "" : fmt::format(", {} of them generated", least.generated));
}

std::string effect_text(const Judgement& judgement) {
  const Rule& rule = judgement.rule;
  if (rule.by_eye) return rule.note;
  if (judgement.finding == Finding::kNotMeasured)
    return fmt::format("The experiment {} lacks scores that this needs.",
                       in_words(rule.experiments));
  const auto [metric, unit] = name_and_unit(rule);
  const std::string evidence = evidence_text(judgement);
  std::string text =
      fmt::format("{} {} of \"{}\" is {}", evidence.empty() ? "The" : "On " + evidence + ", the",
                  metric, judgement.comparisons[0].subject, in_words(rival_effects(judgement)));
  if (!rule.each.empty()) text += ", depending on the " + in_words(rule.each);
  text += rule.bound ? fmt::format(", against a limit of {}{}.", *rule.bound, unit) : ".";
  if (!rule.bound) text += fmt::format(" It is the better in {}.", in_words(cases_won(judgement)));
  if (judgement.finding == Finding::kHoldsInPart)
    text += fmt::format(" It holds at {}.", in_words(judgement.holds_at));
  Names dissent;
  const std::size_t comparisons = judgement.comparisons.size();
  for (const auto& [set, count] : dissenting_sets(judgement))
    dissent.push_back(comparisons > 1 ? fmt::format("{} ({} of {})", set, count, comparisons)
                                      : set);
  if (!dissent.empty())
    text += fmt::format(" {} the other way on {}.",
                        comparisons > 1 ? "Comparisons point" : "It points", in_words(dissent));
  return rule.note.empty() ? text : text + " " + rule.note;
}

}  // namespace rgif::experiments
