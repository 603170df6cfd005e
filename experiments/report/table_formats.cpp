#include "report/table_formats.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "catalogue/text/words.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

using Escape = std::string (*)(std::string_view);

/// The header and then the rows, escaped, with the best values wrapped in `before` and `after`.
std::vector<Names> lines_of(const Table& table, Escape escape, const char* before,
                            const char* after) {
  std::vector<Names> lines(1);
  for (const std::string& title : table.header) lines[0].push_back(escape(title));
  for (const std::vector<Cell>& row : table.rows) {
    Names& line = lines.emplace_back();
    for (const Cell& cell : row)
      line.push_back(cell.best ? before + escape(cell.text) + after : escape(cell.text));
  }
  return lines;
}

}  // namespace

std::string terminal_table(const Table& table) {
  const std::vector<Names> lines = lines_of(
      table, [](std::string_view text) { return std::string(text); }, "*", "");
  std::vector<std::size_t> widths(table.header.size());
  for (const Names& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], line[i].size());
  }
  std::string text = table.title + "\n\n";
  for (const Names& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i)
      text += i < table.label_columns ? fmt::format("  {:<{}}", line[i], widths[i])
                                      : fmt::format("  {:>{}}", line[i], widths[i]);
    text += '\n';
  }
  const bool starred = std::ranges::any_of(table.rows, [](const std::vector<Cell>& row) {
    return std::ranges::any_of(row, &Cell::best);
  });
  return fmt::format("{}\n{}{}\n", text, starred ? "* best\n" : "", fmt::join(table.notes, "\n"));
}

std::string csv_table(const Table& table) {
  const auto quote = [](std::string_view cell) { return cell == "-" ? "" : quote_csv(cell); };
  std::string text;
  for (Names& line : lines_of(table, quote, "", "")) {
    // A CSV file has no notes, so each line names the conditions of its times.
    if (!table.timed_on.empty())
      line.push_back(text.empty() ? "timed on" : quote_csv(table.timed_on));
    text += fmt::format("{}\n", fmt::join(line, ","));
  }
  return text;
}

std::string markdown_table(const Table& table) {
  std::vector<Names> lines = lines_of(table, escape_markdown, "**", "**");
  Names rule(table.header.size(), "---:");
  std::fill_n(rule.begin(), table.label_columns, "---");
  lines.insert(lines.begin() + 1, rule);
  std::string text = "### " + escape_markdown(table.title) + "\n\n";
  for (const Names& line : lines) text += fmt::format("| {} |\n", fmt::join(line, " | "));
  for (const std::string& note : table.notes) text += "\n" + escape_markdown(note) + "\n";
  return text;
}

std::string html_table(const Table& table) {
  const std::vector<Names> lines = lines_of(table, escape_html, "<b>", "</b>");
  std::string html =
      fmt::format("<h3>{}</h3>\n<div class=\"scroll\"><table>\n", escape_html(table.title));
  for (std::size_t row = 0; row < lines.size(); ++row) {
    html += row == 0 ? "<thead><tr>" : "<tr>";
    for (std::size_t i = 0; i < lines[row].size(); ++i) {
      const char* style = i < table.label_columns ? "" : " class=\"number\"";
      html += row == 0 ? fmt::format("<th{}><button>{}</button></th>", style, lines[row][i])
                       : fmt::format("<td{}>{}</td>", style, lines[row][i]);
    }
    html += row == 0 ? "</tr></thead><tbody>\n" : "</tr>\n";
  }
  html += "</tbody></table></div>\n";
  for (const std::string& note : table.notes)
    html += "<p class=\"note\">" + escape_html(note) + "</p>\n";
  return html;
}

}  // namespace rgif::experiments
