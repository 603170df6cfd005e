#include <fstream>
#include <map>

#include "core/solvers/dissection.hpp"
#include "dense.hpp"
#include "rgif/filter.hpp"
#include "rgif/image_io.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

std::vector<SolverOptions> all_solvers() {
  return {{Solver::kPcg, Preconditioner::kJacobi, 1e-7},
          {Solver::kPcg, Preconditioner::kMultilevel, 1e-7},
          {Solver::kEigenCg, Preconditioner::kJacobi, 1e-7},
          {Solver::kEigenCg, Preconditioner::kIncompleteCholesky, 1e-7},
          {Solver::kCholmod}};
}

TEST(Solvers, AllMatchTheFloat64ReferenceCases) {
  const std::filesystem::path folder = RGIF_SOURCE_DIR "/lib/core/tests/reference";
  std::ifstream cases(folder / "cases.tsv");
  std::string name;
  std::getline(cases, name);
  int count = 0;
  for (; cases >> name; ++count) {
    Options options;
    std::string lambda_d;
    std::string lambda_s;
    cases >> options.alpha >> options.r_d >> options.r_s >> options.sigma_d >> options.sigma_s >>
        options.sigma_g >> lambda_d >> lambda_s >> options.iterations;
    options.lambda_d = std::stod(lambda_d);
    options.lambda_s = std::stod(lambda_s);
    for (const SolverOptions& solver : all_solvers()) {
      options.solver = solver;
      const Result result =
          filter(read_image(folder / "target.png"), read_image(folder / "guide.png"), options);
      EXPECT_LT(mean_difference(result.image, read_image(folder / name)), 0.004)
          << name << " by solver " << static_cast<int>(solver.type);
    }
  }
  EXPECT_EQ(count, 4);
}

TEST(Solvers, AllMatchADenseSolveOfAnOddStencil) {
  const Grid grid{{18, 9}, 3};
  const cv::Mat_<float> field = noise(grid.size, 1, 0, 1, 2);
  const Window neighbours{{1, 0}, {-3, 1}, {2, 3}};
  StencilSystem system(grid, neighbours);
  // Sixty-fourths are exact in bfloat16.
  const auto weight_at = [&](cv::Point pixel) { return std::round(field(pixel) * 64) / 8; };
  system.set_weights([&](int y, const Offset&, float* weights) {
    for (int x = 0; x < grid.size.width; ++x) weights[x] = weight_at({x, y});
  });
  system.mass.view().setTo(0.25);
  const Dense forward = pair_matrix(grid.size, 3, [&](cv::Point i, cv::Point j) {
    const auto leads_there = [&](const Offset& offset) {
      return j - i == cv::Point(offset.dx, offset.dy);
    };
    return std::any_of(neighbours.begin(), neighbours.end(), leads_there) ? weight_at(i) : 0;
  });
  const cv::Mat rhs = noise(grid.size, 1, -5, 5, 3);
  const cv::Mat expected = dense_solve(
      Dense(0.25 * Dense::eye(forward.size()) + laplacian(Dense(forward + forward.t()))),
      as_columns(rhs), grid.size);
  for (const SolverOptions& options : all_solvers()) {
    const auto solver = make_solver(options);
    solver->set_up(system);
    Plane x(grid, rhs);
    solve_from(*solver, system, Plane(grid, rhs), x);
    EXPECT_LT(max_difference(x.view(), expected), 1e-3);
  }
}

/// In doubles, from the stored weights.
cv::Mat product_by_definition(const StencilSystem& system, const cv::Mat_<double>& values) {
  cv::Mat_<double> product = values.mul(cv::Mat_<double>(system.mass.view()));
  for (int k = 0; k < std::ssize(system.neighbours()); ++k) {
    for (int i = 0; i < values.size().area(); ++i) {
      const cv::Point own(i % values.cols, i / values.cols);
      const cv::Point other = own + cv::Point(system.neighbours()[k].dx, system.neighbours()[k].dy);
      if (!other.inside({{}, values.size()})) continue;
      const double flow = system.weight(own.x, own.y, k) * (values(own) - values(other));
      product(own) += flow;
      product(other) -= flow;
    }
  }
  return product;
}

// The paper's window has a kernel of its own, which takes several rows at a time.
TEST(Solvers, ProductMatchesItsDefinitionOnEveryInstructionSet) {
  for (const int radius : {6, 7}) {
    const Grid grid{{85, 18}, radius};
    StencilSystem system(grid, forward_half(gaussian_window(radius, 4)));
    const cv::Mat_<float> field = noise(grid.size, 1, 0, 1, 2);
    system.set_weights([&](int y, const Offset& offset, float* weights) {
      for (int x = 0; x < grid.size.width; ++x)
        weights[x] = field(y, x) * offset.weight * (9 + offset.dx);
    });
    field.copyTo(system.mass.view());
    const cv::Mat_<float> values = noise(grid.size, 1, -1, 1, 3);
    const cv::Mat_<float> expected = product_by_definition(system, values);
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      Plane product(grid);
      system.multiply(Plane(grid, values), product);
      EXPECT_LT(max_difference(product.view(), expected), 2e-3) << name << " at radius " << radius;
    }
  }
  use_instruction_set("");
}

