#include "report/composed_figure.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <utility>

#include "analysis/chart.hpp"
#include "analysis/labels.hpp"
#include "analysis/preset_table.hpp"
#include "analysis/row.hpp"
#include "config/job_fields.hpp"
#include "report/chart_csv.hpp"
#include "report/latex_table.hpp"
#include "report/sheet.hpp"
#include "report/table_formats.hpp"
#include "report/tiles.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

constexpr double kPrintDotsPerInch = 300;

/// Empty for a figure's only panel.
std::string letter_of(const FigureSpec& figure, const FigurePanel& panel) {
  std::vector<const FigurePanel*> panels;
  for (const std::vector<FigurePanel>& row : figure.rows) {
    for (const FigurePanel& each : row) panels.push_back(&each);
  }
  if (panels.size() == 1) return "";
  return {static_cast<char>('a' + (std::ranges::find(panels, &panel) - panels.begin()))};
}

/// Builds the sheet, panel by panel.
class Composer {
 public:
  Composer(const std::vector<Results>& results, Sheet& sheet) : results_(results), sheet_(sheet) {}

  void add_plot(const PlotSpec& plot, std::size_t experiment, SheetPanel& panel) {
    const Results& run = results_[experiment];
    const Chart chart = make_chart(run, plot);
    if (chart.series.empty())
      reject("the plot of panel {} has no data; do its methods 'record' what it shows?",
             panel.label);
    panel.plot.emplace(chart, plot);
    for (const Row* row : run.select(plot.where)) credit(run, *row);
  }

  void add_picture(const PictureSpec& picture, SheetPanel& panel) {
    const Results& run = results_[picture.experiment];
    const Row& row = *run.select(picture.where).at(0);
    if (!picture.of_case && !row.ok())
      reject("panel {} shows {} on {}, which has no result: {}", panel.label, row.shown("variant"),
             case_label(row), row.status);
    std::vector<Tile> tiles = tiles_of(run, row, picture.view, sheet_.bars);
    if (tiles.empty())
      reject(
          "panel {} shows an image that {} lacks; does the case have it, or the method 'record' "
          "it?",
          panel.label, case_label(row));
    const std::string score =
        picture.score && !picture.of_case ? score_label(row, run.presentation.chief_metric) : "";
    tiles.back().caption =
        picture.caption + (picture.caption.empty() || score.empty() ? "" : ", ") + score;
    panel.stacks.push_back(std::move(tiles));
    const bool approximated = !picture.of_case && row.job.fields.contains("approximation");
    if (approximated && panel.label.find("approx") == std::string::npos)
      panel.label += kApproximationMark;
    credit(run, row);
  }

  /// Whose the pictures are.
  [[nodiscard]] const Names& credits() const { return credits_; }

 private:
  void credit(const Results& run, const Row& row) {
    const std::string& note = run.notes.at(row.field("dataset"));
    const std::string credit = note.substr(0, note.find("; scene"));
    if (!contains(credits_, credit)) credits_.push_back(credit);
  }

  const std::vector<Results>& results_;
  Sheet& sheet_;
  Names credits_;
};

}  // namespace

Names figure_files(const std::string& name, const FigureSpec& figure) {
  Names files{name + ".pdf", name + ".png"};
  for (const std::vector<FigurePanel>& row : figure.rows) {
    for (const FigurePanel& panel : row) {
      const std::string stem = name + letter_of(figure, panel);
      if (panel.plot || panel.presets) files.push_back(stem + ".csv");
      if (panel.presets) files.insert(files.end(), {stem + ".md", stem + ".tex"});
    }
  }
  return files;
}

std::map<std::string, std::string> compose_figure(const std::string& name, const FigureSpec& figure,
                                                  const std::vector<Results>& results) {
  std::map<std::string, std::string> files;
  Sheet sheet{.width = 72 * figure.inches};
  Composer composer(results, sheet);
  for (const std::vector<FigurePanel>& row : figure.rows) {
    sheet.rows.emplace_back();
    for (const FigurePanel& spec : row) {
      const std::string letter = letter_of(figure, spec);
      SheetPanel panel{.label = (letter.empty() ? "" : "(" + letter + ") ") + spec.label,
                       .span = spec.span,
                       .across = spec.across};
      for (const PictureSpec& picture : spec.pictures) composer.add_picture(picture, panel);
      if (spec.plot) composer.add_plot(*spec.plot, spec.plot_experiment, panel);
      if (panel.plot)
        files[name + letter + ".csv"] = chart_csv(panel.plot->first, panel.plot->second);
      if (spec.presets) {
        Table& table = panel.table.emplace(preset_table());
        table.title = figure.title;
        table.label = "tab:presets";
        if (!figure.note.empty()) table.notes = {figure.note};
        files[name + letter + ".csv"] = csv_table(table);
        files[name + letter + ".md"] = markdown_table(table);
        files[name + letter + ".tex"] = latex_table(table);
      }
      sheet.rows.back().panels.push_back(std::move(panel));
    }
  }
  Names sentences{figure.title, figure.note};
  if (!composer.credits().empty())
    sentences.push_back(fmt::format("Data: {}", fmt::join(composer.credits(), "; ")));
  for (const std::string& sentence : sentences) {
    if (!sentence.empty()) sheet.caption += sentence + (sentence.ends_with('.') ? " " : ". ");
  }
  SheetFiles drawn = draw_sheet(sheet, kPrintDotsPerInch, true);
  files[name + ".pdf"] = std::move(drawn.pdf);
  files[name + ".png"] = std::move(drawn.png);
  return files;
}

}  // namespace rgif::experiments
