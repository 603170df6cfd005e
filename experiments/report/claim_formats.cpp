#include "report/claim_formats.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <set>
#include <span>
#include <string_view>

#include "analysis/claim_rules.hpp"
#include "analysis/marks.hpp"
#include "catalogue/text/words.hpp"
#include "report/claim_wording.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

constexpr const char* kHowToRead =
    "Both methods get the same inputs, and a bar in a plot is Student's confidence interval over "
    "the scenes. The black bar decides. A claim holds if that lies wholly beyond the upright line "
    "against every rival, and is inconclusive if it spans the line. A bar wholly within the grey "
    "band is no real difference, and a claim of \"better\" then does not hold. A claim holds in "
    "part if it holds at one setting, such as a factor, and is refuted at another. A coloured bar "
    "is one dataset by itself. A percentage comes from the geometric mean of the scenes' ratios.";
constexpr const char* kTwoReadings =
    "As published: the paper's parameters on full windows, with only the departures that it cannot "
    "run without. Retuned: RGIF and its rivals each searched with the same budget, for the metric "
    "that is judged.";
constexpr const char* kTwoQuestions =
    "The first verdict says whether a claim reproduces on the paper's own data, and the second "
    "whether it carries over to other scenes. Both set the paper's parameters against the rivals' "
    "published ones; a note names a rival that has none. For the third, RGIF and its rivals were "
    "each searched with the same budget, for the metric that is judged.";
constexpr const char* kFindings = "Our own findings, which the paper does not claim";
constexpr const char* kCommitted =
    "A verdict marked as committed was not measured here, and rests on the committed scores.";

using Readings = std::vector<Rule::Reading>;

/// Those that have a column of verdicts. A claim with one rule fills them all.
Readings readings_in(const std::vector<Verdict>& verdicts) {
  std::set<Rule::Reading> readings;
  for (const Verdict& verdict : verdicts) {
    for (const Judgement& judgement : verdict.judgements) readings.insert(judgement.rule.reading);
  }
  if (readings.size() > 1) readings.erase(Rule::Reading::kOnly);
  return {readings.begin(), readings.end()};
}

Names column_titles(const Readings& readings) {
  Names titles;
  for (const Rule::Reading reading : readings)
    titles.push_back(reading_text(reading, readings[0] == Rule::Reading::kOwnData));
  return titles;
}

std::string verdict_word(const Verdict& verdict, Rule::Reading reading) {
  const Judgement* judgement = verdict.judgement_for(reading);
  return judgement == nullptr ? "-" : finding_text(judgement->finding);
}

/// Whether our own findings start here.
bool opens_findings(const std::vector<Verdict>& verdicts, std::size_t i) {
  return verdicts[i].own_finding && (i == 0 || !verdicts[i - 1].own_finding);
}

/// " (committed)", " (partly committed)", or nothing if every score is from a run here.
std::string origin_mark(std::span<const Judgement> judgements) {
  const auto kept = [](const Judgement& judgement) { return judgement.kept_scores > 0; };
  const auto stored = [](const Judgement& judgement) { return judgement.stored_scores > 0; };
  if (std::ranges::none_of(judgements, kept)) return "";
  return std::ranges::any_of(judgements, stored) ? " (partly committed)" : " (committed)";
}

Marks marks_in(std::span<const Judgement> judgements) {
  Marks marks;
  for (const Judgement& judgement : judgements) marks |= judgement.marks;
  return marks;
}

Marks marks_in(const std::vector<Verdict>& verdicts) {
  Marks marks;
  for (const Verdict& verdict : verdicts) marks |= marks_in(verdict.judgements);
  return marks;
}

