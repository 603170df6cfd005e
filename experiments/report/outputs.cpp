#include "report/outputs.hpp"

#include <opencv2/imgcodecs.hpp>

#include "catalogue/text/bundled.hpp"
#include "io/files.hpp"
#include "report/claim_wording.hpp"
#include "report/job_files.hpp"
#include "report/panel.hpp"
#include "report/plot.hpp"
#include "report/table.hpp"
#include "rgif/image_io.hpp"
#include "system/escape.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

constexpr double kViewerErrorTop = 10;

/// Files are named by a digest, so no user's text reaches a path or a link.
std::string figure_html(const fs::path& file, const Exhibit& exhibit, const char* style,
                        const fs::path& folder) {
  if (!fs::exists(file)) return "";
  const std::string bytes = read_file(file);
  const std::string link = "images/" + sha256(bytes).substr(0, 24) + file.extension().string();
  write_file(folder / link, bytes);
  const std::string title = escape_html(exhibit.title.empty() ? exhibit.name : exhibit.title);
  return fmt::format(
      R"(<figure class="{0}"><a href="{1}"><img src="{1}" alt="{2}"></a><figcaption>{2}</figcaption></figure>)"
      "\n",
      style, link, title);
}

std::string run_html(const Results& run, std::size_t number, const fs::path& folder) {
  const Presentation& shown = run.presentation;
  std::string html = fmt::format("<section id=\"run{}\"><h2>{}</h2>\n<p>{}</p>\n", number,
                                 escape_html(shown.title), escape_html(shown.description));
  if (run.kept_rows() > 0)
    html += fmt::format(
        "<p class=\"note\">{} of these {} jobs were not run here, and show their committed "
        "scores.</p>\n",
        run.kept_rows(), run.rows.size());
  for (const Table& table : make_tables(run)) html += html_table(table);
  for (const PlotSpec& plot : shown.plots)
    html += figure_html(run.folder / "figures" / (plot.name + ".png"), plot, "plot", folder);
  for (const PanelSpec& panel : shown.panels)
    html += figure_html(panel_path(run, panel), panel, "panel", folder);
  return html + "</section>\n";
}

Json viewer_case(const Results& run, const Rows& rows, const fs::path& folder) {
  const Row& first = *rows.front();
  const CaseRenderer renderer(
      run, first,
      run.presentation.task == Task::kTonemap ? kViewerErrorTop / 255 : kViewerErrorTop);
  const auto link_to = [&](const Row& row, const std::string& show) -> Json {
    const std::string link = "images/" + sha256(row.job.score_key + show).substr(0, 24) + ".png";
    if (fs::exists(folder / link)) return link;
    const cv::Mat picture = renderer.render(row, show);
    if (picture.empty()) return nullptr;
    write_image(folder / link, picture);
    return link;
  };
  Json layers = Json::array();
  for (const Row* row : rows) {
    if (row->status != "ok") continue;
    layers.push_back({{"name", row->shown("variant")},
                      {"score", chief_score(*row, run.presentation.task)},
                      {"image", link_to(*row, "output")},
                      {"error", link_to(*row, "error")}});
  }
  for (const char* show : {"input", "guide", "truth"}) {
    if (const Json link = link_to(first, show); !link.is_null())
      layers.push_back({{"name", show}, {"score", ""}, {"image", link}, {"error", nullptr}});
  }
  return {{"name", run.name + ": " + case_label(first)}, {"layers", layers}};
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
    if (contains({"trace", "residuals"}, spec.kind) &&
        std::ranges::any_of(results.select(spec.where), &Row::left_out)) {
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
    const Rows shown = select(results.select(spec.where), Selection("method", methods));
    if (std::ranges::any_of(shown, &Row::left_out)) {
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

void write_html_report(const std::vector<Results>& runs, const std::vector<Verdict>& verdicts,
                       const fs::path& folder) {
  prepare_folder(folder / "images");
  std::string links = verdicts.empty() ? "" : "<a href=\"#claims\">Claims</a>";
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    if (!verdicts[i].plot.empty())
      write_file(folder / fmt::format("images/claim-{}.svg", i + 1), verdicts[i].plot);
  }
  std::string sections;
  Json cases = Json::array();
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const Results& run = runs[i];
    links += fmt::format("<a href=\"#run{}\">{}</a>", i, escape_html(run.name));
    sections += run_html(run, i, folder);
    if (!run.presentation.viewer) continue;
    for (const Rows& rows : run.stored_cases(*run.presentation.viewer))
      cases.push_back(viewer_case(run, rows, folder));
  }
  cv::Mat_<float> ramp(1, 256);
  for (int x = 0; x < ramp.cols; ++x) ramp(x) = static_cast<float>(x);
  write_image(folder / "images/scale.png", heat_picture(ramp, 255));

  const auto asset = [](const std::string& name) {
    return bundled_files().at("experiments/report/assets/" + name);
  };
  write_file(
      folder / "index.html",
      fmt::format(fmt::runtime(asset("page.html")), fmt::arg("style", asset("report.css")),
                  fmt::arg("links", links), fmt::arg("claims", claims_html(verdicts)),
                  fmt::arg("error_top", kViewerErrorTop), fmt::arg("sections", sections),
                  fmt::arg("cases", replace_all(json_text(cases), "<", "\\u003c")),
                  fmt::arg("tables", asset("tables.js")), fmt::arg("viewer", asset("viewer.js"))));
}

}  // namespace rgif::experiments
