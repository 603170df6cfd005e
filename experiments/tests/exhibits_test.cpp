#include <gmock/gmock.h>

#include <algorithm>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>
#include <string>
#include <vector>

#include "analysis/chart.hpp"
#include "analysis/preset_table.hpp"
#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "analysis/table.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/json.hpp"
#include "config/job_fields.hpp"
#include "made_up_results.hpp"
#include "report/chart_csv.hpp"
#include "report/latex_table.hpp"
#include "report/lettering.hpp"
#include "report/panel.hpp"
#include "report/point_labels.hpp"
#include "report/table_formats.hpp"
#include "rgif/error.hpp"
#include "store/store.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The MAE is the factor times the scene's number, and thrice that for "b", which is faster.
Results two_methods(const std::string& config) {
  std::vector<Row> rows;
  for (const int factor : {8, 2}) {
    for (const int scene : {1, 4}) {
      const Fields more{{"factor", std::to_string(factor)},
                        {"split", scene == 1 ? "tuning" : "untuned"}};
      const std::string name = std::to_string(scene);
      rows.push_back(made_up::row("a", name, {{"mae", factor * scene}, {"seconds", 2}}, more));
      rows.push_back(made_up::row("b", name, {{"mae", 3 * factor * scene}, {"seconds", 1}},
                                  overlay(more, {{"approximation", "true"}})));
    }
  }
  return made_up::results(config, rows);
}

TEST(Tables, HoldMeansWithTheUntunedScenesApart) {
  const Table table = make_tables(two_methods("title: t"))[0];
  EXPECT_EQ(csv_table(table),
            "method,8x,2x,untuned 8x,untuned 2x\na,20.000,5.000,32.000,8.000\n"
            "b (approximation),60.000,15.000,96.000,24.000\n");
  EXPECT_THAT(markdown_table(table), HasSubstr("| a | **20.000** |"));
  EXPECT_THAT(table.notes, testing::Contains("Tuning scenes: 1."));
}

TEST(Tables, MarkTuningScenesPublishedRowsAndWhichRgif) {
  Results run = two_methods(
      "tables: [{name: t, metric: mae, columns: scene, mean: geometric, published: "
      "[{label: net, source: A paper, protocol: old, values: [1.5]}]}]");
  run.legend["a"] = "the paper's";
  const std::string page = markdown_table(make_tables(run)[0]);
  EXPECT_THAT(page, HasSubstr("| method | 1 (tuning) | 4 |"));
  EXPECT_THAT(page, HasSubstr("| a | **4.000** | **16.000** |"));
  EXPECT_THAT(page, HasSubstr("| net (published) | 1.5 | - |"));
  EXPECT_THAT(page, HasSubstr("\"net\": published, not measured here: A paper; protocol: old."));
  EXPECT_THAT(page, HasSubstr("\"a\": the paper's."));
}

TEST(Tables, DivideCaseByCaseAndPoolEachMetricInItsOwnWay) {
  const auto row = [](const char* method, const char* scene, double value) {
    return made_up::row(method, scene,
                        {{"mae", value}, {"roughness_left", value}, {"height_kept", value}});
  };
  const std::vector<Table> tables = make_tables(made_up::results(
      "tables: [{name: r, metric: mae, over: a, where: {method: b}, published: [{label: net, "
      "source: s, mark: copied, values: ['-']}]}, {name: f, metric: [roughness_left, "
      "height_kept]}]",
      {row("a", "1", 1), row("b", "1", 2), row("a", "2", 4), row("b", "2", 32)}));
  EXPECT_EQ(csv_table(tables[0]), "method,MAE\nb,5.000\nnet (copied),\n");
  EXPECT_EQ(csv_table(tables[1]),
            "method,Roughness left,Height kept\na,2.000,1.000\nb,8.000,2.000\n");
  EXPECT_THAT(markdown_table(tables[0]), HasSubstr("the arithmetic mean of its ratios"));
  EXPECT_THAT(markdown_table(tables[1]), HasSubstr("\"Roughness left\" is the geometric mean"));
}