Names preface(const std::vector<Verdict>& verdicts, bool mark_origin) {
  Names paragraphs;
  if (const Readings readings = readings_in(verdicts); readings.size() > 1)
    paragraphs.emplace_back(readings[0] == Rule::Reading::kOwnData ? kTwoQuestions : kTwoReadings);
  paragraphs.emplace_back(kHowToRead);
  const auto marked = [](const Verdict& verdict) {
    return !origin_mark(verdict.judgements).empty();
  };
  if (mark_origin && std::ranges::any_of(verdicts, marked)) paragraphs.emplace_back(kCommitted);
  for (const std::string& sentence : marks_in(verdicts).explanations())
    paragraphs.push_back(sentence);
  return paragraphs;
}

constexpr std::array kComparisonTitles{
    "experiment",     "at",           "subject", "rival", "set", "outcome", "gain in", "samples",
    "subject's mean", "rival's mean", "gain",    "low",   "high"};

/// The cells under `kComparisonTitles`. `quote` makes a text safe, and is not for numbers.
std::vector<Names> comparison_rows(const Judgement& judgement,
                                   std::string (*quote)(std::string_view)) {
  std::vector<Names> rows;
  for (const Comparison& comparison : judgement.comparisons) {
    auto sets = comparison.sets;
    sets.emplace_back(sets.empty() ? "all" : "pooled", comparison.decision);
    for (const auto& [set, decision] : sets) {
      Names& row = rows.emplace_back(
          Names{comparison.experiment, fmt::format("{}", fmt::join(comparison.place, ", ")),
                comparison.subject, comparison.rival, set,
                finding_text(decision.finding) + comparison.marks.suffix(),
                judgement.rule.criterion.relative ? "percent" : judgement.rule.metric});
      for (std::string& cell : row) cell = quote(cell);
      row.push_back(std::to_string(decision.samples));
      for (const double value : {decision.subject, decision.rival, decision.gain})
        row.push_back(decision.samples > 0 ? fmt::format("{:.4g}", value) : "");
      for (const double end : {decision.range().low, decision.range().high})
        row.push_back(decision.interval ? fmt::format("{:.4g}", end) : "");
    }
  }
  return rows;
}

}  // namespace

std::string claims_terminal(const std::vector<Verdict>& verdicts) {
  const Readings readings = readings_in(verdicts);
  const Names titles = column_titles(readings);
  const auto cell = [&](const std::string& word, std::size_t column) {
    return fmt::format("{:<{}} ", word, std::max<std::size_t>(18, titles[column].size()));
  };
  std::string text;
  for (std::size_t column = 0; titles.size() > 1 && column < titles.size(); ++column)
    text += column + 1 < titles.size() ? cell(titles[column], column) : titles[column] + "\n";
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    const Verdict& verdict = verdicts[i];
    if (opens_findings(verdicts, i)) text += fmt::format("{}:\n", kFindings);
    for (std::size_t column = 0; column < readings.size(); ++column)
      text += cell(verdict_word(verdict, readings[column]), column);
    text += claim_text(verdict) + origin_mark(verdict.judgements) +
            marks_in(verdict.judgements).suffix() + "\n";
  }
  return text;
}

