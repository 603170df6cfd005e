#include "textbook.hpp"

#include <Eigen/IterativeLinearSolvers>

#include "rgif/presets.hpp"

namespace rgif::tools {

Options textbook_options() {
  Options options = presets::depth(8);
  options.adapt = false;
  options.iterations = 10;
  options.solver = {Solver::kPcg, Preconditioner::kJacobi};  // As the textbook code solves.
  return options;
}

cv::Mat textbook_steps(const Problem& problem, const Options& options) {
  using Matrix = Eigen::SparseMatrix<double, Eigen::RowMajor>;
  const auto gaussian = [](double square, double sigma) {
    return std::exp(-square / (2 * sigma * sigma));
  };
  const auto [width, height] = problem.target.size();
  const int radius = options.r_s;
  cv::Mat_<double> image;
  problem.target.convertTo(image, CV_64F);
  Eigen::Map<Eigen::VectorXd> u(image[0], width * height);
  const Eigen::VectorXd f = u;
  for (int step = 0; step < options.iterations; ++step) {
    Matrix matrix(u.size(), u.size());
    matrix.reserve(u.size() * (2 * radius + 1) * (2 * radius + 1));
    Eigen::VectorXd rhs = Eigen::VectorXd::Zero(u.size());
    for (int i = 0; i < u.size(); ++i) {
      const cv::Point own(i % width, i / width);
      double diagonal = 0;
      matrix.startVec(i);
      for (int y = std::max(0, own.y - radius); y <= std::min(height - 1, own.y + radius); ++y) {
        for (int x = std::max(0, own.x - radius); x <= std::min(width - 1, own.x + radius); ++x) {
          const int j = y * width + x;
          const double distance = (own - cv::Point(x, y)).ddot(own - cv::Point(x, y));
          const cv::Vec3f colour =
              problem.guide.at<cv::Vec3f>(own) - problem.guide.at<cv::Vec3f>(y, x);
          const double z = (1 - options.alpha) * gaussian(distance, options.sigma_d) *
                           gaussian(std::pow(u[i] - f[j], 2), options.lambda_d);
          const double s = 2 * options.alpha * gaussian(distance, options.sigma_s) *
                           gaussian(colour.ddot(colour) / 3, options.sigma_g) *
                           gaussian(std::pow(u[i] - u[j], 2), options.lambda_s);
          rhs[i] += z * f[j];
          diagonal += z + s;
          matrix.insertBack(i, j) = -s;
        }
      }
      matrix.coeffRef(i, i) += diagonal;
    }
    matrix.finalize();
    Eigen::ConjugateGradient<Matrix, Eigen::Lower | Eigen::Upper> solver(matrix);
    const Eigen::VectorXd residual = rhs - matrix * u;
    u += solver.setTolerance(options.solver.tolerance).solve(residual).eval();
  }
  return image;
}

}  // namespace rgif::tools