TEST(Tables, ShowOnlyTimesThatCompare) {
  Results run = two_methods("tables: [{name: t, metric: mae, beside: seconds, where: {scene: 1}}]");
  EXPECT_THAT(csv_table(make_tables(run)[0]), HasSubstr("15.000,1.000,\"Abacus, 1 thread\""));
  run.rows[1].threads = 2;
  const Table table = make_tables(run)[0];
  EXPECT_EQ(table.rows[0][2].text, "2.000");
  EXPECT_EQ(table.rows[1][2].text, "-");
  EXPECT_THAT(latex_table(table), HasSubstr("on Abacus, 1 thread. Those from another"));
}

TEST(Tables, GiveNoMeanOverFewerScenes) {
  Results run = two_methods("title: t");
  run.rows[0].status = "failed";
  EXPECT_EQ(make_tables(run)[0].rows[0][1].text, "failed");
}

TEST(Tables, MarkAValueThatRestsOnOneMarkedRowEvenAsADivisor) {
  Results run = two_methods(
      "tables: [{name: t, metric: mae, where: {scene: 1}}, {name: r, metric: mae, over: a, where: "
      "{method: b, scene: 1}}]");
  run.rows[0].marks.older_code = true;
  EXPECT_EQ(csv_table(make_tables(run)[0]),
            "method,MAE,mark\na,5.000,older code\nb (approximation),15.000,\n");
  EXPECT_EQ(csv_table(make_tables(run)[1]),
            "method,MAE,mark\nb (approximation),3.000,older code\n");
}

TEST(Tables, KeepChosenColumnsUnderShorterTitlesAndStillShowMarks) {
  Results run = two_methods(
      "tables: [{name: t, metric: mae, columns: factor, show: [untuned 2x, 8x], notes: false, "
      "headers: {untuned 2x: new, method: who}, bare: true}]");
  run.rows[0].marks.older_code = true;
  const Table table = make_tables(run)[0];
  EXPECT_EQ(csv_table(table),
            "who,new,8x,mark\na,8.000,20.000,older code\nb (approximation),24.000,60.000,\n");
  EXPECT_THAT(table.notes, testing::IsEmpty());
  EXPECT_THAT(latex_table(table), testing::AllOf(testing::StartsWith("\\begin{tabular}"),
                                                 testing::EndsWith("\\end{tabular}\n")));
  EXPECT_THAT(latex_table(make_tables(two_methods("title: t"))[0]),
              HasSubstr("\\label{tab:e-table}"));
  EXPECT_THROW(make_tables(two_methods("tables: [{name: t, metric: mae, show: [RMSE]}]")),
               InputError);
}

TEST(Tables, OfThePresetsHasThePapersValues) {
  EXPECT_EQ(csv_table(preset_table()),
            "Application,α,r_d,r_s,σ_d,σ_s,σ_g,λ_d,λ_s,β,τ\n"
            "Depth at 2x / 4x / 8x / 16x,0.6 / 0.8 / 0.9 / 0.93,7,7,7,7,10,7,7,0.5,0.3\n"
            "Flash and no flash,0.7,1,4,1,4,5,5,5,,\n"
            "Detail enhancement,0.8,0,3,,3,10,∞,10,,\n"
            "\"Tone mapping, layers 1 / 2 / 3\",0.111 / 0.5 / 0.889,1,6,1,6,20,20,20,,\n"
            "Texture smoothing,0.9,5,5,5,5,15,10,10,,\n"
            "Clip art,0.9,5,5,5,5,15,10,10,,\n");
}

TEST(Lettering, HasEachScriptAndNumbersALetterWithoutAFont) {
  EXPECT_EQ(with_drawable_letters("λ ж 深 ع"), "λ ж 深 ع");
  EXPECT_EQ(with_drawable_letters("a\U0010FFFDb"), "a[U+10FFFD]b");
  EXPECT_EQ(with_drawable_letters("e\u0301\t\xff"), "é \uFFFD");
}

