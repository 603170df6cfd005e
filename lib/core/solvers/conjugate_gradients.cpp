#include "core/solvers/conjugate_gradients.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "core/kernels/krylov.hpp"
#include "core/kernels/stencil_product.hpp"
#include "core/solvers/sweep.hpp"
#include "rgif/runtime.hpp"
#include "rgif/stencil_system.hpp"

// The usual loop waits for a sum over the image twice in each iteration. Here both of its scalars
// follow from the inner products of vectors that are known beforehand, so all work on vectors joins
// the product's pass. With a second product, w, so does a whole second iteration: as in the s-step
// method of Chronopoulos and Gear, the iterates are those of the usual loop, but for rounding.
namespace rgif {
namespace {

using RowWork = std::function<void(int y)>;
/// Calls `before` for each row, adds `count` products and preconditions them, and calls `after`.
using Pass = std::function<void(const RowWork& before, int count, const RowWork& after)>;

/// Finds the steps from the inner products, and tells when to stop.
class StepFinder {
 public:
  explicit StepFinder(const SolverOptions& options) : options_(options) {}

  /// Sets up to `count` steps; false if they are the last.
  bool find(const kernels::InnerProducts& products, int count) {
    const cv::Matx44d& gram = products.gram;
    last_beta = steps[steps[1].alpha != 0 ? 1 : 0].beta;
    steps = {};
    if (report.iterations == 0) initial_norm_ = gram(0, 0);
    if (!report.residuals.empty()) report.residuals.pop_back();  // Now measured, not foreseen.
    record(gram(0, 0));
    if (report.iterations > 0 && report.residual <= options_.tolerance) return false;
    // Coordinates in the basis of the Gram matrix.
    cv::Vec4d residual(1, 0, 0, 0);
    cv::Vec4d product(0, 1, 0, 0);
    double norm = gram(0, 0);
    double curvature = products.curvature;
    if (!(norm > 0 && curvature > 0)) return false;  // Only rounding is left.
    for (int i = 0; i < count; ++i) {
      const double alpha = norm / curvature;
      residual -= alpha * product;
      const double next = residual.dot(gram * residual);
      const double beta = std::max(next, 0.0) / norm;
      steps.at(i) = {static_cast<float>(alpha), static_cast<float>(beta)};
      ++report.iterations;
      record(std::max(next, kLeastForeseenShare * gram(0, 0)));
      if (report.residual <= options_.tolerance || report.iterations >= options_.max_iterations)
        return false;
      // The next direction is z - alpha t + beta p, and z is p less last_beta times the last one.
      product = {0, 1 + beta, -last_beta, -alpha};
      curvature = residual.dot(gram * product);
      norm = next;
      if (!(curvature > kLeastForeseenShare * gram(0, 0))) break;
    }
    return true;
  }

  /// Whether one more step as good as the last would do.
  [[nodiscard]] bool nearly_done() const {
    return steps[1].alpha != 0 && report.residual * std::sqrt(steps[1].beta) <= options_.tolerance;
  }

  std::array<kernels::KrylovStep, 2> steps;
  float last_beta = 0;
  SolveReport report;

 private:
  void record(double norm) {
    report.residual = initial_norm_ > 0 ? std::sqrt(norm / initial_norm_) : 0;
    if (options_.record_residuals)
      report.residuals.emplace_back(report.iterations, report.residual);
  }

  const SolverOptions& options_;
  double initial_norm_ = 0;
};

SolveReport iterate(const Pass& pass, const kernels::KrylovVectors& vectors,
                    const SolverOptions& options) {
  const Grid& grid = vectors.diagonal.grid();
  StepFinder finder(options);
  std::vector<kernels::InnerProducts> rows(grid.size.height);
  const RowWork measure = [&](int y) { rows[y] = kernels::inner_products(y, vectors); };
  const RowWork advance = [&](int y) {
    kernels::advance(y, vectors, finder.last_beta, finder.steps);
  };
  const RowWork begin = [&](int y) {
    std::fill_n(vectors.solution.row(y), grid.padded_width(), 0.0F);
    kernels::precondition(y, vectors.diagonal, vectors.residual);
    advance(y);  // By nothing, which makes the residual the direction.
  };
  for (bool more = true; more;) {
    const int count = vectors.second_product == nullptr || finder.nearly_done() ? 1 : 2;
    pass(finder.report.iterations == 0 ? begin : advance, count, measure);
    kernels::InnerProducts total;
    for (const kernels::InnerProducts& row : rows) {
      total.gram += row.gram;
      total.curvature += row.curvature;
    }
    more = finder.find(total, count);
  }
  parallel_for(grid.size.height, advance);
  return finder.report;
}

Stage row_stage(const RowWork& work) {
  return {[work](int begin, int end) {
    for (int y = begin; y < end; ++y) work(y);
  }};
}

}  // namespace

void ConjugateGradients::set_diagonal(const Plane& first, const Plane& second) {
  const cv::Size size = first.grid().size;
  parallel_for(size.height, [&](int y) {
    std::transform(first.row(y), first.row(y) + size.width, second.row(y), diagonal_.row(y),
                   std::plus());
  });
}

SolveReport ConjugateGradients::solve(const Operator& multiply, const SolverOptions& options,
                                      Plane& residual, Plane& correction) {
  const int height = residual.grid().size.height;
  const Pass pass = [&](const RowWork& before, int /*count*/, const RowWork& after) {
    parallel_for(height, before);
    multiply(direction_, product_);
    parallel_for(height, [&](int y) {
      kernels::precondition(y, diagonal_, product_);
      after(y);
    });
  };
  SolveReport report = iterate(
      pass, {diagonal_, correction, residual, direction_, product_, nullptr, nullptr}, options);
  cv::multiply(residual.view(), diagonal_.view(), residual.view());
  return report;
}

SolveReport ConjugateGradients::solve(const StencilSystem& system, const SolverOptions& options,
                                      Plane& residual, Plane& correction) {
  const bool twice = kernels::is_papers_window(system.neighbours());
  if (twice && second_product_.empty()) {
    last_product_ = Plane(system.grid());
    second_product_ = Plane(system.grid());
  }
  const Pass pass = [&](const RowWork& before, int count, const RowWork& after) {
    std::vector<Stage> stages{row_stage(before)};
    const auto add_product = [&](const Plane& x, Plane& product) {
      stages.push_back(product_stage(system, x, product));
      stages.push_back(row_stage([&](int y) { kernels::precondition(y, diagonal_, product); }));
    };
    add_product(direction_, product_);
    if (count == 2) add_product(product_, second_product_);
    stages.push_back(row_stage(after));
    sweep(system.grid().size.height, stages);
  };
  return iterate(pass,
                 {diagonal_, correction, residual, direction_, product_,
                  twice ? &last_product_ : nullptr, twice ? &second_product_ : nullptr},
                 options);
}

}  // namespace rgif
