#include <gmock/gmock.h>

#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "analysis/claim_rules.hpp"
#include "analysis/claims.hpp"
#include "analysis/decision.hpp"
#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/job_fields.hpp"
#include "made_up_results.hpp"
#include "report/claim_formats.hpp"
#include "report/claim_wording.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

using testing::HasSubstr;
using testing::Not;

/// On three scenes, "ours" is 10% below "weak", 12% above "strong" at 8x and 10% below it at 2x.
Results three_methods() {
  std::vector<Row> rows;
  for (const char* factor : {"2", "8"}) {
    for (const int scene : {1, 2, 3}) {
      const double strong = factor[0] == '8' ? 0.8 : 1;
      for (const auto& [method, error] :
           {std::pair("ours", 0.9 + 0.001 * scene), {"weak", 1.0}, {"strong", strong}})
        rows.push_back(made_up::row(method, std::to_string(scene),
                                    {{"mae", error * scene}, {"seconds", error}},
                                    {{"factor", factor}}));
    }
  }
  return made_up::results("title: t", rows);
}

std::vector<Verdict> judged(const std::string& keys,
                            const std::vector<Results>& runs = {three_methods()}) {
  const std::string file = "claims: [{claim: c, experiment: e, by_percent: 0, " + keys + "}]";
  return judge_claims(parse_claims(Yaml::parse(file, "claims.yaml")), runs);
}

Finding finding_of(const std::string& keys, const std::vector<Results>& runs = {three_methods()}) {
  return judged("metric: mae, subject: ours, " + keys, runs)[0].judgements[0].finding;
}

TEST(Claims, FollowTheirRules) {
  EXPECT_EQ(finding_of("beats: weak, each: factor"), Finding::kHolds);
  EXPECT_EQ(finding_of("beats: [weak, strong], where: {factor: 8}"), Finding::kDoesNotHold);
  EXPECT_EQ(finding_of("beats: [weak, strong], each: factor"), Finding::kHoldsInPart);
  EXPECT_EQ(finding_of("beats: absent"), Finding::kNotMeasured);
  EXPECT_EQ(finding_of("at_most: 5"), Finding::kHolds);
  EXPECT_EQ(finding_of("at_most: 2"), Finding::kInconclusive);
  EXPECT_EQ(finding_of("at_most: -1"), Finding::kDoesNotHold);
}

TEST(Claims, FreshSeedsCountAndKeepTheWhere) {
  Results seeds = three_methods();
  seeds.name = "seeds";
  const std::string rule = "beats: strong, where: {factor: 2}, seeds: seeds";
  EXPECT_EQ(finding_of(rule, {three_methods(), seeds}), Finding::kHolds);
  for (Row& row : seeds.rows) row.values["mae"] *= row.field("method") == "ours" ? 2 : 1;
  EXPECT_EQ(finding_of(rule, {three_methods(), seeds}), Finding::kDoesNotHold);
  EXPECT_EQ(finding_of(rule), Finding::kHolds);
}

TEST(Claims, NeedEveryCaseOfBothMethods) {
  Results run = three_methods();
  run.rows[1].status = "failed";
  EXPECT_EQ(finding_of("beats: weak", {run}), Finding::kNotMeasured);
  run = three_methods();
  run.rows[1].job.fields["crop"] = "64";
  EXPECT_EQ(finding_of("beats: weak", {run}), Finding::kNotMeasured);
}

TEST(Claims, CompareTimesOfOneMachineOnly) {
  Results run = three_methods();
  const std::string rule = "metric: seconds, subject: ours, beats: weak";
  EXPECT_EQ(judged(rule, {run})[0].judgements[0].finding, Finding::kHolds);
  run.rows[0].threads = 8;
  EXPECT_EQ(judged(rule, {run})[0].judgements[0].finding, Finding::kNotMeasured);
}

TEST(Claims, StandSideBySideWithTheirIntervalsAndOrigin) {
  Results run = three_methods();
  for (Row& row : run.rows) row.kept = true;
  const auto verdicts = judged(
      "metric: mae, where: {factor: 8}, beats: ours, published: {subject: weak}, retuned: "
      "{subject: strong}",
      {run});
  const std::string page = claims_markdown(verdicts, "t", "claims", false);
  EXPECT_THAT(page, HasSubstr("| 1 | c | **does not hold** | **holds** |"));
  EXPECT_THAT(page,
              HasSubstr(R"(On 3 scenes, the MAE of "strong" is 11% lower than that of "ours".)"));
  EXPECT_THAT(comparisons_csv(verdicts),
              HasSubstr("1,Retuned,mae,e,,strong,ours,all,holds,percent,3,"));
  EXPECT_THAT(page, Not(HasSubstr("committed")));
  EXPECT_THAT(claims_markdown(verdicts, "t", "claims", true), HasSubstr("**holds** (committed) |"));
  EXPECT_THAT(claims_terminal(verdicts),
              HasSubstr("does not hold      holds              c (committed)"));
  EXPECT_THAT(claims_html(verdicts), HasSubstr("\"verdict does-not-hold\""));
}

