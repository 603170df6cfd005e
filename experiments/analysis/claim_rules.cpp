#include "analysis/claim_rules.hpp"

#include <algorithm>

#include "config/located.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

constexpr double kNegligiblePercent = 3;

const Names kRuleKeys{"experiment", "seeds",   "metric", "where", "subject", "beats", "by",
                      "by_percent", "at_most", "each",   "over",  "note",    "pool",  "negligible"};

/// The keys of each map take the place of those of the maps before it.
Rule parse_rule(const std::vector<Yaml>& maps, Rule::Reading reading, double confidence) {
  const auto key = [&](const char* name) {
    const auto last = std::find_if(maps.rbegin(), maps.rend() - 1,
                                   [&](const Yaml& map) { return bool(map[name]); });
    return (*last)[name];
  };
  Rule rule{reading};
  for (const Yaml& item : key("experiment").some_items()) rule.experiments.push_back(item.text());
  rule.seeds = key("seeds").text("");
  rule.metric = key("metric").text();
  rule.where = Selection(key("where"));
  rule.subject = key("subject").text();
  rule.rivals = key("beats").texts();
  rule.each = key("each").texts();
  rule.over = key("over").text("");
  if (key("pool")) rule.pool = Selection(key("pool"));
  rule.note = key("note").text("");

  Criterion& criterion = rule.criterion;
  criterion.confidence = confidence;
  if (rule.rivals.empty()) {
    rule.bound = key("at_most").number(-1e9, 1e9);
    criterion.strict = false;
  } else if (key("by")) {
    criterion.margin = key("by").number(-1e9, 1e9);
  } else if (key("by_percent")) {
    criterion.margin = key("by_percent").number(-100, 100);
    criterion.relative = true;
  }
  // A bound, or a negative margin, asks for "not worse", which a tie meets.
  if (!rule.bound && criterion.margin >= 0 && (criterion.relative || key("negligible")))
    criterion.negligible = key("negligible").number(0, 1e9, kNegligiblePercent);
  const auto better = located(key("metric"), [&] { return quantity(rule.metric).better; });
  criterion.higher_is_better = better == Quantity::Better::kHigher && !rule.bound;
  return rule;
}

Claim parse_claim(const Yaml& node, double confidence) {
  using Reading = Rule::Reading;
  Names keys = kRuleKeys;
  keys.insert(keys.end(), {"claim", "section", "own_data", "published", "retuned"});
  node.allow(keys);
  Claim claim{.text = node["claim"].text(), .section = node["section"].text("")};
  const Yaml own = node["own_data"];
  const Yaml published = node["published"];
  const Yaml retuned = node["retuned"];
  if (!own && !published && !retuned) {
    claim.rules = {parse_rule({node}, Reading::kOnly, confidence)};
    return claim;
  }
  if ((retuned && !published) || (published && !retuned && !own))
    node.fail(
        "a claim has both 'published' and 'retuned', or neither; with 'own_data', 'retuned' may be "
        "missing");
  for (const Yaml& reading : {published, retuned}) reading.allow(kRuleKeys);
  if (own.is_map()) {
    own.allow(kRuleKeys);
    claim.rules.push_back(parse_rule({node, published, own}, Reading::kOwnData, confidence));
  } else if (own) {
    claim.rules.push_back({.reading = Reading::kOwnData, .note = own.text(), .by_eye = true});
  }
  if (published)
    claim.rules.push_back(parse_rule({node, published}, Reading::kAsPublished, confidence));
  if (!retuned) return claim;
  claim.rules.push_back(parse_rule({node, retuned}, Reading::kRetuned, confidence));
  const auto has_only_a_note = [](const Yaml& reading) {
    return std::ranges::all_of(reading.entries(),
                               [](const auto& entry) { return entry.first == "note"; });
  };
  claim.readings_agree = has_only_a_note(published) && has_only_a_note(retuned);
  return claim;
}

}  // namespace

std::vector<Claim> parse_claims(const Yaml& file) {
  // The interval tells what is close, so `close_percent` is accepted and has no effect.
  file.allow({"title", "confidence", "claims", "findings", "close_percent"});
  const double confidence = file["confidence"].number(50, 99.999, 95) / 100;
  std::vector<Claim> claims;
  for (const Yaml& node : file["claims"].some_items())
    claims.push_back(parse_claim(node, confidence));
  for (const Yaml& node : file["findings"].items()) {
    claims.push_back(parse_claim(node, confidence));
    claims.back().own_finding = true;
  }
  return claims;
}

}  // namespace rgif::experiments
