#include "plus/kernels/consensus.hpp"

#include "plus/samples/seeds.hpp"
#include "rgif/runtime.hpp"
#include "room.hpp"

namespace rgif::test {
namespace {

TEST(Consensus, IsTheWeightedQuantileOfThePlanesThatLookAlike) {
  std::array<kernels::CellValues, 3> colours{};
  colours[0][15] = 200;
  const std::vector<kernels::Proposal> planes{
      {10, 1, 0, 1, {}}, {50, 0, 2, 2, {}}, {90, 0, 0, 1, {}}, {130, 0, -1, 1, {200, 0, 0}}};
  for (const std::string& name : instruction_sets()) {
    use_instruction_set(name);
    for (const auto& [quantile, expected] : {std::pair(0.2F, 12), {0.5F, 52}, {0.9F, 90}}) {
      const kernels::CellValues values = kernels::agree_in_cell(planes, colours, {10, 1, quantile});
      EXPECT_NEAR(values[6], expected, 0.01) << name;  // Two across and one down.
      EXPECT_NEAR(values[15], 127, 0.01) << name;
    }
  }
  use_instruction_set("");
}

TEST(Consensus, SeedsCarryTheirOwnSurfacesPlaneAndASpeckHasNoSupport) {
  cv::Mat_<float> depth(96, 120);
  depth.forEach([](float& value, const int* at) {
    value = static_cast<float>(at[1] < 60 ? 50 + 0.2 * at[1] : 120 + 3.0 * at[0]);
  });
  depth({24, 44, 4, 4}) = 200;
  const plus::Observation observation{
      .samples = depth, .start = depth, .noise = {.reference = 100}};
  for (const std::string& name : instruction_sets()) {
    SCOPED_TRACE(name);
    use_instruction_set(name);
    plus::SeedGrid seeds(depth.size(), 1);
    seeds.plant(observation, zero_planes({depth.size()}, 1), 1);
    const kernels::Seeds& planes = seeds.planes;
    EXPECT_NEAR(planes.slope_x.row(12)[14], 0.2, 0.005);
    EXPECT_NEAR(planes.slope_y.row(12)[14], 0, 0.005);
    EXPECT_NEAR(planes.slope_y.row(12)[15], 3, 0.01);
    EXPECT_NEAR(planes.support.row(12)[15], 4.0 / 7, 0.02);
    EXPECT_LT(planes.support.row(11)[6], 0.03);
    EXPECT_EQ(cv::countNonZero(seeds.planes.support.view() < 0.06), 1);
  }
  use_instruction_set("");
}

}  // namespace
}  // namespace rgif::test