/// "ours" is 20% below "rival" on the 30 scenes of "small", and 10% above it on the 4 of "large",
/// of which one is a tuning scene. The two sets share the names of their scenes.
Results two_sets() {
  std::vector<Row> rows;
  for (const auto& [set, scenes, error] : {std::tuple("large", 4, 1.1), {"small", 30, 0.8}}) {
    for (int scene = 0; scene < scenes; ++scene) {
      const Fields fields{{"dataset", set},
                          {"split", scenes == 4 && scene == 0 ? "tuning" : "untuned"}};
      const std::string name = std::to_string(scene);
      rows.push_back(made_up::row("ours", name, {{"mae", error + 1e-4 * scene}}, fields));
      rows.push_back(made_up::row("rival", name, {{"mae", 1}}, fields));
    }
  }
  return made_up::results("title: t", rows);
}

TEST(Claims, APoolLeavesOutTuningScenesAndNamesASetThatDisagrees) {
  const std::string rule = "metric: mae, subject: ours, beats: rival, pool: ";
  const Judgement all = judged(rule + "{}", {two_sets()})[0].judgements[0];
  EXPECT_EQ(all.finding, Finding::kHolds);
  EXPECT_EQ(all.comparisons[0].decision.samples, 33);
  ASSERT_EQ(all.comparisons[0].sets.size(), 2);
  EXPECT_EQ(all.comparisons[0].sets[0].second.samples, 4);
  EXPECT_THAT(effect_text(all), HasSubstr("It points the other way on large."));
  EXPECT_EQ(judged(rule + "{dataset: large}", {two_sets()})[0].judgements[0].finding,
            Finding::kDoesNotHold);
}

TEST(Claims, APoolJoinsItsExperimentsAndCountsASceneOnce) {
  Results first = two_sets();
  std::erase_if(first.rows, [](const Row& row) { return row.field("dataset") == "small"; });
  Results second = two_sets();
  second.name = "f";
  const auto claims =
      parse_claims(Yaml::parse("claims: [{claim: c, experiment: [e, f], metric: mae, subject: "
                               "ours, beats: rival, pool: {}}]",
                               "claims.yaml"));
  const Judgement joined = judge_claims(claims, {first, second})[0].judgements[0];
  ASSERT_EQ(joined.comparisons.size(), 1);
  EXPECT_EQ(joined.comparisons[0].decision.samples, 33);
  EXPECT_EQ(joined.stored_scores, 68);
  EXPECT_EQ(judge_claims(claims, {second})[0].judgements[0].finding, Finding::kNotMeasured);
}

TEST(Claims, AVerdictSaysWhenItRestsOnGeneratedScenes) {
  Results run = two_sets();
  const auto evidence = [&] {
    return evidence_text(
        judged("metric: mae, subject: ours, beats: rival, pool: {}", {run})[0].judgements[0]);
  };
  EXPECT_EQ(evidence(), "33 scenes");
  for (Row& row : run.rows) row.job.synthetic = row.field("dataset") == "small";
  EXPECT_EQ(evidence(), "33 scenes, 30 of them generated");
  for (Row& row : run.rows) row.job.synthetic = true;
  EXPECT_EQ(evidence(), "33 generated scenes");
}

TEST(Claims, FilesAreChecked) {
  EXPECT_THROW(judged("metric: mae, beats: weak, published: {subject: ours}"), InputError);
  EXPECT_THROW(judged("metric: mea, subject: ours, beats: weak"), InputError);
  const std::string old =
      "{close_percent: 5, claims: [{claim: c, experiment: e, metric: psnr, subject: a, beats: b}]}";
  EXPECT_TRUE(parse_claims(Yaml::parse(old, "old.yaml"))[0].rules[0].criterion.higher_is_better);
  for (const Claim& claim : parse_claims(Yaml::bundled("configs/claims.yaml")))
    EXPECT_TRUE(claim.own_finding || (claim.rules.size() == 3 && !claim.section.empty()))
        << claim.text;
}

TEST(Claims, AnswerApartOnThePapersDataWithAllItsScenesAndOnOthers) {
  const std::string rule =
      "experiment: e, metric: mae, subject: ours, beats: rival, pool: {}, published: {where: "
      "{dataset: small}}";
  const std::vector<Verdict> verdicts = judge_claims(
      parse_claims(Yaml::parse(
          "{claims: [{claim: c, section: IV, own_data: {where: {dataset: large}}, " + rule +
              "}], findings: [{claim: f, own_data: See the figure., " + rule + "}]}",
          "claims.yaml")),
      {two_sets()});
  const std::string page = claims_markdown(verdicts, "t", "n", false);
  EXPECT_THAT(
      page,
      HasSubstr("| 1 | c (Section IV) | **does not hold** | **holds** | 4 scenes; 30 scenes |"));
  EXPECT_THAT(page, HasSubstr("It is the better in 0 of 4 cases."));
  EXPECT_THAT(
      page,
      HasSubstr(
          "does not claim:\n\n| | Claim | On the paper's data | On other scenes | Evidence |"));
  EXPECT_THAT(page, HasSubstr("| 2 | f | **judged by eye** | **holds** | 30 scenes |"));
}

}  // namespace
}  // namespace rgif::experiments
