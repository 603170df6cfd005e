#include <opencv2/imgproc.hpp>
#include <string>

#include "core/model/model.hpp"
#include "core/solvers/coarse_level.hpp"
#include "dense.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/presets.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// Discs at random depths and in random colours, as noisy depth enlarged eight times shows them.
Problem discs(cv::Size size, int seed) {
  cv::RNG random(seed);
  cv::Mat depth(size, CV_32F, cv::Scalar(100));
  cv::Mat guide(size, CV_32FC3, cv::Scalar::all(128));
  for (int disc = 0; disc < 2 + size.area() / 1000; ++disc) {
    const cv::Point centre(random.uniform(0, size.width), random.uniform(0, size.height));
    const int radius = random.uniform(4, 25);
    cv::circle(depth, centre, radius, random.uniform(50, 200), cv::FILLED);
    cv::circle(guide, centre, radius, cv::Scalar(random(256), random(256), random(256)),
               cv::FILLED);
  }
  const cv::Size few((size.width + 7) / 8, (size.height + 7) / 8);
  cv::resize(depth, depth, few, 0, 0, cv::INTER_AREA);
  cv::resize(depth + noise(few, 1, -8, 8, seed), depth, size, 0, 0, cv::INTER_CUBIC);
  return {depth, guide + noise(size, 3, -4, 4, seed), {}};
}

Options with_preconditioner(Options options, Preconditioner preconditioner) {
  options.solver.preconditioner = preconditioner;
  return options;
}

/// A model whose system is that of its first step.
void weigh_first_step(Model& model, const Problem& problem) {
  model.set_target(problem.target);
  model.weigh_data();
  model.weigh_smoothness();
  model.system.make_definite();
}

TEST(Multilevel, MatchesADenseSolveForAnySizeAndRadius) {
  for (const cv::Size size : {cv::Size(1, 1), cv::Size(35, 1), cv::Size(1, 35), cv::Size(21, 11)}) {
    for (const int radius : {0, 1, 7, 9, 17}) {
      Problem problem = small_problem(size, 2);
      problem.confidence = cv::max(noise(size, 1, -0.3, 1, 5), 0.01);
      Options options = with_preconditioner(exact_steps(1), Preconditioner::kMultilevel);
      options.share_weights = true;
      options.r_s = radius;
      options.sigma_s = 7;
      const Result result = minimise(problem, options);
      EXPECT_EQ(result.summary.preconditioner, Preconditioner::kMultilevel);
      EXPECT_LT(max_difference(result.image, dense_step(problem, options, problem.target)), 0.06)
          << size << radius;
      options.solver = {Solver::kCholmod};  // It has the same rounded weights.
      EXPECT_LT(max_difference(result.image, minimise(problem, options).image), 1e-3)
          << size << radius;
    }
  }
}

TEST(Multilevel, ASystemThatOneStepAllButSolvesStaysSolved) {
  for (int width = 2; width < 120; ++width) {
    Problem problem = small_problem({width, 1}, 2);
    problem.confidence = cv::max(noise({width, 1}, 1, -0.3, 1, width), 0.01);
    for (const double alpha : {0.0, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4}) {
      Options options = with_preconditioner(exact_steps(1), Preconditioner::kMultilevel);
      options.share_weights = true;
      options.solver.tolerance = 1e-9;
      options.r_s = alpha > 0 ? 1 : 0;
      if (alpha > 0) options.alpha = alpha;
      EXPECT_LT(max_difference(minimise(problem, options).image,
                               dense_step(problem, options, problem.target)),
                0.01)
          << width << " " << alpha;
    }
  }
}

TEST(Multilevel, ThePreconditionerIsSymmetricAndPositiveOnEveryInstructionSet) {
  const Problem problem = small_problem({19, 11});
  Options options;
  options.alpha = 0.99;
  Model model(problem, options);
  weigh_first_step(model, problem);
  const Dense diagonal = as_columns(model.system.mass.view() + model.system.degree.view());
  for (const std::string& name : instruction_sets()) {
    use_instruction_set(name);
    CoarseLevel coarse(model.grid(), options.r_s);
    coarse.set_up(model.system);
    Dense matrix(cv::Mat::diag(1 / diagonal));
    for (int i = 0; i < matrix.rows; ++i) {
      Plane unit(model.grid());
      unit.row(i / 19)[i % 19] = 1;
      GroupVector sums = coarse.zeros();
      for (const int top : {0, 8}) coarse.restrict_strip(unit, top, sums);
      coarse.solve(sums);
      Plane column(model.grid());
      for (int y = 0; y < 11; ++y) coarse.prolong_row(y, column);
      matrix.col(i) += as_columns(column.view());
    }
    EXPECT_LT(max_difference(matrix, matrix.t()), 1e-5 * cv::norm(matrix, cv::NORM_INF)) << name;
    Dense eigenvalues;
    cv::eigen(matrix, eigenvalues);
    EXPECT_GT(eigenvalues(matrix.rows - 1), 0) << name;
  }
  use_instruction_set("");
}

