#include <gmock/gmock.h>

#include "io/files.hpp"
#include "made_up_results.hpp"
#include "report/drift.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(JobFiles, AreReadBackWhateverTheLabel) {
  for (const char* label : {"plain", "a, \"b\"", "=1+1", " two\nlines ", "8"}) {
    Row row = made_up::row(label, "7", {{"mae", 1.25}, {"seconds", 3}, {"rebound", 0.5}});
    row.parameters = "alpha=0.5";
    const Results run = made_up::results("title: t", {row});
    const ScratchFolder folder;
    write_file(folder.path() / "scores.csv", scores_csv(run));
    write_file(folder.path() / "timings.csv", timings_csv(run));
    const Row kept = SavedRows::load(folder.path()).find(row.job).value_or(Row());
    EXPECT_EQ(kept.values, row.values) << label;
    EXPECT_EQ(kept.parameters, "alpha=0.5");
    EXPECT_EQ(kept.timed_on(), "Abacus, 1 thread");
  }
}

TEST(JobFiles, AnOldTimeCountsOnlyIfItsMachineIsKnown) {
  const Row row = made_up::row("a", "s", {{"mae", 1}});
  const ScratchFolder folder;
  write_file(folder.path() / "scores.csv", scores_csv(made_up::results("title: t", {row})));
  write_file(folder.path() / "timings.csv", "dataset,scene,method,threads,seconds\nd,s,a,2,0.5\n");
  const auto timed_on = [&] {
    return SavedRows::load(folder.path()).find(row.job).value_or(row).timed_on();
  };
  EXPECT_EQ(timed_on(), "");
  write_file(folder.path() / "environment.json",
             R"([{"cpu": "Z80", "instruction_set": "SCALAR"}])");
  EXPECT_EQ(timed_on(), "Z80 (SCALAR), 2 threads");
}

TEST(JobFiles, BadCsvIsRefused) {
  EXPECT_THROW(parse_csv("a,b\n1\n", "f"), InputError);
  EXPECT_THROW(parse_csv("a,b\n1,\"2\n", "f"), InputError);
  EXPECT_THROW(SavedRows("a,b\n1,2\n", "f"), InputError);
  EXPECT_THAT(parse_csv("\xEF\xBB\xBF"
                        "a,b\r\n,2",
                        "f"),
              ElementsAre(CsvRecord{{"a", ""}, {"b", "2"}}));
}

TEST(Drift, CountsEachKindOfJob) {
  const auto run = [](const std::vector<double>& errors) {
    std::vector<Row> rows;
    rows.reserve(errors.size());
    for (const double error : errors)
      rows.push_back(made_up::row("a", std::to_string(rows.size()), {{"mae", error}}));
    return made_up::results("title: t", rows);
  };
  Results now = run({1, 2.001, 3.3, 4});
  now.rows[0].values["rmse"] = 9;  // A metric that is new is no drift.
  const Drift drift = measure_drift(now, {scores_csv(run({1, 2, 3})), "f"}, 0.005);
  EXPECT_EQ(drift_summary(drift, "them", 0.005),
            "Against them: 2 jobs agree to within 0.5% (1 in every digit), 1 differ, and 1 have "
            "nothing to compare.\n  2, a: mae is 3.3, and was 3\n");
}

TEST(Drift, AKeptRowWithOtherParametersIsStale) {
  Row row = made_up::row("a", "s", {});
  row.kept = true;
  row.parameters = "alpha=0.5 radius=2";
  row.job.parameters = {{"alpha", "0.5"}, {"radius", "2"}, {"added", "1"}};
  EXPECT_TRUE(stale_labels(made_up::results("title: t", {row})).empty());
  row.job.parameters["radius"] = "3";
  EXPECT_THAT(stale_labels(made_up::results("title: t", {row})),
              ElementsAre(HasSubstr("radius=2, which is now 3")));
}

}  // namespace
}  // namespace rgif::experiments
