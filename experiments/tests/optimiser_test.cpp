#include <cmath>
#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/tuned.hpp"
#include "config/method_spec.hpp"
#include "config/tune_spec.hpp"
#include "rgif/error.hpp"
#include "runner/optimiser.hpp"
#include "runner/tuned_files.hpp"
#include "runner/tuning_cost.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

SearchAxis linear_axis(double lowest, double highest, double step) {
  return {.name = "a", .lowest = lowest, .highest = highest, .step = step};
}

Search guided_search(const std::string& text) {
  return parse_method(Yaml::parse("{method: guided, search: {" + text + "}}", "s.yaml"), {}).search;
}

TEST(Optimiser, WalksListsWithinItsBudget) {
  const Search search{{"a", Names(9, "")}, {"b", Names(9, "")}};
  int calls = 0;
  const auto bowl = [&](const Position& at) {
    ++calls;
    return std::pow(at[0] - 7, 2) + std::pow(at[1], 2);
  };
  EXPECT_EQ(optimise(search, {4, 4}, 100, bowl).position, (Position{7, 0}));
  calls = 0;
  optimise(search, {4, 4}, 3, bowl);
  EXPECT_EQ(calls, 3);
}

// No step along one axis gains much here, which is where coordinate descent stops.
TEST(Optimiser, FollowsADiagonalValleyAndRepeatsItself) {
  const Search search(2, linear_axis(-10, 10, 0.5));
  std::vector<Position> tried;
  const auto valley = [&](const Position& at) {
    tried.push_back(at);
    return 100 * std::pow(at[0] - at[1], 2) + std::pow(at[0] + at[1] - 6, 2);
  };
  const Optimum best = optimise(search, {0, 0}, 80, valley);
  EXPECT_NEAR(best.position[0], 3, 0.05);
  EXPECT_NEAR(best.position[1], 3, 0.05);
  EXPECT_EQ(std::set(tried.begin(), tried.end()).size(), best.evaluations);
  const std::vector<Position> first = std::exchange(tried, {});
  optimise(search, {0, 0}, 80, valley);
  EXPECT_EQ(tried, first);
}

TEST(Optimiser, MovesFortyParametersAtOnce) {
  const Search search(
      40, {.name = "a", .logarithmic = true, .lowest = 1e-9, .highest = 1e9, .step = 1.3});
  const auto cost = [](const Position& at) {
    double sum = 0;
    for (std::size_t i = 0; i < at.size(); ++i) sum += std::pow(std::log(at[i] / (1 + i % 3)), 2);
    return sum;
  };
  double last_seen = HUGE_VAL;
  const Optimum best = optimise(search, Position(40, 1), 120, cost,
                                [&](const Optimum& so_far) { last_seen = so_far.cost; });
  EXPECT_LT(best.cost, 0.01 * cost(Position(40, 1)));
  EXPECT_EQ(last_seen, best.cost);
}

TEST(Optimiser, WidensARangeUpToTheParametersOwnLimits) {
  const auto best_of = [](const std::string& text, double aim) {
    const Search search = guided_search(text);
    return optimise(search, start_of(search, {}, {}), 40,
                    [&](const Position& at) { return std::pow(std::log(at[0] / aim), 2); })
        .position[0];
  };
  EXPECT_NEAR(best_of("epsilon: {from: 1, to: 10, scale: log}", 500), 500, 5);
  EXPECT_EQ(best_of("epsilon: {from: 1, to: 10, scale: log, widen: false}", 500), 10);
  EXPECT_EQ(best_of("radius: {from: 2, to: 8}", 13.2), 13);
  EXPECT_EQ(best_of("radius: {from: 2, to: 8, scale: log}", 0.1), 1);
  EXPECT_EQ(best_of("radius: {from: 2, to: 3, widen: false}", 2), 2);
}

TEST(Optimiser, StepsAroundFailuresAndPassesOnExceptions) {
  const Search search(2, linear_axis(-10, 10, 1));
  const Optimum best = optimise(search, {0, 0}, 80, [](const Position& at) {
    return at[0] > 0.5 ? HUGE_VAL : std::pow(at[0] + 2, 2) + std::pow(at[1] - 1, 2);
  });
  EXPECT_LT(best.cost, 0.05);
  const auto throwing = [](const Position& at) {
    if (at[0] != 0) reject("the disk is full");
    return 1.0;
  };
  EXPECT_THAT([&] { optimise(search, {0, 0}, 9, throwing); }, rejects("disk"));
}