/// "a" has a grid over alpha, with the MAE 10 alpha times the scene's number. "b" has none.
Results sweep(const std::string& plot) {
  std::vector<Row> rows;
  for (const int scene : {1, 3}) {
    for (const char* alpha : {"0.9", "0.1", "0.5"}) {
      const std::string point = std::string("alpha=") + alpha + " r=2";
      const double value = std::stod(alpha);
      rows.push_back(made_up::row("a", std::to_string(scene),
                                  {{"mae", 10 * value * scene}, {"seconds", value}},
                                  {{"alpha", alpha}, {"r", "2"}, {"variant", "a " + point}}));
      rows.back().job.grid_point = point;
    }
    rows.push_back(made_up::row("b", std::to_string(scene), {{"mae", 4 * scene}, {"seconds", 7}}));
  }
  return made_up::results("plots: [{name: p, " + plot + "}]", rows);
}

std::string plotted(const Results& run) {
  const PlotSpec& plot = run.presentation.plots[0];
  return chart_csv(make_chart(run, plot), plot);
}

TEST(Plots, JoinASweepAndShowAMethodWithoutItsParameterAsALevel) {
  EXPECT_EQ(
      plotted(sweep("x: alpha, y: mae")),
      "series,alpha,MAE\na r=2,0.1,2\na r=2,0.5,10\na r=2,0.9,18\nb,0.1,8\nb,0.5,8\nb,0.9,8\n");
  const Results run = sweep("kind: scatter, x: seconds, y: mae");
  const Chart chart = make_chart(run, run.presentation.plots[0]);
  ASSERT_EQ(chart.series.size(), 2);
  EXPECT_THAT(chart.series[0].point_names, ElementsAre("alpha=0.1", "alpha=0.5", "alpha=0.9"));
  EXPECT_EQ(chart.series[0].points[2], cv::Point2d(0.9, 18));
}

TEST(Plots, KeepEveryNameOnALogarithmicAxis) {
  EXPECT_EQ(plotted(sweep("x: method, y: mae, series: dataset, log: x")),
            "series,method,MAE\nd,a,10\nd,b,8\n");
}

TEST(Plots, DrawThePartThatHasRunOverTheSameScenes) {
  Results run = sweep("x: alpha, y: mae");
  for (const int unfinished : {0, 4, 5}) run.rows[unfinished].status = "missing";
  EXPECT_EQ(plotted(run),
            "series,alpha,MAE,drawn from\na r=2,0.1,1,3 of 8 jobs\na r=2,0.5,5,3 of 8 jobs\n"
            "b,0.1,4,3 of 8 jobs\nb,0.5,4,3 of 8 jobs\nb,0.9,4,3 of 8 jobs\n");
  run.rows[3].status = "failed";  // Now no scene is left that all have, so the whole points stay.
  EXPECT_EQ(plotted(run), "series,alpha,MAE,drawn from\na r=2,0.5,10,2 of 8 jobs\n");
}

TEST(Plots, PutNoLabelOnAnotherOrOnAPoint) {
  const std::vector<cv::Point2d> points{{50, 50}, {52, 53}, {95, 50}, {60, 48}};
  const cv::Rect2d area(0, 0, 100, 100);
  const std::vector<cv::Rect2d> boxes =
      place_labels(points, std::vector(4, cv::Size2d(20, 4)), area);
  for (const cv::Rect2d& box : boxes) {
    EXPECT_EQ(box & area, box);
    EXPECT_EQ(std::ranges::count_if(
                  boxes, [&](const cv::Rect2d& other) { return (box & other).area() > 0.5; }),
              1);
    for (const cv::Point2d& point : points) EXPECT_FALSE(box.contains(point));
  }
}

