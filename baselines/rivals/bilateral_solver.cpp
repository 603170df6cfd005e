#include "rivals/bilateral_solver.hpp"

#include <Eigen/Core>
#include <opencv2/imgproc.hpp>

#include "core/base/memory.hpp"
#include "rivals/bilateral_grid.hpp"
#include "rivals/common.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {
namespace {

/// A = lambda (diag(m) - diag(n) B diag(n)) + diag(S c), with the grid's splat S and blur B.
class BilateralSystem {
 public:
  BilateralSystem(const BilateralGrid& grid, const cv::Mat& confidence, double lambda)
      : grid_(grid),
        lambda_(lambda),
        pixels_(grid.splat(cv::Mat_<float>(confidence.size(), 1.0F))),
        scales_(Eigen::VectorXd::Ones(pixels_.size())) {
    constexpr int kBistochasticSteps = 10;
    for (int step = 0; step < kBistochasticSteps; ++step)
      scales_ = scales_.cwiseProduct(pixels_).cwiseQuotient(grid.blur(scales_)).cwiseSqrt();
    // With m from n, and not the count of pixels, a constant costs nothing.
    own_ = lambda * scales_.cwiseProduct(grid.blur(scales_)) + grid.splat(confidence);
  }

  /// Conjugate gradients under Jacobi's preconditioner, from each cell's mean.
  [[nodiscard]] Eigen::VectorXd solve(const cv::Mat& target, const cv::Mat& confidence) const {
    constexpr int kIterations = 25;  // The paper's. Stopping early is part of the method.
    constexpr double kTolerance = 1e-5;
    const Eigen::VectorXd diagonal =
        own_ - lambda_ * BilateralGrid::kCentreWeight * scales_.cwiseAbs2();
    Eigen::VectorXd solution = grid_.splat(target).cwiseQuotient(pixels_);
    Eigen::VectorXd residual = grid_.splat(target.mul(confidence));
    const double enough = kTolerance * residual.norm();
    residual -= times(solution);
    Eigen::VectorXd direction = residual.cwiseQuotient(diagonal);
    double progress = residual.dot(direction);
    for (int i = 0; i < kIterations && residual.norm() > enough; ++i) {
      const Eigen::VectorXd product = times(direction);
      const double length = progress / direction.dot(product);
      solution += length * direction;
      residual -= length * product;
      const double before = progress;
      progress = residual.dot(residual.cwiseQuotient(diagonal));
      direction = residual.cwiseQuotient(diagonal) + progress / before * direction;
    }
    return solution;
  }

 private:
  [[nodiscard]] Eigen::VectorXd times(const Eigen::VectorXd& x) const {
    return own_.cwiseProduct(x) -
           lambda_ * scales_.cwiseProduct(grid_.blur(scales_.cwiseProduct(x)));
  }

  const BilateralGrid& grid_;
  double lambda_;
  Eigen::VectorXd pixels_;
  Eigen::VectorXd scales_;  ///< n
  Eigen::VectorXd own_;     ///< lambda m + S c
};

}  // namespace

Fields fields_of(BilateralSolverOptions& options) {
  return {{"lambda", &options.lambda, 1e-3, 1e5, "weight of smoothness"},
          {"sigma_space", &options.sigma_space, 1, 64, "spatial width, in pixels"},
          {"sigma_luma", &options.sigma_luma, 1, 255, "cell size in luma"},
          {"sigma_chroma", &options.sigma_chroma, 1, 255, "cell size in chroma"}};
}

void BilateralSolverOptions::validate() const { validate_fields(*this); }

cv::Mat bilateral_solver(const Problem& problem, const BilateralSolverOptions& options) {
  options.validate();
  const cv::Size size = problem.target.size();
  const double images = image_bytes(size, 8 + 3 * problem.target.channels());
  require_memory("bilateral-solver", problem, images, options.memory_limit);
  cv::Mat_<cv::Vec3b> colours;
  cv::cvtColor(eight_bit_guide(problem), colours, cv::COLOR_BGR2YCrCb);
  const BilateralGrid::CellSize cell{options.sigma_space, options.sigma_luma, options.sigma_chroma};
  constexpr double kBytesPerCell = 200;  // Eleven vectors, and five links in a growing list.
  // Counting takes time, so it is done only if a cell for every pixel would not fit.
  if (images + kBytesPerCell * size.area() > spare_bytes(shape_of(problem), options.memory_limit)) {
    require_memory("bilateral-solver", problem,
                   images + kBytesPerCell * BilateralGrid::count_cells(colours, cell),
                   options.memory_limit);
  }
  constexpr double kLeastConfidence = 1e-3;  // None in a cell without neighbours would give 0 / 0.
  const cv::Mat confidence = problem.confidence.empty()
                                 ? cv::Mat(cv::Mat::ones(size, CV_32F))
                                 : cv::Mat(cv::max(problem.confidence, kLeastConfidence));
  const BilateralGrid grid(colours, cell);
  const BilateralSystem system(grid, confidence, options.lambda);
  return per_channel(problem.target, [&](const cv::Mat& channel) {
    return grid.slice(system.solve(channel, confidence));
  });
}

}  // namespace rgif::baselines
