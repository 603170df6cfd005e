#include <rgif/filter.hpp>

// With an iterative solver and a direct one, the filter must take most of the noise off a step.
int main() {
  cv::Mat step(32, 32, CV_32F, cv::Scalar(60));
  step.colRange(16, 32).setTo(180);
  cv::Mat noisy(step.size(), CV_32F);
  cv::RNG(1).fill(noisy, cv::RNG::NORMAL, 0, 4);
  noisy += step;
  for (const rgif::Solver solver : {rgif::Solver::kPcg, rgif::Solver::kCholmod}) {
    rgif::Options options;
    options.solver.type = solver;
    if (cv::norm(rgif::filter(noisy, step, options).image, step) > cv::norm(noisy, step) / 2)
      return 1;
  }
}
