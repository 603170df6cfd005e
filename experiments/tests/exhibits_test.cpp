#include <gmock/gmock.h>

#include <opencv2/imgproc.hpp>
#include <string>
#include <vector>

#include "analysis/chart.hpp"
#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "analysis/table.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/json.hpp"
#include "config/job_fields.hpp"
#include "made_up_results.hpp"
#include "report/panel.hpp"
#include "report/table_formats.hpp"
#include "report/text_line.hpp"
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

TEST(Panels, DrawGreekAndCyrillicLetters) {
  // A font without them would draw one sign for all. Omicron and the Cyrillic o are the Latin
  // shape.
  const auto differs = [](const char* one, const char* other) {
    return cv::norm(text_line(one, 60), text_line(other, 60), cv::NORM_L1) > 2000;
  };
  EXPECT_TRUE(differs("ж", "я"));
  EXPECT_TRUE(differs("λ", "σ"));
  EXPECT_FALSE(differs("о", "o"));
  EXPECT_FALSE(differs("ο", "o"));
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
  const cv::Mat_<cv::Vec3b> panel = draw_panel(run, run.presentation.panels[0]);
  cv::Mat_<cv::Vec3b> colours;
  cv::applyColorMap(cv::Mat_<uchar>({1, 2}, {0, 51}), colours, cv::COLORMAP_MAGMA);
  // Tiles are 400 x 200, under two lines of text.
  EXPECT_EQ(panel(150, 200), cv::Vec3b(10, 20, 30));
  EXPECT_EQ(panel(150, 510), colours(0));
  EXPECT_EQ(panel(150, 710), colours(1));
}

}  // namespace
}  // namespace rgif::experiments
