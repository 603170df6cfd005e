#include <gmock/gmock.h>

#include <set>
#include <string>

#include "catalogue/method_index.hpp"
#include "catalogue/text/json.hpp"
#include "catalogue/text/words.hpp"
#include "config/experiment.hpp"
#include "config/job_fields.hpp"
#include "config/selection.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "runner/job.hpp"
#include "runner/keys.hpp"
#include "runner/legend.hpp"
#include "runner/plan.hpp"
#include "runner/reuse.hpp"
#include "store/provenance.hpp"
#include "store/run_index.hpp"
#include "store/store.hpp"
#include "system/file_lock.hpp"
#include "system/folders.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Experiment small_experiment(const std::string& rest) {
  const ScratchFolder folder;
  write_file(
      folder.path() / "c.yaml",
      "datasets: [{source: synthetic, size: [32, 32], scenes: [1, 2]}]\nfactors: 4\n" + rest);
  return load_experiment(folder.path() / "c.yaml");
}

TEST(Store, FindsWhatWasPutAndTakesDamageForAbsence) {
  EXPECT_EQ(sha256("abc").substr(0, 16), "ba7816bf8f01cfea");  // The example of FIPS 180.
  const ScratchFolder folder;
  const Store store(folder.path());
  store.create();
  store.put(Store::Shelf::kScores, "k", {{"mae", 1}});
  EXPECT_EQ(store.get(Store::Shelf::kScores, "k").at("mae"), 1);
  fs::rename(folder.path() / "scores/k.json", folder.path() / "scores/other.json");
  EXPECT_TRUE(store.get(Store::Shelf::kScores, "other").is_null());
  const FileLock first = store.lock("k", false);
  EXPECT_TRUE(first.held());
  EXPECT_FALSE(store.lock("k", false).held());
}

TEST(Store, AnOldIndexGetsTheFieldForAnApproximation) {
  const ScratchFolder folder;
  const Fields old{{"method", "m (approximation)"}, {"variant", "m (approximation) r=1"}};
  RunIndex{"e", "", folder.path(), {}, {{.fields = old}}}.save(folder.path());
  const fs::path file = folder.path() / "run.json";
  write_file(file, replace_all(read_file(file), R"("grid_point":"",)", ""));
  EXPECT_EQ(RunIndex::load(folder.path()).jobs[0].grid_point, "r=1");
  const Fields fields = RunIndex::load(folder.path()).jobs[0].fields;
  EXPECT_EQ(fields.at("variant"), "m r=1");
  EXPECT_EQ(shown_value(fields, "variant"), old.at("variant"));
  EXPECT_TRUE(Selection("method", {"m"}).matches(fields));
  EXPECT_TRUE(Selection("method", {"m (approximation)"}).matches(fields));
}

TEST(Plan, OnlySelectsByLabelsWithCommas) {
  const Experiment experiment =
      small_experiment("methods: [bicubic, jbu, {method: guided, label: 'guided, wide'}]");
  Plan plan = plan_jobs(experiment, false);
  select_jobs(plan, parse_only({"method=guided, wide,jbu", "scene=2"}));
  const ScratchFolder folder;
  const Store store(folder.path());
  store.create();
  assign_keys(plan, experiment, store, 0);
  Names selected;
  for (const Job& job : plan.jobs) {
    if (job.entry.selected) selected.push_back(job.entry.fields.at("method"));
    EXPECT_EQ(job.entry.key.empty(), job.entry.fields.at("scene") == "1");
  }
  EXPECT_THAT(selected, ElementsAre("jbu", "guided, wide"));
  for (const char* rule : {"method=jbo", "methd=jbu", "jbu"})
    EXPECT_THROW(select_jobs(plan, parse_only({rule})), InputError);
}

