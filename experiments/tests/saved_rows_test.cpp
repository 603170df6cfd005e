#include <gmock/gmock.h>

#include <set>
#include <string>
#include <vector>

#include "analysis/csv.hpp"
#include "analysis/drift.hpp"
#include "analysis/marks.hpp"
#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "analysis/saved_rows.hpp"
#include "analysis/score_sheet.hpp"
#include "config/job_fields.hpp"
#include "io/files.hpp"
#include "made_up_results.hpp"
#include "metrics/metrics.hpp"
#include "report/job_csv.hpp"
#include "rgif/error.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {
namespace {

using testing::HasSubstr;

const Scores kDepthScores{{"mae", 1.25}, {"mae_rounded", 1}, {"rmse", 2}, {"psnr", 30}, {"bad", 5}};

Row depth_row(const std::string& method, const std::string& scene, Scores values = {}) {
  values.insert(kDepthScores.begin(), kDepthScores.end());
  return made_up::row(method, scene, values);
}

TEST(SavedRows, AreReadBackFromTheCsvFilesAndFromTheRecordWhateverTheLabel) {
  for (const char* label : {"plain", "a, \"b\"", "=1+1", " two\nlines ", "8"}) {
    Row row = depth_row(label, "7", {{"seconds", 3}, {"rebound", 0.5}});
    row.parameters = "alpha=0.5";
    const Results run = made_up::results("title: t", {row});
    const ScratchFolder folder;
    write_file(folder.path() / "scores.csv", scores_csv(run));
    write_file(folder.path() / "timings.csv", timings_csv(run));
    for (int pass = 0; pass < 2; ++pass) {
      const SavedRows saved = SavedRows::load(folder.path(), {}, false);
      const Row* kept = saved.find(row.job);
      ASSERT_NE(kept, nullptr) << label;
      EXPECT_EQ(kept->values, row.values) << label;
      EXPECT_EQ(kept->parameters, "alpha=0.5");
      EXPECT_EQ(kept->timed_on(), "Abacus, 1 thread");
      write_file(folder.path() / SavedRows::kFile, saved.text());
    }
  }
}

TEST(SavedRows, AnOldTimeCountsOnlyIfItsMachineIsKnown) {
  const Row row = depth_row("a", "s");
  const ScratchFolder folder;
  write_file(folder.path() / "scores.csv", scores_csv(made_up::results("title: t", {row})));
  write_file(
      folder.path() / "timings.csv",
      "dataset,scene,factor,crop,noise,quality,seed,method,threads,seconds\nd,s,,,,,,a,2,0.5\n");
  const auto timed_on = [&] {
    return SavedRows::load(folder.path(), {}, false).find(row.job)->timed_on();
  };
  EXPECT_EQ(timed_on(), "");
  write_file(folder.path() / "environment.json",
             R"([{"cpu": "Z80", "instruction_set": "SCALAR"}])");
  EXPECT_EQ(timed_on(), "Z80 (SCALAR), 2 threads");
}

TEST(SavedRows, GiveWayOnlyToCurrentScores) {
  Row row = depth_row("a", "s");
  SavedRows saved;
  const auto mae_after = [&](double mae, const char* status, Marks marks) {
    row.values["mae"] = mae;
    row.status = status;
    row.marks = marks;
    saved.update({row});
    return saved.find(row.job)->values.at("mae");
  };
  EXPECT_EQ(mae_after(1, "ok", {.unchecked = true}), 1);
  for (const char* status : {"failed", "missing", "needs 1.0 GB"})
    EXPECT_EQ(mae_after(2, status, {}), 1);
  EXPECT_EQ(mae_after(3, "ok", {.older_code = true}), 1);
  EXPECT_EQ(mae_after(4, "ok", {}), 4);
}

TEST(Csv, IsReadOrRefused) {
  for (const char* text : {"a,b\n1\n", "a,b\n1,\"2\n", "a;b\n1;2\n", "a,a\n1,2\n", "a,\n1,2\n"})
    EXPECT_THROW(parse_csv(text, "f"), InputError) << text;
  EXPECT_THROW(read_scores("a,b\n1,2\n", "f"), InputError);
  const CsvFile file = parse_csv(
      "\xEF\xBB\xBF"
      "a,b,\r\n,,\r\n,2,",
      "f");
  ASSERT_EQ(file.lines.size(), 1);
  EXPECT_EQ(file.lines[0].cells, (Fields{{"a", ""}, {"b", "2"}}));
}

TEST(Drift, CountsEachKindOfJobAndEachValue) {
  const auto run = [](const std::vector<double>& errors) {
    std::vector<Row> rows;
    rows.reserve(errors.size());
    for (const double error : errors)
      rows.push_back(depth_row("a", std::to_string(rows.size()), {{"mae", error}}));
    return made_up::results("title: t", rows);
  };
  Results now = run({1, 2.001, 3.3, 4, 5});
  now.rows[0].values["flying"] = 9;     // Newer than the file.
  now.rows[3].values["mae_edges"] = 9;  // The file has an empty cell for it.
  const Drift drift = measure_drift(now, read_scores(scores_csv(run({1, 2, 3, 4})), "f"), 0.005);
  EXPECT_EQ(drift_summary(drift, "them", 0.005),
            "Against them: 2 jobs agree to within 0.5% (1 in every digit), 1 differ, and 2 have "
            "nothing to compare.\n  2, a: mae is 3.3, and was 3\n");
  EXPECT_EQ(drift.values, 20);
  EXPECT_THAT(drift.uncompared[0], HasSubstr("no mae_edges in the earlier scores"));
  EXPECT_EQ(drift.later_metrics, std::set<std::string>{"flying"});
}

}  // namespace

}  // namespace rgif::experiments