std::string claims_markdown(const std::vector<Verdict>& verdicts, const std::string& title,
                            const std::string& name, bool mark_origin) {
  const Readings readings = readings_in(verdicts);
  std::string text = fmt::format(
      "# {}\n\nGenerated from the scores. [Every comparison](<{}-comparisons.csv>) is listed "
      "apart.\n\n",
      escape_markdown(title), name);
  for (const std::string& paragraph : preface(verdicts, mark_origin)) text += paragraph + "\n\n";
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    if (opens_findings(verdicts, i)) text += fmt::format("\n{}:\n\n", kFindings);
    if (i == 0 || opens_findings(verdicts, i))
      text += fmt::format("| | Claim | {} | Evidence |\n| ---: | --- | {} | --- |\n",
                          fmt::join(column_titles(readings), " | "),
                          fmt::join(Names(readings.size(), "---"), " | "));
    text += fmt::format("| {} | {} |", i + 1, escape_markdown(claim_text(verdicts[i])));
    for (const Rule::Reading reading : readings) {
      const Judgement* judgement = verdicts[i].judgement_for(reading);
      text += judgement == nullptr ? " - |"
                                   : fmt::format(" **{}**{}{} |", finding_text(judgement->finding),
                                                 mark_origin ? origin_mark({judgement, 1}) : "",
                                                 judgement->marks.suffix());
    }
    Names evidence;
    for (const Judgement& judgement : verdicts[i].distinct_judgements()) {
      const std::string scenes = evidence_text(judgement);
      if (!scenes.empty() && !contains(evidence, scenes)) evidence.push_back(scenes);
    }
    text += fmt::format(" {} |\n", escape_markdown(fmt::format("{}", fmt::join(evidence, "; "))));
  }
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    text += fmt::format("\n## {}. {}\n", i + 1, escape_markdown(claim_text(verdicts[i])));
    for (const Judgement& judgement : verdicts[i].distinct_judgements())
      text += fmt::format("\n**{}: {}.** {}\n", heading_text(verdicts[i], judgement),
                          finding_text(judgement.finding) + judgement.marks.suffix(),
                          escape_markdown(effect_text(judgement)));
    if (!verdicts[i].plot.empty())
      text += fmt::format("\n![Forest plot](<{}-plots/{}.svg>)\n", name, i + 1);
  }
  return text;
}

std::string comparisons_csv(const std::vector<Verdict>& verdicts) {
  std::string text = fmt::format("claim,reading,metric,{}\n", fmt::join(kComparisonTitles, ","));
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    for (const Judgement& judgement : verdicts[i].distinct_judgements()) {
      for (const Names& row : comparison_rows(judgement, quote_csv))
        text += fmt::format("{},{},{},{}\n", i + 1, quote_csv(heading_text(verdicts[i], judgement)),
                            judgement.rule.metric, fmt::join(row, ","));
    }
  }
  return text;
}

std::string claims_html(const std::vector<Verdict>& verdicts) {
  if (verdicts.empty()) return "";
  const Readings readings = readings_in(verdicts);
  std::string html = "<section id=\"claims\"><h2>The paper's claims</h2>\n";
  for (const std::string& paragraph : preface(verdicts, true))
    html += "<p class=\"note\">" + escape_html(paragraph) + "</p>\n";
  html += "<p class=\"readings\">";
  for (const std::string& title : column_titles(readings))
    html += "<span class=\"verdict\">" + title + "</span> ";
  html += "</p>\n";
  int number = 0;
  for (const Verdict& verdict : verdicts) {
    if (opens_findings(verdicts, number++)) html += fmt::format("<h3>{}</h3>\n", kFindings);
    html += "<details><summary>";
    for (const Rule::Reading reading : readings) {
      const std::string word = verdict_word(verdict, reading);
      html +=
          fmt::format("<span class=\"verdict {}\">{}</span> ", replace_all(word, " ", "-"), word);
    }
    html += escape_html(claim_text(verdict)) + origin_mark(verdict.judgements) +
            marks_in(verdict.judgements).suffix() + "</summary>";
    if (!verdict.plot.empty())
      html += fmt::format(R"(<figure><img src="images/claim-{}.svg" alt="Forest plot"></figure>)",
                          number);
    for (const Judgement& judgement : verdict.distinct_judgements()) {
      html += fmt::format("<p><b>{}.</b> {}</p>", heading_text(verdict, judgement),
                          escape_html(effect_text(judgement)));
      if (judgement.rule.by_eye) continue;
      html += fmt::format(R"(<p class="note">{}</p><div class="scroll"><table class="note">)"
                          "<tr><th>{}</th></tr>\n",
                          escape_html(rule_text(judgement.rule)),
                          fmt::join(kComparisonTitles, "</th><th>"));
      for (const Names& row : comparison_rows(judgement, escape_html))
        html += fmt::format("<tr><td>{}</td></tr>\n", fmt::join(row, "</td><td>"));
      html += "</table></div>";
    }
    html += "</details>\n";
  }
  return html + "</section>\n";
}

}  // namespace rgif::experiments
