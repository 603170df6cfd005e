#include "core/base/memory.hpp"

#include <optional>

#include "core/model/memory_plan.hpp"
#include "dense.hpp"
#include "peak_memory.hpp"
#include "rgif/kept_buffers.hpp"
#include "rgif/presets.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// The limit that leaves RGIF this many bytes.
std::size_t limit_leaving(double bytes, const Problem& problem) {
  return static_cast<std::size_t>(bytes - spare_bytes(shape_of(problem), 1));
}

TEST(Memory, ARecomputedMatrixChangesNoBit) {
  Options shared = presets::detexture();
  shared.max_iterations = 2;
  Options multilevel{.norm_s = Norm::kCauchy, .iterations = 2};
  multilevel.solver.preconditioner = Preconditioner::kMultilevel;
  for (Options options : {presets::depth(8), shared, multilevel}) {
    Problem problem = small_problem({70, 90}, options.share_weights ? 3 : 1);
    problem.confidence = noise(problem.target.size(), 1, 0, 1, 3);
    const Result stored = minimise(problem, options);
    int tried = 0;
    for (double bytes = 0.9e6; bytes < 3e6; bytes += 0.3e6) {
      options.memory_limit = limit_leaving(bytes, problem);
      try {
        if (plan_memory(shape_of(problem), options).max_weight_bytes == SIZE_MAX) break;
      } catch (const MemoryError&) {
        continue;
      }
      const Result recomputed = minimise(problem, options);
      EXPECT_EQ(recomputed.summary.tiles, 1);
      EXPECT_EQ(max_difference(recomputed.image, stored.image), 0) << bytes;
      ++tried;
    }
    EXPECT_GE(tried, 2);
  }
}

TEST(Memory, AnImageOfTheBenchmarksSizeNeedsNoTilesIn400Megabytes) {
  Options options = presets::depth(8);
  options.memory_limit = 400'000'000;
  EXPECT_EQ(plan_memory({{1376, 1088}}, options).tiles.size(), 1);
  options.memory_limit = 300'000'000;
  EXPECT_GT(plan_memory({{1376, 1088}}, options).tiles.size(), 1);
}

TEST(Memory, TilesCoverTheImageOnceAndComeCloseWithTightSolves) {
  const Problem problem = small_problem({300, 260});
  Options options = exact_steps(2);
  options.r_d = 1;
  options.r_s = 2;
  options.alpha = 0.7;
  options.solver.tolerance = 1e-4;
  options.adapt = true;
  const Result whole = minimise(problem, options);
  options.memory_limit = limit_leaving(6e6, problem);
  cv::Mat covered = cv::Mat::zeros(problem.target.size(), CV_8U);
  for (const Tile& tile : plan_memory(shape_of(problem), options).tiles) covered(tile.inner) += 1;
  EXPECT_EQ(cv::countNonZero(covered != 1), 0);
  const Result tiled = minimise(problem, options);
  EXPECT_GT(tiled.summary.tiles, 2);
  EXPECT_LT(max_difference(tiled.image, whole.image), 0.05);
  EXPECT_LT(mean_difference(tiled.image, whole.image), 0.001);
  EXPECT_LT(max_difference(tiled.bandwidth, whole.bandwidth), 0.02);
  options.memory_limit = 1'000'000;
  EXPECT_THROW(minimise(problem, options), MemoryError);
}

TEST(Memory, RealPeaksStayWithinTheLimitAlsoForThinImages) {
  if (!kPeaksAreReal) GTEST_SKIP();
  Options options = presets::depth(8);
  options.warm_up = 1;
  minimise(small_problem({64, 64}), options);  // Starts the threads.
  for (const cv::Size size : {cv::Size(500, 400), cv::Size(2, 12000), cv::Size(12000, 2)}) {
    const Problem problem = small_problem(size);
    for (const double spare :
         {19e6, 45e6, 85e6}) {  // Tiles, then recomputed rows, then all stored.
      options.memory_limit = limit_leaving(spare, problem);
      try {
        const double rise = peak_rise([&] { minimise(problem, options); });
        EXPECT_LT(rise, spare + 2 * image_bytes(size)) << size;
      } catch (const MemoryError&) {
        EXPECT_EQ(size.height, 400);  // The overlap of its tiles does not fit in the least.
        EXPECT_LT(spare, 20e6);
      }
    }
  }
}

TEST(Memory, AMovedFromPlaneIsEmpty) {
  Planes planes = zero_planes({{5, 3}, 1}, 2);
  Plane taken = std::move(planes[0]);
  EXPECT_FALSE(taken.empty());
  taken = std::move(planes[1]);
  for (const Plane& plane : planes) EXPECT_TRUE(plane.empty() && plane.view().empty());
}

TEST(Memory, KeptBuffersComeBackZeroedAndGiveWayToOtherSizes) {
  const Grid grid{{1500, 1000}, 3};
  const double bytes = plane_bytes(grid);
  const auto rise_for = [](const Grid& size) {
    return peak_rise([&] { const Plane plane(size, 1); });
  };
  std::optional<KeptBuffers> kept(std::in_place);
  rise_for(grid);
  EXPECT_EQ(cv::countNonZero(Plane(grid).view()), 0);
  if (!kPeaksAreReal) GTEST_SKIP();
  EXPECT_LT(rise_for(grid), bytes / 2);
  EXPECT_LT(rise_for({{1500, 900}, 3}), bytes / 2);
  rise_for(grid);
  kept.reset();
  EXPECT_GT(rise_for(grid), bytes / 2);
}

TEST(Memory, TheAssemblingSolversKeepWithinTheLeastLimitThatTheyAccept) {
  if (!kPeaksAreReal) GTEST_SKIP();
  const Problem problem = small_problem({120, 90});
  for (const SolverOptions& solver :
       {SolverOptions{Solver::kEigenCg}, SolverOptions{Solver::kCholmod},
        SolverOptions{Solver::kEigenCg, Preconditioner::kIncompleteCholesky}}) {
    Options options = exact_steps(1);
    options.solver = solver;
    minimise(small_problem({60, 60}), options);  // The BLAS's buffer counts as the program's.
    const TightRun tight = run_at_least_limit([&](std::size_t limit) {
      options.memory_limit = limit;
      minimise(problem, options);
    });
    const double allowed = spare_bytes(shape_of(problem), tight.limit);
    EXPECT_LT(tight.rise, allowed + 1e6);
    EXPECT_GT(tight.rise, allowed / 3);
  }
}

}  // namespace
}  // namespace rgif::test