TEST(Multilevel, HalvesJacobisIterationsOnEveryInstructionSet) {
  for (const int factor : {8, 16}) {
    const Problem problem = discs({93, 70}, factor);
    Options options = presets::depth(factor);
    options.iterations = 3;
    const auto count = [&](Preconditioner preconditioner) {
      int sum = 0;
      for (const Iteration& step :
           minimise(problem, with_preconditioner(options, preconditioner)).summary.iterations)
        sum += step.solve.iterations;
      return sum;
    };
    const int jacobi = count(Preconditioner::kJacobi);
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      EXPECT_LE(count(Preconditioner::kMultilevel), jacobi / 2) << name;
    }
    use_instruction_set("");
  }
}

TEST(Multilevel, ReportsTheTrueResidualInJacobisNormAlsoWithWideHoles) {
  Problem problem = discs({61, 141}, 3);
  problem.confidence = cv::Mat::ones(problem.target.size(), CV_32F);
  problem.confidence.rowRange(40, 90).setTo(0);
  for (const double alpha : {1e-6, 0.9, 0.999}) {
    Model model(problem, {.alpha = alpha});
    weigh_first_step(model, problem);
    const cv::Mat rhs = model.residual[0].view().clone();
    const auto solver = make_solver({Solver::kPcg, Preconditioner::kMultilevel, 1e-3, 200, true});
    solver->set_up(model.system);
    Plane x(model.grid());
    const SolveReport report = solver->solve(model.residual[0], x);
    Plane product(model.grid());
    model.system.multiply(x, product);
    const cv::Mat rest = rhs - product.view();
    const cv::Mat diagonal = model.system.mass.view() + model.system.degree.view();
    const double truth = std::sqrt(rest.dot(rest / diagonal) / rhs.dot(rhs / diagonal));
    EXPECT_LE(report.residual, 1e-3) << alpha;
    EXPECT_NEAR(truth, report.residual, 2e-5) << alpha;
    EXPECT_EQ(report.residuals.size(), report.iterations + 1);
  }
}

// A cell has more of them than groups, so some share a group with pixels that do move.
TEST(Multilevel, PixelsWithoutAnyWeightKeepTheirValues) {
  Problem problem = discs({40, 24}, 2);
  problem.confidence = cv::Mat::ones(problem.target.size(), CV_32F);
  const cv::Rect lone(9, 9, 4, 4);
  problem.confidence(lone).setTo(0);
  for (int i = 0; i < lone.area(); ++i)
    problem.target(lone).at<float>(i / 4, i % 4) = 400 + 200 * i;
  Options options = with_preconditioner({.iterations = 2}, Preconditioner::kMultilevel);
  options.solver.tolerance = 1e-4;
  const cv::Mat result = minimise(problem, options).image;
  EXPECT_GT(max_difference(result, problem.target), 1);
  EXPECT_LT(max_difference(result(lone), problem.target(lone)), 0.01);
}

TEST(Multilevel, IsTheDefaultForStiffWideSystemsAlone) {
  const Problem problem = discs({64, 64}, 1);
  const auto taken = [&](const Options& options) {
    return minimise(problem, options).summary.preconditioner;
  };
  EXPECT_EQ(taken({.alpha = 0.9, .iterations = 1}), Preconditioner::kMultilevel);
  EXPECT_EQ(taken({.alpha = 0.3, .iterations = 1}), Preconditioner::kJacobi);
  EXPECT_EQ(taken({.r_d = 1, .r_s = 1, .iterations = 1}), Preconditioner::kJacobi);
  EXPECT_EQ(taken(presets::depth(16)), Preconditioner::kJacobi);
  EXPECT_EQ(taken(with_preconditioner({.iterations = 1}, Preconditioner::kJacobi)),
            Preconditioner::kJacobi);
  EXPECT_THAT(
      [] {
        make_solver({Solver::kCholmod, Preconditioner::kMultilevel});
      },
      rejects("needs solver pcg"));
}

}  // namespace
}  // namespace rgif::test
