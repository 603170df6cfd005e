#include "report/html_report.hpp"

#include <fmt/format.h>

#include <opencv2/core.hpp>
#include <regex>
#include <string>

#include "analysis/labels.hpp"
#include "analysis/marks.hpp"
#include "analysis/row.hpp"
#include "analysis/table.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/bundled.hpp"
#include "catalogue/text/json.hpp"
#include "catalogue/text/words.hpp"
#include "config/presentation.hpp"
#include "io/files.hpp"
#include "report/case_renderer.hpp"
#include "report/claim_formats.hpp"
#include "report/figure.hpp"
#include "report/run_files.hpp"
#include "report/table_formats.hpp"
#include "system/escape.hpp"
#include "system/json_text.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

constexpr double kViewerErrorTop = 10;
/// Files are named by a digest, so no user's text reaches a path or a link.
constexpr std::size_t kNameLength = 24;

std::string claim_image(std::size_t claim) { return fmt::format("claim-{}.svg", claim + 1); }

std::string figure_html(const Figure& figure, const Results& run, const OwnedFiles& files,
                        OwnedFiles& images) {
  std::string file = figure.file(".png");
  if (!fs::exists(files.path(file))) file = figure.outdated_file(".png");
  if (!fs::is_regular_file(files.path(file))) return "";
  const Exhibit& exhibit = *figure.exhibit;
  const std::string title = escape_html(exhibit.title.empty() ? exhibit.name : exhibit.title);
  const std::string subject = files.subject_of(file);
  if (subject != Figure::kPart && !figure.fits(subject, run))
    return fmt::format("<p class=\"note\">{}: left out, as it was drawn from other results.</p>\n",
                       title);
  Marks marks = marks_of(figure.rows(run));
  marks |= {.unchecked = subject.empty()};
  const std::string bytes = read_file(files.path(file));
  const std::string name = sha256(bytes).substr(0, kNameLength) + ".png";
  images.write(name, bytes);
  return fmt::format(
      R"(<figure class="{0}"><a href="images/{1}"><img src="images/{1}" alt="{2}"></a><figcaption>{2}{3}</figcaption></figure>)"
      "\n",
      figure.plot != nullptr ? "plot" : "panel", name, title, marks.suffix());
}

std::string run_html(const Results& run, std::size_t number, OwnedFiles& images) {
  const Presentation& shown = run.presentation;
  std::string html = fmt::format("<section id=\"run{}\"><h2>{}</h2>\n<p>{}</p>\n", number,
                                 escape_html(shown.title), escape_html(shown.description));
  if (run.kept_rows() > 0)
    html += fmt::format(
        "<p class=\"note\">{} of these {} jobs show scores that an earlier run saved.</p>\n",
        run.kept_rows(), run.rows.size());
  for (const Table& table : make_tables(run)) html += html_table(table);
  RunFiles files(run.folder);
  for (const Figure& figure : figures_of(run))
    html += figure_html(figure, run, files.of(figure), images);
  return html + "</section>\n";
}

Json viewer_case(const Results& run, const Rows& rows, OwnedFiles& images) {
  const Row& first = *rows.front();
  const CaseRenderer renderer(
      run, first,
      {.error_max =
           run.presentation.task == Task::kTonemap ? kViewerErrorTop / 255 : kViewerErrorTop});
  const auto link_to = [&](const Row& row, const std::string& show) -> Json {
    const std::string name =
        sha256(row.job.score_key +
               json_text(row.record.is_null() ? Json() : row.record.at("images")) + show)
            .substr(0, kNameLength) +
        ".png";
    if (images.owns(name)) {
      images.keep(name, "");
    } else {
      const cv::Mat picture = renderer.render(row, show);
      if (picture.empty()) return nullptr;
      images.write(name, png_bytes(picture));
    }
    return "images/" + name;
  };
  Json layers = Json::array();
  for (const Row* row : rows) {
    if (row->status != "ok") continue;
    layers.push_back({{"name", row->shown("variant")},
                      {"score", score_label(*row, run.presentation.chief_metric)},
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

void HtmlReport::guard(OutputGuard& guard, std::size_t claims) {
  // Earlier releases kept no list. Their page names their pictures.
  const fs::path file = page_.path("index.html");
  if (!page_.has_list() &&
      start_of_file(file).find("<title>rgif: results</title>") != std::string::npos) {
    page_.adopt("index.html");
    const std::string page = read_file(file);
    const std::regex link(R"re("images/([-a-z0-9]+\.(png|svg))")re");
    for (std::sregex_iterator at(page.begin(), page.end(), link), end; at != end; ++at)
      images_.adopt(at->str(1));
  }
  Names names{"scale.png"};
  for (std::size_t i = 0; i < claims; ++i) names.push_back(claim_image(i));
  page_.guard(guard, {"index.html"});
  images_.guard(guard, names);
}

void HtmlReport::write(const std::vector<Results>& runs, const std::vector<Verdict>& verdicts) {
  images_.save();
  page_.save();
  std::string links = verdicts.empty() ? "" : "<a href=\"#claims\">Claims</a>";
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    if (!verdicts[i].plot.empty()) images_.write(claim_image(i), verdicts[i].plot);
  }
  std::string sections;
  Json cases = Json::array();
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const Results& run = runs[i];
    links += fmt::format("<a href=\"#run{}\">{}</a>", i, escape_html(run.name));
    sections += run_html(run, i, images_);
    if (!run.presentation.viewer) continue;
    for (const Rows& rows : run.stored_cases(*run.presentation.viewer))
      cases.push_back(viewer_case(run, rows, images_));
  }
  cv::Mat_<float> ramp(1, 256);
  for (int x = 0; x < ramp.cols; ++x) ramp(x) = static_cast<float>(x);
  images_.write("scale.png", png_bytes(heat_picture(ramp, 255)));

  const auto asset = [](const std::string& name) {
    return bundled_files().at("experiments/report/assets/" + name);
  };
  page_.write(
      "index.html",
      fmt::format(fmt::runtime(asset("page.html")), fmt::arg("style", asset("report.css")),
                  fmt::arg("links", links), fmt::arg("claims", claims_html(verdicts)),
                  fmt::arg("error_top", kViewerErrorTop), fmt::arg("sections", sections),
                  fmt::arg("cases", replace_all(json_text(cases), "<", "\\u003c")),
                  fmt::arg("tables", asset("tables.js")), fmt::arg("viewer", asset("viewer.js"))));
  images_.remove_the_rest();
  page_.remove_the_rest();
}

}  // namespace rgif::experiments
