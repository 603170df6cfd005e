#include "report/figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <opencv2/imgcodecs.hpp>

#include "analysis/chart.hpp"
#include "analysis/plot_series.hpp"
#include "analysis/score_sheet.hpp"
#include "catalogue/text/json.hpp"
#include "config/selection.hpp"
#include "report/chart_csv.hpp"
#include "report/gnuplot.hpp"
#include "report/panel.hpp"
#include "store/provenance.hpp"
#include "system/messages.hpp"

namespace rgif::experiments {

Rows Figure::rows(const Results& results) const {
  Rows shown = results.select(exhibit->where);
  if (panel == nullptr) return shown;
  Names methods;
  for (const PanelColumn& column : panel->columns) {
    if (!column.method.empty()) methods.push_back(column.method);
  }
  return methods.empty() ? shown : select(shown, Selection("method", methods));
}

bool Figure::can_be_drawn(const Results& results) const {
  const bool needs_records = panel != nullptr || plot->needs_records();
  return !needs_records || std::ranges::none_of(rows(results), &Row::lacks_record);
}

bool Figure::can_be_drawn_in_part(const Results& results) const {
  return plot != nullptr && !finished_part(rows(results), *plot).empty();
}

std::string Figure::subject(const Results& results) const {
  Json facts = Names{exhibit->title};
  const Names axes = plot != nullptr ? Names{plot->kind, plot->series, plot->x, plot->y} : Names();
  facts.push_back(axes);
  for (const Row* row : rows(results)) {
    facts.push_back(Names{identity_of(row->job), row->status, row->made.setup, row->made.code});
    for (const std::string& axis : axes) {
      if (row->values.contains(axis))
        facts.push_back(row->values.at(axis));  // A time may change alone.
    }
  }
  return short_digest(facts);
}

bool Figure::fits(const std::string& subject, const Results& results) const {
  if (!subject.empty()) return subject == this->subject(results);
  return std::ranges::none_of(rows(results), [](const Row* row) {
    return row->status == "missing" || row->status == "failed";
  });
}

std::map<std::string, std::string> Figure::draw(const Results& results) const {
  if (panel != nullptr) {
    constexpr double kDotsPerInch = 200;
    const Sheet sheet = panel_sheet(results, *panel);
    if (sheet.rows.empty()) return {};
    return {{".png", draw_sheet(sheet, kDotsPerInch, false).png}};
  }
  const Chart chart = make_chart(results, *plot);
  if (!chart.series.empty()) {
    std::map<std::string, std::string> files = draw_chart(chart, *plot);
    files[".csv"] = chart_csv(chart, *plot);
    return files;
  }
  const bool finished = std::ranges::all_of(rows(results), &Row::ok);
  warn(fmt::format("the plot {} has no data{}", plot->name,
                   finished ? "; do its methods 'record' what it shows?"
                            : ", since some of its jobs have no scores"));
  return {};
}

std::vector<Figure> figures_of(const Presentation& presentation,
                               const std::vector<JobEntry>& jobs) {
  std::vector<Figure> figures;
  figures.reserve(presentation.plots.size() + presentation.panels.size());
  for (const PlotSpec& plot : presentation.plots)
    figures.push_back({&plot, &plot, nullptr, "figures", {".png", ".pdf", ".svg", ".csv"}});
  for (const PanelSpec& panel : presentation.panels) {
    const bool generated = std::ranges::all_of(jobs, [&](const JobEntry& job) {
      return job.synthetic || !panel.where.matches(job.fields);
    });
    figures.push_back({&panel, nullptr, &panel, generated ? "figures" : "pictures", {".png"}});
  }
  return figures;
}

std::vector<Figure> figures_of(const Results& results) {
  std::vector<JobEntry> jobs;
  jobs.reserve(results.rows.size());
  for (const Row& row : results.rows) jobs.push_back(row.job);
  return figures_of(results.presentation, jobs);
}

std::string png_bytes(const cv::Mat& picture) {
  std::vector<uchar> png;
  cv::imencode(".png", picture, png, {cv::IMWRITE_PNG_COMPRESSION, 3});
  return {png.begin(), png.end()};
}

}  // namespace rgif::experiments
