#include "report/claims.hpp"

#include <fmt/format.h>

#include "metrics/quantities.hpp"
#include "text/escape.hpp"

namespace rgif::experiments {
namespace {

/// One claim's rule.
struct Rule {
  explicit Rule(const Yaml& node)
      : metric(quantity(node["metric"].text())),
        where(node["where"]),
        subject("variant", {node["subject"].text()}),
        rivals(node["beats"].texts()),
        each(node["each"].texts()),
        absolute(node["by"]),
        margin(absolute ? node["by"].number(-1e9, 1e9) : node["by_percent"].number(-100, 100, 0)) {
    if (rivals.empty()) {
      bound = node["at_most"].number(-1e9, 1e9);
      subject = Selection("method", {node["subject"].text()});
    }
  }

  [[nodiscard]] std::string unit() const { return absolute ? "" : "%"; }

  [[nodiscard]] std::string text() const {
    const std::string scope =
        each.empty() ? "" : fmt::format(", at each {}", fmt::join(each, " and "));
    if (bound) return fmt::format("{} is at most {}{}.", metric.title, *bound, scope);
    return fmt::format("{} is better by at least {}{}{}.", metric.title, margin, unit(), scope);
  }

  /// How much better the subject is than the rival, on these rows.
  [[nodiscard]] std::optional<double> gain(const Rows& rows, const Selection& rival) const {
    const auto own = mean_of(select(rows, subject), metric.name);
    const auto other = mean_of(select(rows, rival), metric.name);
    if (!own || !other) return std::nullopt;
    const double difference = metric.cost(*other) - metric.cost(*own);
    return absolute ? difference
                    : 100 * difference / std::max({std::abs(*other), 1e-3 * std::abs(*own), 1e-12});
  }

  /// The least and the greatest gain among the values of a field.
  [[nodiscard]] std::string spread(const Rows& rows, const Selection& rival,
                                   const std::string& field, const std::string& words) const {
    std::vector<double> gains;
    for (const auto& group : group_by(rows, {field})) {
      if (const auto found = gain(group.second, rival)) gains.push_back(*found);
    }
    if (gains.size() < 2) return "";
    const auto [least, most] = std::minmax_element(gains.begin(), gains.end());
    return fmt::format(" Over {} {}: {:+.2f}{} to {:+.2f}{}.", gains.size(), words, *least, unit(),
                       *most, unit());
  }

  const Quantity& metric;
  Selection where;
  Selection subject;
  Names rivals;
  Names each;
  bool absolute;
  double margin;
  std::optional<double> bound;
};

Rows rows_of(const std::vector<Results>& runs, const std::string& name, const Selection& where) {
  const auto run = std::find_if(runs.begin(), runs.end(),
                                [&](const Results& results) { return results.name == name; });
  return run == runs.end() ? Rows() : run->select(where);
}

/// The outcomes of a claim's comparisons.
struct Score {
  void add(std::optional<bool> met, const std::string& sentence, Verdict& verdict) {
    ++(!met ? unknown : *met ? passed : failed);
    verdict.evidence.push_back((!met ? "Not measured: " : *met ? "Met: " : "Not met: ") + sentence);
  }
  [[nodiscard]] const char* outcome() const {
    if (passed + failed == 0 || unknown > 0) return "not measured";
    return failed == 0 ? "holds" : passed == 0 ? "does not hold" : "holds in part";
  }

  int passed = 0;
  int failed = 0;
  int unknown = 0;
};

Verdict judge(const Yaml& node, const std::vector<Results>& runs, double close_percent) {
  node.allow({"claim", "experiment", "metric", "where", "subject", "beats", "by", "by_percent",
              "at_most", "each", "seeds"});
  const Rule rule(node);
  Verdict verdict{node["claim"].text(),
                  fmt::format("In the experiment {}: {}", node["experiment"].text(), rule.text())};
  Score score;
  for (const auto& [values, rows] :
       group_by(rows_of(runs, node["experiment"].text(), rule.where), rule.each)) {
    Selection place;
    std::string prefix;
    for (std::size_t i = 0; i < values.size(); ++i) {
      place.allowed[rule.each[i]] = {values[i]};
      prefix += value_label(rule.each[i], values[i]) + ", ";
    }
    const auto describe = [&, &members = rows](const Selection& who) {
      const Rows own = select(members, who);
      const auto mean = mean_of(own, rule.metric.name);
      const auto& [field, names] = *who.allowed.begin();
      return fmt::format("{} {}", own.empty() ? names[0] : own[0]->field(field),
                         mean ? rule.metric.text(*mean) : "has no value");
    };
    if (rule.bound) {
      const auto mean = mean_of(select(rows, rule.subject), rule.metric.name);
      score.add(mean ? std::optional(*mean <= *rule.bound) : std::nullopt,
                prefix + describe(rule.subject) + ".", verdict);
    }
    for (const std::string& name : rule.rivals) {
      const Selection rival("variant", {name});
      const auto gain = rule.gain(rows, rival);
      std::string sentence =
          fmt::format("{}{} against {}{}.", prefix, describe(rule.subject), describe(rival),
                      gain ? fmt::format(", a gain of {:+.2f}{}", *gain, rule.unit()) : "");
      const double percent =
          rule.absolute ? std::abs(mean_of(select(rows, rival), rule.metric.name).value_or(0)) / 100
                        : 1;
      if (gain && std::abs(*gain - rule.margin) < close_percent * percent) {
        sentence += " A close call." + rule.spread(rows, rival, "scene", "scenes");
        sentence += rule.spread(rows_of(runs, node["seeds"].text(""), place), rival, "seed",
                                "fresh noise seeds");
      }
      score.add(gain ? std::optional(*gain >= rule.margin) : std::nullopt, sentence, verdict);
    }
  }
  verdict.outcome = score.outcome();
  return verdict;
}

}  // namespace

std::vector<Verdict> judge_claims(const Yaml& file, const std::vector<Results>& runs) {
  file.allow({"close_percent", "claims"});
  std::vector<Verdict> verdicts;
  for (const Yaml& node : file["claims"].some_items())
    verdicts.push_back(judge(node, runs, file["close_percent"].number(0, 100, 5)));
  return verdicts;
}

std::string claims_markdown(const std::vector<Verdict>& verdicts) {
  std::string text =
      "# The paper's claims, measured\n\nGenerated from the stored scores by the rules in "
      "`configs/claims.yaml`. A claim holds if every\n"
      "comparison meets its rule, and holds in part if some do.\n\n| | Claim | Verdict |\n| ---: | "
      "--- | --- |\n";
  for (std::size_t i = 0; i < verdicts.size(); ++i)
    text += fmt::format("| {} | {} | **{}** |\n", i + 1, escape_markdown(verdicts[i].claim),
                        verdicts[i].outcome);
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    const Verdict& verdict = verdicts[i];
    text += fmt::format("\n## {}. {}\n\n**{}.** {}\n\n", i + 1, escape_markdown(verdict.claim),
                        verdict.outcome, escape_markdown(verdict.rule));
    for (const std::string& sentence : verdict.evidence)
      text += "- " + escape_markdown(sentence) + "\n";
  }
  return text;
}

}  // namespace rgif::experiments
