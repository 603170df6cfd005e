#include "report/claim_wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

std::string gain_text(double gain, const Rule& rule) {
  if (rule.criterion.relative) return fmt::format("{:+.1f}%", gain);
  return (gain < 0 ? "-" : "+") + quantity(rule.metric).text(std::abs(gain));
}

/// Against a bound, the subject's own score says more than its distance from the bound.
std::string estimate_text(double gain, const Rule& rule) {
  return rule.bound ? quantity(rule.metric).text(*rule.bound - gain) : gain_text(gain, rule);
}

std::string spread_text(const Comparison& comparison, const Rule& rule) {
  const Decision& decision = comparison.decision;
  if (!decision.interval) return fmt::format("one {}, so no interval", comparison.sampled);
  auto [first, last] = *decision.interval;
  if (rule.bound) std::swap(first, last);
  std::string text = fmt::format("{} to {} over {} {}s", estimate_text(first, rule),
                                 estimate_text(last, rule), decision.samples, comparison.sampled);
  if (comparison.seeds > 1 && comparison.sampled != "seed")
    text += fmt::format(" with {} seeds each", comparison.seeds);
  if (decision.untuned_gain)
    text += "; untuned scenes " + estimate_text(*decision.untuned_gain, rule);
  return text;
}

}  // namespace

std::string finding_text(Finding finding) {
  constexpr std::array kWords{"holds", "holds in part", "inconclusive", "does not hold",
                              "not measured"};
  return kWords.at(static_cast<std::size_t>(finding));
}

std::string reading_text(Rule::Reading reading) {
  return reading == Rule::Reading::kAsPublished ? "As published"
         : reading == Rule::Reading::kRetuned   ? "Retuned"
                                                : "Verdict";
}

std::string origin_text(const Judgement& judgement) {
  if (judgement.kept_scores == 0) return "";
  return judgement.stored_scores == 0 ? "committed" : "partly committed";
}

std::string rule_text(const Rule& rule) {
  const Criterion& criterion = rule.criterion;
  std::string text = quantity(rule.metric).title;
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
  return fmt::format("{}, in the experiment{} {}, with {:g}% confidence.{}{}", text,
                     rule.experiments.size() > 1 ? "s" : "", fmt::join(rule.experiments, " and "),
                     100 * criterion.confidence, rule.note.empty() ? "" : " ", rule.note);
}

std::string comparison_text(const Comparison& comparison, const Rule& rule) {
  const Decision& decision = comparison.decision;
  Names place = comparison.place;
  if (rule.experiments.size() > 1 || !rule.seeds.empty())
    place.insert(place.begin(), comparison.experiment);
  const std::string where = place.empty() ? "" : fmt::format(" ({})", fmt::join(place, ", "));
  if (decision.finding == Finding::kNotMeasured)
    return fmt::format("Not measured{}: \"{}\"{}.", where, comparison.subject,
                       rule.bound ? "" : " against \"" + comparison.rival + "\"");
  const Quantity& metric = quantity(rule.metric);
  std::string scores = fmt::format("\"{}\" {}", comparison.subject, metric.text(decision.subject));
  if (!rule.bound)
    scores += fmt::format(" against \"{}\" {}, a gain of {}", comparison.rival,
                          metric.text(decision.rival), gain_text(decision.gain, rule));
  const char* outcome = decision.finding == Finding::kHolds         ? "Met"
                        : decision.finding == Finding::kDoesNotHold ? "Not met"
                                                                    : "Inconclusive";
  return fmt::format("{}{}: {} ({}).", outcome, where, scores, spread_text(comparison, rule));
}

}  // namespace rgif::experiments