/// Random weights and masses, on enough rows for several bands of a sweep.
StencilSystem tall_system(int radius, float least_mass) {
  const Grid grid{{19, 141}, radius};
  StencilSystem system(grid, forward_half(gaussian_window(radius, 4)));
  const cv::Mat_<float> field = noise(grid.size, 1, 0, 1, 2);
  system.set_weights([&](int y, const Offset& offset, float* weights) {
    for (int x = 0; x < grid.size.width; ++x) weights[x] = field(y, x) * offset.weight;
  });
  noise(grid.size, 1, least_mass, 2 * least_mass, 4).copyTo(system.mass.view());
  return system;
}

cv::Mat textbook_cg(const StencilSystem& system, const cv::Mat& rhs, int iterations) {
  const cv::Mat_<double> diagonal(cv::Mat(system.mass.view() + system.degree.view()));
  cv::Mat_<double> x(rhs.size(), 0);
  cv::Mat_<double> residual(rhs);
  cv::Mat direction = residual / diagonal;
  for (int i = 0; i < iterations; ++i) {
    const cv::Mat product = product_by_definition(system, direction);
    const double norm = residual.dot(residual / diagonal);
    const double step = norm / direction.dot(product);
    x += step * direction;
    residual -= step * product;
    direction = residual / diagonal + residual.dot(residual / diagonal) / norm * direction;
  }
  return cv::Mat_<float>(x);
}

// Radius 7 takes two iterations a pass, so an odd count stops in the middle of one.
TEST(Solvers, PcgTakesTheTextbooksIteratesOnEveryInstructionSet) {
  for (const auto& [radius, iterations] : {std::pair(2, 5), {7, 4}, {7, 5}}) {
    const StencilSystem system = tall_system(radius, 0.3F);
    const cv::Mat rhs = noise(system.grid().size, 1, -5, 9, 3);
    const cv::Mat expected = textbook_cg(system, rhs, iterations);
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      const auto solver =
          make_solver({.tolerance = 1e-9, .max_iterations = iterations, .record_residuals = true});
      solver->set_up(system);
      Plane x(system.grid());
      const SolveReport report = solve_from(*solver, system, Plane(system.grid(), rhs), x);
      EXPECT_EQ(report.residuals.size(), iterations + 1);
      EXPECT_LT(max_difference(x.view(), expected), 2e-4) << name << " at radius " << radius;
    }
  }
  use_instruction_set("");
}

// A pass that is expected to be the last takes one iteration, and some of them are not the last.
TEST(Solvers, PcgKeepsTheTextbooksIteratesWhereverItStops) {
  const StencilSystem system = tall_system(7, 0.05F);
  const cv::Mat rhs = noise(system.grid().size, 1, -5, 9, 3);
  std::map<int, cv::Mat> expected;
  for (int power = 1; power < 20; ++power) {
    const auto solver = make_solver({.tolerance = std::pow(0.8, power)});
    solver->set_up(system);
    Plane x(system.grid());
    const int count = solve_from(*solver, system, Plane(system.grid(), rhs), x).iterations;
    if (!expected.contains(count)) expected[count] = textbook_cg(system, rhs, count);
    EXPECT_LT(max_difference(x.view(), expected[count]), 2e-3) << count;
  }
  EXPECT_GT(expected.size(), 5);
}

TEST(Solvers, PcgReportsTheTrueResidualOfNearlySingularAndNearlyDiagonalSystems) {
  for (const float mass : {1e-2F, 1e4F, 1e9F}) {
    const StencilSystem system = tall_system(7, mass);
    const cv::Mat_<double> rhs(noise(system.grid().size, 1, -5, 5, 3));
    const auto solver = make_solver({.tolerance = 1e-4});
    solver->set_up(system);
    Plane x(system.grid());
    const SolveReport report =
        solve_from(*solver, system, Plane(system.grid(), cv::Mat_<float>(rhs)), x);
    const cv::Mat_<double> diagonal(cv::Mat(system.mass.view() + system.degree.view()));
    const cv::Mat rest = rhs - product_by_definition(system, x.view());
    EXPECT_LE(report.residual, 1e-4) << mass;
    EXPECT_NEAR(std::sqrt(rest.dot(rest / diagonal) / rhs.dot(rhs / diagonal)), report.residual,
                2e-5)
        << mass;
  }
}

TEST(Solvers, DirectSolverRefusesWhatCannotFitAndNamesTheNeed) {
  const Window neighbours = forward_half(gaussian_window(7, 7));
  const auto full_size = [&] {
    require_solver_fits({Solver::kCholmod}, {1376, 1088}, neighbours, 16'000'000'000);
  };
  EXPECT_THAT(full_size, testing::ThrowsMessage<MemoryError>(
                             testing::ContainsRegex("needs about [0-9.]+ GB")));
  EXPECT_NO_THROW(require_solver_fits({Solver::kCholmod}, {256, 256}, neighbours, 16'000'000'000));
}

TEST(Solvers, DissectionOrderIsAPermutation) {
  for (const cv::Size size : {cv::Size(1, 1), cv::Size(40, 1), cv::Size(33, 57)}) {
    std::vector<long> order = dissection_order(size, 3);
    std::sort(order.begin(), order.end());
    ASSERT_EQ(order.size(), size.area());
    for (long i = 0; i < size.area(); ++i) EXPECT_EQ(order[i], i);
  }
}

}  // namespace
}  // namespace rgif::test
