#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "analysis/decision.hpp"

namespace rgif::experiments {
namespace {

using enum Finding;

/// One scene for each gain, against a rival's error of 10.
std::vector<PairedScore> scenes_gaining(const std::vector<double>& gains) {
  std::vector<PairedScore> pairs;
  pairs.reserve(gains.size());
  for (const double gain : gains) pairs.push_back({std::to_string(pairs.size()), 10 - gain, 10});
  return pairs;
}

TEST(Decision, TheIntervalIsStudents) {
  // Student's own sleep data: the textbook interval is 0.70 to 2.46.
  const Decision decision =
      decide(scenes_gaining({1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4}), {});
  EXPECT_NEAR(decision.gain, 1.58, 1e-12);
  EXPECT_NEAR(decision.interval.value_or(Interval()).low, 0.7001142, 1e-6);
  EXPECT_NEAR(decision.interval.value_or(Interval()).high, 2.4598858, 1e-6);
  EXPECT_EQ(decision.finding, kHolds);
}

TEST(Decision, TheIntervalDecidesAndNotTheMean) {
  EXPECT_EQ(decide(scenes_gaining({3, -1, 2, -2}), {}).finding, kInconclusive);
  EXPECT_EQ(decide(scenes_gaining({-3, 1, -2, 2}), {}).finding, kInconclusive);
  const auto steady = scenes_gaining({1, 1.1, 0.9, 1});
  EXPECT_EQ(decide(steady, {.margin = 0.5}).finding, kHolds);
  EXPECT_EQ(decide(steady, {.margin = 0.95}).finding, kInconclusive);
  EXPECT_EQ(decide(steady, {.margin = 1.5}).finding, kDoesNotHold);
  EXPECT_EQ(decide(steady, {.relative = true, .margin = 5}).finding, kHolds);
  EXPECT_EQ(decide(steady, {.relative = true, .margin = 15}).finding, kDoesNotHold);
}

TEST(Decision, PairingRemovesTheScenesOwnSpread) {
  EXPECT_EQ(decide({{"a", 0.9, 1}, {"b", 49.9, 50}, {"c", 899.89, 900}}, {}).finding, kHolds);
}

TEST(Decision, ALossOfTwoDecibelsOnEverySceneIsALoss) {
  const Decision decision =
      decide({{"a", 42, 43.9}, {"b", 41, 43}, {"c", 44, 45.8}}, {.higher_is_better = true});
  EXPECT_EQ(decision.finding, kDoesNotHold);
  EXPECT_NEAR(decision.gain, -1.9, 1e-9);
}

TEST(Decision, MoreSeedsAreNotMoreScenes) {
  const auto once = scenes_gaining({3, -1, 2, 0.5});
  std::vector<PairedScore> repeated;
  for (int seed = 0; seed < 50; ++seed) repeated.insert(repeated.end(), once.begin(), once.end());
  EXPECT_EQ(decide(repeated, {}).samples, 4);
  EXPECT_EQ(decide(repeated, {}).finding, kInconclusive);
}

TEST(Decision, TheUntunedScenesMayNotSayTheOpposite) {
  auto pairs = scenes_gaining({2, 2, 2, 2, 2, 2, 2, -0.1});
  EXPECT_EQ(decide(pairs, {}).finding, kHolds);
  pairs.back().untuned = true;
  EXPECT_EQ(decide(pairs, {}).finding, kInconclusive);
}

TEST(Decision, TooLittleEvidenceDecidesNothing) {
  EXPECT_EQ(decide({}, {}).finding, kNotMeasured);
  EXPECT_EQ(decide(scenes_gaining({5}), {}).finding, kInconclusive);
  EXPECT_EQ(decide(scenes_gaining({1, std::nan("")}), {}).finding, kNotMeasured);
}

TEST(Decision, ATieBeatsNothingAndMeetsABound) {
  EXPECT_EQ(decide(scenes_gaining({0, 0}), {}).finding, kDoesNotHold);
  EXPECT_EQ(decide(scenes_gaining({0, 0}), {.strict = false}).finding, kHolds);
}

TEST(Decision, AHalfAndADoubleCancel) {
  EXPECT_NEAR(decide({{"a", 1, 2}, {"b", 6, 3}}, {.relative = true}).gain, 0, 1e-12);
  // The geometric mean of a half and an eighth is a quarter.
  EXPECT_NEAR(decide({{"a", 1, 2}, {"b", 1, 8}}, {.relative = true}).gain, 75, 1e-9);
  EXPECT_NEAR(decide({{"a", 2, 1}, {"b", 8, 1}}, {.higher_is_better = true, .relative = true}).gain,
              300, 1e-9);
  EXPECT_EQ(decide({{"a", 0, 1}, {"b", 0, 2}}, {.relative = true}).finding, kHolds);
}

TEST(Decision, NoRealDifferenceNeedsTheWholeIntervalWithinTheMargin) {
  const Criterion criterion{.relative = true, .negligible = 3};
  EXPECT_EQ(decide(scenes_gaining({0.2, 0.21, 0.19}), criterion).finding, kNoRealDifference);
  EXPECT_EQ(decide(scenes_gaining({0.01, -0.02, 0}), criterion).finding, kNoRealDifference);
  EXPECT_EQ(decide(scenes_gaining({0.3, 0.31, 0.29}), criterion).finding, kHolds);
  EXPECT_EQ(decide(scenes_gaining({0.5, -0.5, 0}), criterion).finding, kInconclusive);
  EXPECT_EQ(all_of_these({kHolds, kNoRealDifference}), kDoesNotHold);
  EXPECT_EQ(all_of_these({kNoRealDifference, kNoRealDifference}), kNoRealDifference);
  EXPECT_EQ(at_each_of_these({kHolds, kNoRealDifference}), kHoldsInPart);
}

TEST(Decision, EqualMethodsAreToldApartOneTimeInTwenty) {
  std::mt19937 random(1);
  std::normal_distribution<double> noise;
  int decided = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::vector<double> gains(6);
    for (double& gain : gains) gain = noise(random);
    decided += decide(scenes_gaining(gains), {}).finding != kInconclusive ? 1 : 0;
  }
  EXPECT_NEAR(decided, 100, 35);
}

TEST(Decision, OneLossRefutesBeatingBoth) {
  EXPECT_EQ(all_of_these({kHolds, kDoesNotHold}), kDoesNotHold);
  EXPECT_EQ(all_of_these({kHolds, kInconclusive}), kInconclusive);
  EXPECT_EQ(all_of_these({kHolds, kNotMeasured}), kNotMeasured);
  EXPECT_EQ(all_of_these({kHolds, kHolds}), kHolds);
  EXPECT_EQ(at_each_of_these({kHolds, kDoesNotHold}), kHoldsInPart);
  EXPECT_EQ(at_each_of_these({kInconclusive, kDoesNotHold}), kDoesNotHold);
  EXPECT_EQ(at_each_of_these({}), kNotMeasured);
}

}  // namespace
}  // namespace rgif::experiments
