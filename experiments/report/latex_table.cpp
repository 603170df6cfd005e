#include "report/latex_table.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "catalogue/text/words.hpp"
#include "report/latex_text.hpp"

namespace rgif::experiments {
namespace {

// In ems of \footnotesize.
constexpr double kColumnEms = 31;  // IEEEtran's column.
constexpr double kPageEms = 39;    // The text of `article`, at any of its sizes.
constexpr double kGapEms = 0.8;
constexpr double kReadableLabelEms = 10;  // A label is not wrapped narrower than this.
constexpr double kBoldWidening = 1.17;
constexpr std::size_t kLinesOfFloat = 46;  // What a page of `article` holds beside the caption.

using Words = std::vector<LatexWord>;

struct LatexColumn {
  std::size_t index = 0;
  double least = 0;    ///< Without breaking a word, or any cell of values.
  double natural = 0;  ///< Without breaking any cell.
  double ems = 0;      ///< What it gets.
};
using LatexColumns = std::vector<LatexColumn>;

LatexColumn measure_column(const Table& table, std::size_t index) {
  LatexColumn column{index};
  for (const LatexWord& word : latex_words(table.header[index]))
    column.least = std::max(column.least, word.ems);
  for (const std::vector<Cell>& row : table.rows) {
    const Words words = latex_words(row[index].text);
    for (const LatexWord& word : words) column.least = std::max(column.least, word.ems);
    column.natural =
        std::max(column.natural, latex_ems(words) * (row[index].best ? kBoldWidening : 1));
  }
  column.natural = std::max(column.natural, column.least);
  if (index >= table.label_columns) column.least = column.natural;
  column.ems = std::clamp(kReadableLabelEms, column.least, column.natural);
  return column;
}

double total_ems(const LatexColumns& columns) {
  return std::accumulate(
      columns.begin(), columns.end(), -kGapEms,
      [](double sum, const LatexColumn& column) { return sum + column.ems + kGapEms; });
}

/// Widens the labels into the room that is left, or narrows them if there is too little.
void fit_labels(LatexColumns& columns, double room) {
  const double spare = room - total_ems(columns);
  const auto give = [&](const LatexColumn& column) {
    return spare > 0 ? column.natural - column.ems : column.ems - column.least;
  };
  double all = 0;
  for (const LatexColumn& column : columns) all += give(column);
  for (LatexColumn& column : columns) {
    if (all > 0) column.ems += give(column) * std::clamp(spare / all, -1.0, 1.0);
  }
}

/// The fewest blocks that fit, each with the labels and an even share of the values.
std::vector<LatexColumns> blocks_of(const LatexColumns& columns, std::size_t labels, double room) {
  const std::size_t values = columns.size() - labels;
  for (std::size_t count = 1;; ++count) {
    const std::size_t each = std::max<std::size_t>((values + count - 1) / count, 1);
    std::vector<LatexColumns> blocks;
    for (std::size_t i = 0; i < values; ++i) {
      if (i % each == 0)
        blocks.emplace_back(columns.begin(), columns.begin() + static_cast<std::ptrdiff_t>(labels));
      blocks.back().push_back(columns[labels + i]);
    }
    if (each == 1 || std::ranges::all_of(blocks, [&](const LatexColumns& block) {
          return total_ems(block) <= room;
        }))
      return blocks;
  }
}

/// One row's source, and how many lines high it is.
struct LatexRow {
  std::string source;
  std::size_t lines = 1;
};

LatexRow row_of(const Table& table, const std::vector<Cell>& cells, const LatexColumns& columns,
                bool header) {
  LatexRow row;
  Names sources;
  for (const LatexColumn& column : columns) {
    const Cell& cell = cells[column.index];
    Names lines;
    for (const Words& line : latex_lines(latex_words(cell.text), column.ems + 1e-6))
      lines.push_back(latex_source(line));
    row.lines = std::max(row.lines, lines.size());
    const std::string text =
        lines.size() == 1
            ? lines[0]
            : fmt::format(R"(\begin{{tabular}}[{}]{{@{{}}{}@{{}}}}{}\end{{tabular}})",
                          header ? 'b' : 't', column.index < table.label_columns ? 'l' : 'r',
                          fmt::join(lines, R"(\\ )"));
    sources.push_back(cell.best ? "\\textbf{" + text + "}" : text);
  }
  row.source = fmt::format("{} \\\\\n", fmt::join(sources, " & "));
  return row;
}

/// The block as tabulars of at most `most_lines` each.
std::vector<LatexRow> tabulars_of(const Table& table, const LatexColumns& columns,
                                  std::size_t most_lines) {
  constexpr std::size_t kLinesOfRules = 2;
  std::vector<Cell> titles;
  for (const std::string& title : table.header) titles.push_back({title});
  const LatexRow header = row_of(table, titles, columns, true);
  const LatexRow start{
      fmt::format("\\begin{{tabular}}{{@{{}}{}{}@{{}}}}\n\\toprule\n{}\\midrule\n",
                  std::string(table.label_columns, 'l'),
                  std::string(columns.size() - table.label_columns, 'r'), header.source),
      header.lines + kLinesOfRules};
  std::vector<LatexRow> tabulars{start};
  for (const std::vector<Cell>& cells : table.rows) {
    const LatexRow row = row_of(table, cells, columns, false);
    if (tabulars.back().lines > start.lines && tabulars.back().lines + row.lines > most_lines)
      tabulars.push_back(start);
    tabulars.back().source += row.source;
    tabulars.back().lines += row.lines;
  }
  for (LatexRow& tabular : tabulars) tabular.source += "\\bottomrule\n\\end{tabular}\n";
  return tabulars;
}

std::string floats_of(const Table& table, const std::vector<LatexRow>& parts,
                      const char* environment) {
  const std::string begin = fmt::format("\\begin{{{}}}[tp]\n\\centering\n", environment);
  const std::string end = fmt::format("\\end{{{}}}\n", environment);
  const std::string style =
      fmt::format("\\footnotesize\\setlength{{\\tabcolsep}}{{{}em}}\n", kGapEms / 2);
  const std::string title = latex_source(latex_words(table.title));
  // Outlines cannot move into the list of tables.
  const char* listed = title.find("\\pdfliteral") == std::string::npos ? "" : "[]";
  std::string source = fmt::format("{}\\caption{}{{{}}}\n\\label{{{}}}\n{}", begin, listed, title,
                                   table.label, style);
  std::size_t lines = 0;
  for (const LatexRow& part : parts) {
    if (lines > 0 && lines + part.lines > kLinesOfFloat) {
      source += fmt::format("{}{}{}\\tablename~\\ref{{{}}}, continued\n\n\\smallskip\n", end, begin,
                            style, table.label);
      lines = 0;
    }
    source += (lines > 0 ? "\n\\smallskip\n" : "") + part.source;
    lines += part.lines;
  }
  return source + end;
}

}  // namespace

std::string latex_table(const Table& table) {
  LatexColumns columns;
  for (std::size_t i = 0; i < table.header.size(); ++i) columns.push_back(measure_column(table, i));
  if (table.bare) {
    fit_labels(columns, HUGE_VAL);
    return tabulars_of(table, columns, SIZE_MAX)[0].source;
  }
  const bool narrow = total_ems(columns) <= kColumnEms;
  const double room = narrow ? kColumnEms : kPageEms;
  std::vector<LatexRow> parts;
  for (LatexColumns& block : blocks_of(columns, table.label_columns, room)) {
    fit_labels(block, room);
    for (const LatexRow& tabular : tabulars_of(table, block, kLinesOfFloat))
      parts.push_back(tabular);
  }
  for (const std::string& note : table.notes) {
    const Words words = latex_words(note);
    parts.push_back(
        {"{\\raggedright " + latex_source(words) + "\\par}\n", latex_lines(words, room).size()});
  }
  return floats_of(table, parts, narrow ? "table" : "table*");
}

}  // namespace rgif::experiments
