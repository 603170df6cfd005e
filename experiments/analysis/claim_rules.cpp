#include "analysis/claim_rules.hpp"

#include <utility>

#include "config/located.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

constexpr double kNegligiblePercent = 3;

const Names kRuleKeys{"experiment", "seeds",   "metric", "where", "subject", "beats", "by",
                      "by_percent", "at_most", "each",   "over",  "note",    "pool",  "negligible"};

/// A reading's keys take the place of the claim's own.
Rule parse_rule(const Yaml& claim, const Yaml& reading, double confidence) {
  const auto key = [&](const char* name) { return reading[name] ? reading[name] : claim[name]; };
  Rule rule;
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

}  // namespace

std::vector<Claim> parse_claims(const Yaml& file) {
  // The interval tells what is close, so `close_percent` is accepted and has no effect.
  file.allow({"title", "confidence", "claims", "close_percent"});
  const double confidence = file["confidence"].number(50, 99.999, 95) / 100;
  Names keys = kRuleKeys;
  keys.insert(keys.end(), {"claim", "published", "retuned"});
  std::vector<Claim> claims;
  for (const Yaml& node : file["claims"].some_items()) {
    node.allow(keys);
    Claim& claim = claims.emplace_back(Claim{node["claim"].text()});
    if (!node["published"] && !node["retuned"]) {
      claim.rules = {parse_rule(node, node, confidence)};
      continue;
    }
    claim.readings_agree = true;
    for (const auto& [name, reading] : {std::pair("published", Rule::Reading::kAsPublished),
                                        std::pair("retuned", Rule::Reading::kRetuned)}) {
      if (!node[name]) node.fail("a claim has both 'published' and 'retuned', or neither");
      node[name].allow(kRuleKeys);
      claim.rules.push_back(parse_rule(node, node[name], confidence));
      claim.rules.back().reading = reading;
      for (const auto& entry : node[name].entries())
        claim.readings_agree = claim.readings_agree && entry.first == "note";
    }
  }
  return claims;
}

}  // namespace rgif::experiments