TEST(Plots, TraceFromStepZeroAlongTheSolversIterations) {
  Results run = two_methods("plots: [{name: e, kind: trace, x: solver_iterations, y: mae}]");
  run.rows[0].record = Json::parse(R"({"initial_mae": 9, "iterations": [
      {"iteration": 1, "mae": 4, "solver_iterations": 5}, {"iteration": 2, "mae": 3, "solver_iterations": 2}]})");
  EXPECT_THAT(make_chart(run, run.presentation.plots[0]).series[0].points,
              ElementsAre(cv::Point2d(0, 9), cv::Point2d(5, 4), cv::Point2d(7, 3)));
}

TEST(Plots, HoldTheMeans) {
  const Results run = two_methods(
      "plots: [{name: l, x: factor, y: mae}, {name: s, kind: scatter, x: seconds, y: mae}]");
  const Chart lines = make_chart(run, run.presentation.plots[0]);
  EXPECT_THAT(lines.series[0].points, ElementsAre(cv::Point2d(2, 5), cv::Point2d(8, 20)));
  EXPECT_EQ(lines.series[1].label, "b (approximation)");
  EXPECT_EQ(lines.series[1].name, "b");
  const Chart scatter = make_chart(run, run.presentation.plots[1]);
  EXPECT_THAT(scatter.front, ElementsAre(cv::Point2d(1, 37.5), cv::Point2d(2, 12.5)));
  EXPECT_EQ(scatter.timed_on, "Abacus, 1 thread");
}

TEST(Plots, TraceTheEnergyRelativeToTheFirstStep) {
  Results run = two_methods("plots: [{name: e, kind: trace, y: energy, where: {factor: 8}}]");
  run.rows[0].record = Json::parse(
      R"({"iterations": [{"iteration": 1, "energy": 8}, {"iteration": 2, "energy": 4}]})");
  run.rows[2].record = Json::parse(
      R"({"iterations": [{"iteration": 1, "energy": 4}, {"iteration": 2, "energy": 1}]})");
  EXPECT_THAT(make_chart(run, run.presentation.plots[0]).series[0].points,
              ElementsAre(cv::Point2d(1, 1), cv::Point2d(2, 0.375)));
}

TEST(Panels, ShowEachErrorInItsColourAndPlace) {
  const ScratchFolder scratch;
  const Store store(scratch.path());
  store.create();
  const cv::Mat truth(20, 40, CV_32F, cv::Scalar(100));
  cv::Mat output = truth.clone();
  output.colRange(20, 40) -= 2;
  Row row = made_up::row("a", "s", {});
  row.job.input = row.job.truth = store.put_image(truth);
  row.job.guide = store.put_image(cv::Mat(20, 40, CV_8UC3, cv::Scalar(10, 20, 30)));
  row.record["images"]["output"] = store.put_image(output);
  const Results run = made_up::results(
      "panels: [{name: p, error_max: 10, columns: [guide, {method: a, show: error}]}]", {row},
      scratch.path());
  const Sheet sheet = panel_sheet(run, run.presentation.panels[0]);
  EXPECT_THAT(sheet.bars, ElementsAre(ColourBar{"Absolute error", cv::COLORMAP_MAGMA, 0, 10}));
  const std::string png = draw_sheet(sheet, 200, false).png;
  const cv::Mat_<cv::Vec3b> panel =
      cv::imdecode(std::vector<uchar>(png.begin(), png.end()), cv::IMREAD_COLOR);
  cv::Mat_<cv::Vec3b> colours;
  cv::applyColorMap(cv::Mat_<uchar>({1, 2}, {0, 51}), colours, cv::COLORMAP_MAGMA);
  // Tiles are about 400 x 200, under a line of text.
  EXPECT_EQ(panel(150, 200), cv::Vec3b(10, 20, 30));
  EXPECT_EQ(panel(150, 510), colours(0));
  EXPECT_EQ(panel(150, 710), colours(1));
}

}  // namespace
}  // namespace rgif::experiments