TEST(Keys, ATraceDependsOnTheMetricsCode) {
  const Experiment experiment =
      small_experiment("methods: [rgif, {method: rgif, label: t, record: trace}]");
  Plan plan = plan_jobs(experiment, false);
  FileDigests digests;
  EXPECT_THAT(method_identity(plan.jobs[0], 0, digests).dump(),
              testing::Not(HasSubstr(code_hashes().metrics)));
  EXPECT_THAT(method_identity(plan.jobs[1], 0, digests).dump(), HasSubstr(code_hashes().metrics));
  EXPECT_NE(method_identity(plan.jobs[0], 0, digests),
            method_identity(plan.jobs[0], 1'000'000'000, digests));
}

TEST(Jobs, TilesAndTimesAreReusedOnlyUnderTheirConditions) {
  const Experiment experiment =
      small_experiment("methods: [rgif]\ntables: [{name: t, metric: seconds}]");
  const ScratchFolder folder;
  const Store store(folder.path());
  store.create();
  Plan plan = plan_jobs(experiment, false);
  mark_timed(plan, {Selection()});
  assign_keys(plan, experiment, store, 0);
  const Job& job = plan.jobs[0];
  store.put(Store::Shelf::kScores, job.entry.score_key, {{"mae", 1}});
  Json record = Json::parse(R"({"images": {}, "seconds": 1,
      "environment": {"cpu": "Z80", "instruction_set": "SCALAR", "threads": 2}})");
  store.put(Store::Shelf::kRecords, job.entry.key, record);
  EXPECT_TRUE(is_finished(job, store, {.conditions = "Z80 (SCALAR), 2 threads"}));
  EXPECT_FALSE(is_finished(job, store, {.conditions = "Z80 (SCALAR), 1 thread"}));
  EXPECT_FALSE(is_finished(job, store, {.conditions = "6502 (SCALAR), 2 threads"}));
  record.update({{"tiles", 4}, {"memory_budget", 1000}});
  store.put(Store::Shelf::kRecords, job.entry.key, record);
  EXPECT_TRUE(is_finished(job, store, {.memory_limit = 1000}));
  EXPECT_FALSE(is_finished(job, store, {}));
}

TEST(Legend, SaysWhichRgifIsWhich) {
  const auto legend = legend_of(
      small_experiment("methods: [jbu, rgif, {method: rgif, label: full, set: {iterations: 10}},"
                       " {method: rgif, label: tuned, tuned: data-pixel-l2}]"));
  EXPECT_EQ(legend.size(), 3);
  EXPECT_THAT(legend.at("rgif"), HasSubstr("not the paper's algorithm"));
  EXPECT_EQ(legend.at("full"),
            "RGIF on the paper's full windows, with the paper's parameters on noisy depth");
  EXPECT_THAT(legend.at("tuned"), HasSubstr("retuned"));
}

}  // namespace
TEST(Provenance, ChangesWithEveryKeyThatChangesAScore) {
  std::set<std::string> seen;
  const auto is_new = [&](const std::string& dataset, const std::string& method = "jbu") {
    const ScratchFolder folder;
    write_file(folder.path() / "c.yaml", "factors: 4\nmethods: [" + method +
                                             "]\ndatasets: [{source: synthetic, " + dataset + "}]");
    const Experiment experiment = load_experiment(folder.path() / "c.yaml");
    return seen.insert(plan_jobs(experiment, false).jobs.at(0).entry.provenance.setup).second;
  };
  for (const char* keys :
       {"", "size: [320, 200]", "scenes: 2", "crop: 64", "shrink: 2", "standardise: true",
        "frames: 2", "factors: 2", "border: 2", "holes: none", "unit: {name: cm, scale: 100}",
        "channel: r", "degrade: {noise: 4}", "degrade: {noise: 5, seed: 2}",
        "degrade: {noise: 5, kernel: first}", "degrade: {noise: 5, round: false}",
        "degrade: {noise: 5, noise_power: 1}", "degrade: {noise: 5, noise_length: 1}"})
    EXPECT_TRUE(is_new(keys)) << keys;
  EXPECT_TRUE(is_new("", "{method: jbu, set: {sigma_space: 1.5}}"));
  EXPECT_TRUE(is_new("", "{method: guided, label: jbu}"));
  EXPECT_TRUE(is_new("frames: 2", "{method: jbu, temporal: true}"));
  EXPECT_FALSE(
      is_new("label: other, tuning_scenes: 1, degrade: {noise: 5}", "{method: jbu, label: b}"));
}

}  // namespace rgif::experiments
