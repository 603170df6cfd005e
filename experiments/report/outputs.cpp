#include "report/outputs.hpp"

#include <opencv2/imgcodecs.hpp>

#include "report/gnuplot.hpp"
#include "report/job_files.hpp"
#include "report/panel.hpp"
#include "report/table_formats.hpp"
#include "rgif/files.hpp"

namespace rgif::experiments {
namespace {

bool any_left_out(const Rows& rows) {
  return std::any_of(rows.begin(), rows.end(), [](const Row* row) { return row->left_out(); });
}

}  // namespace

std::string write_tables(const Results& results) {
  write_file(results.folder / "scores.csv", scores_csv(results));
  write_file(results.folder / "timings.csv", timings_csv(results));
  write_file(results.folder / "environment.json", environment_json(results));
  std::string text;
  for (const Table& table : make_tables(results)) {
    write_file(results.folder / (table.name + ".csv"), csv_table(table));
    write_file(results.folder / (table.name + ".md"), markdown_table(table));
    write_file(results.folder / (table.name + ".tex"), latex_table(table));
    text += "\n" + terminal_table(table);
  }
  return text;
}

Figures write_figures(const Results& results) {
  Figures figures;
  std::vector<fs::path>& written = figures.written;
  for (const PlotSpec& spec : results.presentation.plots) {
    if (contains({"trace", "residuals"}, spec.kind) && any_left_out(results.select(spec.where))) {
      figures.untouched.push_back(spec.name);
      continue;
    }
    const Chart chart = make_chart(results, spec);
    draw_chart(chart, spec, results.folder / "figures");
    if (!chart.series.empty()) written.push_back(results.folder / "figures" / (spec.name + ".png"));
  }
  for (const PanelSpec& spec : results.presentation.panels) {
    Names methods;
    for (const PanelColumn& column : spec.columns) methods.push_back(column.method);
    if (any_left_out(select(results.select(spec.where), Selection("method", methods)))) {
      figures.untouched.push_back(spec.name);
      continue;
    }
    const cv::Mat panel = draw_panel(results, spec);
    if (panel.empty()) continue;
    written.push_back(panel_path(results, spec));
    prepare_folder(written.back().parent_path());
    std::vector<uchar> png;
    cv::imencode(".png", panel, png, {cv::IMWRITE_PNG_COMPRESSION, 3});
    write_file(written.back(), std::string(png.begin(), png.end()));
  }
  return figures;
}

}  // namespace rgif::experiments
