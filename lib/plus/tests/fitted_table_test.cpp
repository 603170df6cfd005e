#include "plus/fitted_table.hpp"

#include <set>

#include "plus/constants.hpp"
#include "plus/reading/conditions.hpp"
#include "rgif/plus.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(FittedTable, GivesTheValuesThatWereWorkedOutOnPaper) {
  const plus::FittedTable table = plus::read_fitted_table(R"(
constant  base noisy coarse
width        2     3      -
height      10     -  1e-02

constant  fast
width     0.25
)");
  const plus::Conditions conditions{{"base", 1}, {"noisy", 2}, {"coarse", 0.5F}, {"fast", -0.5F}};
  EXPECT_DOUBLE_EQ(plus::fitted_value(table, "width", conditions, {}), 36);  // 2 x 9 x 2
  EXPECT_DOUBLE_EQ(plus::fitted_value(table, "height", conditions, {}), 1);  // 10 x 0.1
  EXPECT_DOUBLE_EQ(plus::fitted_value(table, "width", conditions, {{"width", 5}}), 180);
  EXPECT_DOUBLE_EQ(plus::fitted_value(table, "width", conditions, {{"width.fast", 16}}), 9);
  EXPECT_DOUBLE_EQ(plus::fitted_value(table, "height", conditions, {{"height.noisy", 7}}), 1);
}

TEST(FittedTable, HasAColumnForEachCondition) {
  std::vector<std::string> names;
  for (const auto& condition : plus::conditions_of({}, false)) names.push_back(condition.first);
  EXPECT_THAT(plus::fitted_table().columns, testing::UnorderedElementsAreArray(names));
}

TEST(FittedTable, NoScalingTakesAnEdgePastThePlanesMargin) {
  const plus::Conditions conditions = plus::conditions_of({}, false);
  EXPECT_LT(plus::constants_for(conditions, {{"reach", 1000}}).reach, plus::kMaxReach);
}

TEST(FittedTable, ANameIsDroppedOnlyIfAReleaseHadIt) {
  const std::vector<std::string>& dropped = dropped_plus_number_names();
  EXPECT_THAT(dropped, testing::Contains("reach.fast_point"));
  const PlusOptions never_fitted{.scaling = {{"reach.scattered", 2}}};
  EXPECT_THAT([&] { never_fitted.validate(); }, rejects("'reach.scattered'"));
  std::set<std::string> all(dropped.begin(), dropped.end());
  all.insert(plus_number_names().begin(), plus_number_names().end());
  EXPECT_EQ(all.size(), dropped.size() + plus_number_names().size());
}

}  // namespace
}  // namespace rgif::test
