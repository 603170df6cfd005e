#include "report/claim_formats.hpp"

#include <fmt/format.h>

#include "report/claim_wording.hpp"
#include "text/escape.hpp"

namespace rgif::experiments {
namespace {

constexpr const char* kHowToRead =
    "Each comparison is paired: both methods get the same inputs, each scene's gain is taken from "
    "its mean over the noise seeds, and the range is Student's confidence interval of the mean "
    "gain over the scenes. It is inconclusive where that range spans the threshold, or where the "
    "untuned scenes say the opposite. A claim does not hold if it loses to any one rival. It holds "
    "in part if it holds at one setting, such as a factor, and is refuted at another.";
constexpr const char* kTwoReadings =
    "As published: the paper's parameters on full windows, with only the departures that it cannot "
    "run without. Retuned: RGIF and its rivals each searched with the same budget, for the metric "
    "that is judged.";
constexpr const char* kCommitted =
    "A verdict marked as committed was not measured here, and rests on the committed scores.";

/// The titles of the columns of verdicts. A claim with one rule fills them all.
Names column_titles(const std::vector<Verdict>& verdicts) {
  const bool two = std::any_of(verdicts.begin(), verdicts.end(), [](const Verdict& verdict) {
    return verdict.judgements.size() > 1;
  });
  return two ? Names{reading_text(Rule::Reading::kAsPublished),
                     reading_text(Rule::Reading::kRetuned)}
             : Names{reading_text(Rule::Reading::kOnly)};
}

const Judgement& judgement_in(const Verdict& verdict, std::size_t column) {
  return verdict.judgements[std::min(column, verdict.judgements.size() - 1)];
}

/// " (committed)", or nothing.
std::string origin_mark(const Judgement& judgement) {
  return origin_text(judgement).empty() ? "" : " (" + origin_text(judgement) + ")";
}

/// The same, for all of a claim's judgements together.
std::string origin_mark(const Verdict& verdict) {
  Judgement all;
  for (const Judgement& judgement : verdict.judgements) {
    all.kept_scores += judgement.kept_scores;
    all.stored_scores += judgement.stored_scores;
  }
  return origin_mark(all);
}

Names preface(const std::vector<Verdict>& verdicts, bool mark_origin) {
  Names paragraphs;
  if (column_titles(verdicts).size() > 1) paragraphs.emplace_back(kTwoReadings);
  paragraphs.emplace_back(kHowToRead);
  const auto marked = [](const Verdict& verdict) { return !origin_mark(verdict).empty(); };
  if (mark_origin && std::any_of(verdicts.begin(), verdicts.end(), marked))
    paragraphs.emplace_back(kCommitted);
  return paragraphs;
}

}  // namespace

std::string claims_terminal(const std::vector<Verdict>& verdicts) {
  const Names titles = column_titles(verdicts);
  std::string text = titles.size() > 1 ? fmt::format("{:<14} {}\n", titles[0], titles[1]) : "";
  for (const Verdict& verdict : verdicts) {
    for (std::size_t column = 0; column < titles.size(); ++column)
      text += fmt::format("{:<14} ", finding_text(judgement_in(verdict, column).finding));
    text += verdict.claim + origin_mark(verdict) + "\n";
  }
  return text;
}

std::string claims_markdown(const std::vector<Verdict>& verdicts, bool mark_origin) {
  const Names titles = column_titles(verdicts);
  std::string text =
      "# The paper's claims, measured\n\nGenerated from the scores by the rules in "
      "`configs/claims.yaml`.\n\n";
  for (const std::string& paragraph : preface(verdicts, mark_origin)) text += paragraph + "\n\n";
  text += "| | Claim |";
  for (const std::string& title : titles) text += " " + title + " |";
  text += titles.size() > 1 ? "\n| ---: | --- | --- | --- |\n" : "\n| ---: | --- | --- |\n";
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    text += fmt::format("| {} | {} |", i + 1, escape_markdown(verdicts[i].claim));
    for (std::size_t column = 0; column < titles.size(); ++column) {
      const Judgement& judgement = judgement_in(verdicts[i], column);
      text += fmt::format(" **{}**{} |", finding_text(judgement.finding),
                          mark_origin ? origin_mark(judgement) : "");
    }
    text += "\n";
  }
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    text += fmt::format("\n## {}. {}\n", i + 1, escape_markdown(verdicts[i].claim));
    for (const Judgement& judgement : verdicts[i].judgements) {
      text +=
          fmt::format("\n**{}: {}.** {}\n\n", reading_text(judgement.rule.reading),
                      finding_text(judgement.finding), escape_markdown(rule_text(judgement.rule)));
      for (const Comparison& comparison : judgement.comparisons)
        text += "- " + escape_markdown(comparison_text(comparison, judgement.rule)) + "\n";
    }
  }
  return text;
}

std::string claims_html(const std::vector<Verdict>& verdicts) {
  if (verdicts.empty()) return "";
  const Names titles = column_titles(verdicts);
  std::string html = "<section id=\"claims\"><h2>The paper's claims</h2>\n";
  for (const std::string& paragraph : preface(verdicts, true))
    html += "<p class=\"note\">" + escape_html(paragraph) + "</p>\n";
  html += "<p class=\"readings\">";
  for (const std::string& title : titles) html += "<span class=\"verdict\">" + title + "</span> ";
  html += "</p>\n";
  for (const Verdict& verdict : verdicts) {
    html += "<details><summary>";
    for (std::size_t column = 0; column < titles.size(); ++column) {
      const std::string word = finding_text(judgement_in(verdict, column).finding);
      html +=
          fmt::format("<span class=\"verdict {}\">{}</span> ", replace_all(word, " ", "-"), word);
    }
    html += escape_html(verdict.claim) + origin_mark(verdict) + "</summary>";
    for (const Judgement& judgement : verdict.judgements) {
      html += fmt::format("<p><b>{}.</b> {}</p><ul>", reading_text(judgement.rule.reading),
                          escape_html(rule_text(judgement.rule)));
      for (const Comparison& comparison : judgement.comparisons)
        html += "<li>" + escape_html(comparison_text(comparison, judgement.rule)) + "</li>";
      html += "</ul>";
    }
    html += "</details>\n";
  }
  return html + "</section>\n";
}

}  // namespace rgif::experiments
