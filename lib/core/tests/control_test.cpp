#include <chrono>
#include <memory>
#include <thread>

#include "core/base/memory.hpp"
#include "dense.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(FirstEstimate, IsWhereTheFirstWeightsAreTaken) {
  Problem problem = small_problem({18, 7}, 2);
  problem.initial = noisy_step(problem.target.size(), 2, 7);
  Options options = exact_steps(1);
  options.share_weights = options.record_energy = true;
  const Result shared = minimise(problem, options);
  EXPECT_LT(max_difference(shared.image, dense_step(problem, options, problem.initial)), 0.03);
  EXPECT_NEAR(shared.summary.initial_energy.value_or(0) /
                  dense_energy(problem, options, problem.initial, Dense(7, 18, 1)),
              1, 1e-5);

  const auto second = [](const cv::Mat& image) {
    cv::Mat channel;
    cv::extractChannel(image, channel, 1);
    return channel;
  };
  options.share_weights = false;
  EXPECT_LT(max_difference(second(minimise(problem, options).image),
                           dense_step({second(problem.target), problem.guide}, options,
                                      second(problem.initial))),
            0.03);
  options.callback = [](const Iteration&, const cv::Mat&) { return false; };
  EXPECT_EQ(max_difference(second(minimise(problem, options).image), second(problem.initial)), 0);
}

TEST(FirstEstimate, ReachesEveryTile) {
  Problem problem = small_problem({300, 260});
  Options options = exact_steps(1);
  options.r_d = options.r_s = 1;
  options.alpha = 0.6;
  const cv::Mat plain = minimise(problem, options).image;
  problem.initial = noisy_step(problem.target.size(), 1, 7);
  const cv::Mat whole = minimise(problem, options).image;
  options.memory_limit = static_cast<std::size_t>(4e6 - spare_bytes(shape_of(problem), 1));
  const Result tiled = minimise(problem, options);
  EXPECT_GT(tiled.summary.tiles, 1);
  EXPECT_LT(max_difference(tiled.image, whole), 0.01);
  EXPECT_GT(max_difference(plain, whole), 1);
}

TEST(FirstEstimate, MustSuitTheTarget) {
  const auto from = [](const cv::Mat& initial) {
    return [initial] {
      Problem problem = small_problem();
      problem.initial = initial;
      minimise(problem, {});
    };
  };
  EXPECT_THAT(from(noisy_step({5, 5}, 1, 1)), rejects("first estimate"));
  EXPECT_THAT(from(noisy_step({19, 11}, 3, 1)), rejects("3 channels"));
  EXPECT_THAT(from(cv::Mat(11, 19, CV_32F, cv::Scalar(kInfinity))), rejects("finite"));
}

/// A user's solver, written on the public interface alone.
class DenseSolver : public LinearSolver {
 public:
  void set_up(const StencilSystem& system) override {
    const cv::Size size = system.grid().size;
    Dense weights = Dense::zeros(size.area(), size.area());
    for (int i = 0; i < size.area(); ++i) {
      const cv::Point own(i % size.width, i / size.width);
      for (int k = 0; k < std::ssize(system.neighbours()); ++k) {
        const cv::Point other =
            own + cv::Point(system.neighbours()[k].dx, system.neighbours()[k].dy);
        if (other.inside({{}, size}))
          weights(i, other.y * size.width + other.x) = system.weight(own.x, own.y, k);
      }
    }
    matrix_ =
        laplacian(Dense(weights + weights.t())) + cv::Mat::diag(as_columns(system.mass.view()));
  }
  SolveReport solve(Plane& residual, Plane& correction) override {
    dense_solve(matrix_, as_columns(residual.view()), residual.grid().size)
        .copyTo(correction.view());
    return {.iterations = 77};
  }

 private:
  Dense matrix_;
};

TEST(CustomSolver, SolvesEveryStepAndIsMadeAnewForEachWindow) {
  const Problem problem = small_problem({18, 7});
  Options options{.max_iterations = 1, .warm_up = 1};
  options.solver.tolerance = 1e-6;
  const cv::Mat expected = minimise(problem, options).image;
  int made = 0;
  options.solver.custom = [&] {
    ++made;
    return std::make_unique<DenseSolver>();
  };
  const Result result = minimise(problem, options);
  EXPECT_LT(max_difference(result.image, expected), 0.01);
  EXPECT_GE(made, 2);
  EXPECT_TRUE(result.summary.custom_solver);
  EXPECT_EQ(result.summary.iterations.back().solve.iterations, 77);
  options.solver.custom = [] { return nullptr; };
  EXPECT_THAT([&] { minimise(problem, options); }, rejects("no solver"));
}

TEST(Summaries, NameThePreconditionerAndTheThreadsOfEachSolver) {
  Options options = exact_steps(1);
  options.solver.type = Solver::kEigenCg;
  const Summary eigen = minimise(small_problem(), options).summary;
  EXPECT_EQ(eigen.preconditioner, Preconditioner::kJacobi);
  EXPECT_EQ(eigen.solver_threads, threads());
  options.solver.type = Solver::kCholmod;
  set_threads(1);
  const Summary direct = minimise(small_problem(), options).summary;
  set_threads(0);
  EXPECT_FALSE(direct.preconditioner);
  EXPECT_LE(direct.solver_threads, 1);
}

// Only the books are checked here: no bound depends on the machine's speed.
TEST(Summaries, KeepTheObserversTimeApartFromTheMethods) {
  using Clock = std::chrono::steady_clock;
  const auto since = [](Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
  };
  Options options = exact_steps(3);
  options.record_energy = true;
  double watched = 0;
  options.callback = [&](const Iteration&, const cv::Mat&) {
    const Clock::time_point start = Clock::now();
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
    watched += since(start);
    return true;
  };
  const Problem problem = small_problem({19, 11}, 2);
  const Clock::time_point start = Clock::now();
  const Summary summary = minimise(problem, options).summary;
  EXPECT_LE(summary.seconds.total + summary.seconds.observing, since(start));
  EXPECT_GE(summary.seconds.observing, watched);
  double elapsed = 0;
  double solve = 0;
  for (const Iteration& step : summary.iterations) {
    EXPECT_GE(step.elapsed, elapsed + step.seconds.total);
    EXPECT_GT(step.seconds.total, step.seconds.solve);
    EXPECT_GE(step.seconds.observing, 0.005);
    elapsed = step.elapsed;
    solve += step.seconds.solve;
  }
  EXPECT_LE(elapsed, summary.seconds.total);
  EXPECT_DOUBLE_EQ(solve, summary.seconds.solve);
}

}  // namespace
}  // namespace rgif::test