TEST(Optimiser, StartsFromAFileTheConfigTheDefaultOrTheMiddle) {
  const Search search = guided_search("epsilon: {from: 1, to: 100, scale: log}, radius: [1, 2, 4]");
  const Settings defaults{{"epsilon", "7"}, {"radius", "1"}};
  EXPECT_EQ(start_of(search, {}, {}), (Position{10, 1}));
  EXPECT_EQ(start_of(search, {}, defaults), (Position{7, 1}));
  EXPECT_EQ(start_of(search, {{"epsilon", "3"}, {"radius", "4"}}, defaults), (Position{3, 2}));
  EXPECT_EQ(start_of(guided_search("epsilon: {start: 5, step: 1}"), {}, defaults), Position{5});
  EXPECT_THAT([] { start_of(guided_search("epsilon: {step: 1}"), {}, {}); }, rejects("'start'"));
  EXPECT_THAT([] { guided_search("epsilon: {from: 3, to: 2}"); }, rejects("s.yaml:1: 'from' must"));
  EXPECT_THAT([] { guided_search("epsilno: {step: 1}"); }, rejects("did you mean 'epsilon'"));
}

TuneSpec tune_spec(const std::string& text) {
  return parse_tune(Yaml::parse(text, "t.yaml"), Task::kUpsample, {"m", "mm"});
}

TEST(TuningCost, IsAWeightedMeanOfScenesOrOfParts) {
  const std::vector<ScoredPart> parts{{"m", {{{"mae", 1}, {"rmse", 8}}, {{"mae", 3}, {"rmse", 8}}}},
                                      {"mm", {{{"mae", 2000}}}}};
  EXPECT_NEAR(tuning_cost(tune_spec("{}"), parts).cost, 668, 1e-9);
  EXPECT_NEAR(tuning_cost(tune_spec("datasets: {m: {weight: 2}}"), parts).cost, 2008.0 / 5, 1e-9);
  EXPECT_NEAR(tuning_cost(tune_spec("{mean: geometric, datasets: {m: {weight: 2}}}"), parts).cost,
              20, 1e-9);
  EXPECT_NEAR(
      tuning_cost(tune_spec("{mean: geometric, datasets: {m: {metric: [mae, rmse]}}}"), parts).cost,
      std::cbrt(2 * 8 * 2000), 1e-9);
  EXPECT_THAT([&] { tuning_cost(tune_spec("metric: rmse"), parts); }, rejects("no scene of mm"));
  EXPECT_THAT([] { tune_spec("metric: [mae, rmse]"); }, rejects("mean: geometric"));
  EXPECT_THAT([] { tune_spec("{metric: psnr, mean: geometric}"); }, rejects("is for errors"));
  EXPECT_THAT([] { tune_spec("datasets: {mmm: {}}"); }, rejects("did you mean 'mm'"));
}

TEST(TuningCost, PrefersHigherPsnrWithinTheKeptBounds) {
  const TuneSpec tune = tune_spec("{metric: psnr, keep: {bad: [0, 5]}}");
  const auto cost = [&](double psnr, double bad) {
    return tuning_cost(tune, {{"m", {{{"psnr", psnr}, {"bad", bad}}}}}).cost;
  };
  EXPECT_LT(cost(31, 5), cost(30, 1));
  EXPECT_LT(cost(30, 1), cost(40, 6));
}

TEST(TunedFiles, KeepEachEntrysOrigin) {
  const Tuning tuning{{Task::kDenoise, {}, {}, {{"radius", "2"}}, "by eye: it's {fine}"},
                      {Task::kUpsample, 4, 2.5, {{"radius", "3"}}}};
  const Tuning read = parse_tuning(Yaml::parse(tuning_text(tuning), "g.yaml"));
  EXPECT_EQ(read.at(0).origin, tuning[0].origin);
  EXPECT_EQ(read.at(1).origin, "");
  EXPECT_EQ(read.at(1).noise, 2.5);
}

}  // namespace
}  // namespace rgif::test
