#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <opencv2/core.hpp>
#include <vector>

#include "rgif/minimise.hpp"

/// The model written the slow way, in doubles and dense matrices, sharing no code with the library.
namespace rgif::test {

using Dense = cv::Mat_<double>;
using PairWeight = std::function<double(cv::Point i, cv::Point j)>;

inline double gaussian(double square, double sigma) {
  return std::exp(-square / (2 * sigma * sigma));
}

inline double mean_square(const cv::Mat& a, cv::Point i, const cv::Mat& b, cv::Point j) {
  double sum = 0;
  for (int c = 0; c < a.channels(); ++c)
    sum += std::pow(double{a.ptr<float>(i.y, i.x)[c]} - b.ptr<float>(j.y, j.x)[c], 2);
  return sum / a.channels();
}

/// `weight` for every pair of pixels at most `radius` apart along both axes.
inline Dense pair_matrix(cv::Size size, int radius, const PairWeight& weight) {
  Dense matrix = Dense::zeros(size.area(), size.area());
  for (int i = 0; i < size.area(); ++i) {
    for (int j = 0; j < size.area(); ++j) {
      const cv::Point p(i % size.width, i / size.width);
      const cv::Point q(j % size.width, j / size.width);
      if (std::abs(p.x - q.x) <= radius && std::abs(p.y - q.y) <= radius)
        matrix(i, j) = weight(p, q);
    }
  }
  return matrix;
}

inline Dense row_sums(const Dense& matrix) {
  Dense sums;
  cv::reduce(matrix, sums, 1, cv::REDUCE_SUM);
  return cv::Mat::diag(sums);
}

inline Dense laplacian(const Dense& weights) { return Dense(row_sums(weights) - weights); }

inline Dense as_columns(const cv::Mat& image) {
  Dense columns;
  image.clone().reshape(1, static_cast<int>(image.total())).convertTo(columns, CV_64F);
  return columns;
}

inline cv::Mat dense_solve(const Dense& matrix, const Dense& rhs, cv::Size size) {
  cv::Mat solution;
  cv::solve(matrix, rhs, solution, cv::DECOMP_LU);
  solution.convertTo(solution, CV_32F);
  return solution.reshape(rhs.cols, size.height);
}

/// Eq. 3. A thinned window keeps every stride-th row and column from its rim inwards, and its
/// centre; the others' weights grow so that the total stays the same.
inline double spatial_weight(cv::Point away, int radius, double sigma, int stride) {
  if (stride == 1 || away == cv::Point()) return gaussian(away.ddot(away), sigma);
  std::vector<bool> kept(radius + 1);
  for (int distance = radius; distance >= 0; distance -= stride) kept[distance] = true;
  if (!kept[std::abs(away.x)] || !kept[std::abs(away.y)]) return 0;
  double all = 0;
  double some = 0;
  for (int x = -radius; x <= radius; ++x) {
    all += gaussian(x * x, sigma);
    some += kept[std::abs(x)] ? gaussian(x * x, sigma) : 0;
  }
  return gaussian(away.ddot(away), sigma) * (all * all - 1) / (some * some - (kept[0] ? 1 : 0));
}

inline double guide_weight(const Problem& problem, const Options& options, cv::Point i,
                           cv::Point j) {
  return spatial_weight(i - j, options.r_s, options.sigma_s, options.stride_s) *
         gaussian(mean_square(problem.guide, i, problem.guide, j), options.sigma_g);
}

inline double patch_weight(const Problem& problem, const Options& options, cv::Point i,
                           cv::Point j) {
  return spatial_weight(i - j, options.r_d, options.sigma_d, options.stride_d) *
         (problem.confidence.empty() ? 1 : problem.confidence.at<float>(j));
}

/// Minimises (1 - alpha) sum c_ij (u_i - f_j)^2 + alpha sum kappa_ij (u_i - u_j)^2.
inline cv::Mat dense_wls(const cv::Mat& target, double alpha, const Dense& c, const Dense& kappa) {
  return dense_solve(Dense((1 - alpha) * row_sums(c) + 2 * alpha * laplacian(kappa)),
                     Dense((1 - alpha) * c * as_columns(target)), target.size());
}

/// A norm's weight (eq. 9 for the paper's), of a squared difference.
inline double robust_weight(Norm norm, double square, double lambda) {
  const double t = square / (lambda * lambda);
  if (norm == Norm::kCauchy) return 1 / (1 + t / 2);
  if (norm == Norm::kGemanMcClure) return std::pow(1 + t / 4, -2);
  if (norm == Norm::kTukey) return std::pow(std::max(1 - t / 4, 0.0), 2);
  if (norm == Norm::kCharbonnier) return 1 / std::sqrt(1 + t);
  if (norm == Norm::kHuber) return 1 / std::sqrt(std::max(t, 1.0));
  return std::exp(-t / 2);
}

/// That weight's integral over the square (eq. 4 for the paper's).
inline double penalty(Norm norm, double square, double lambda) {
  if (std::isinf(lambda)) return square;
  const double unit = lambda * lambda;
  const double t = square / unit;
  if (norm == Norm::kCauchy) return unit * 2 * std::log(1 + t / 2);
  if (norm == Norm::kGemanMcClure) return unit * (4 - 4 / (1 + t / 4));
  if (norm == Norm::kTukey) return unit * 4 / 3 * (1 - std::pow(std::max(1 - t / 4, 0.0), 3));
  if (norm == Norm::kCharbonnier) return unit * 2 * (std::sqrt(1 + t) - 1);
  if (norm == Norm::kHuber) return unit * (t < 1 ? t : 2 * std::sqrt(t) - 1);
  return unit * 2 * (1 - std::exp(-t / 2));
}

/// One reweighting (eq. 10), with channels sharing their weights, and with pixel i's lambdas scaled
/// by `ratio(i)` if there is a map.
inline cv::Mat dense_step(const Problem& problem, const Options& options, const cv::Mat& u,
                          const Dense& ratio = {}) {
  const auto scale = [&](cv::Point i) { return ratio.empty() ? 1 : ratio(i); };
  const Dense z = pair_matrix(u.size(), options.r_d, [&](cv::Point i, cv::Point j) {
    return patch_weight(problem, options, i, j) *
           robust_weight(options.norm_d, mean_square(u, i, problem.target, j),
                         options.lambda_d * scale(i));
  });
  const Dense s = pair_matrix(u.size(), options.r_s, [&](cv::Point i, cv::Point j) {
    return guide_weight(problem, options, i, j) *
           robust_weight(options.norm_s, mean_square(u, i, u, j), options.lambda_s * scale(i));
  });
  return dense_wls(problem.target, options.alpha, z, Dense((s + s.t()) / 2));
}

/// The terms of eq. 1, without alpha, with pixel i's lambdas scaled by `ratio(i)`.
inline Dense data_penalties(const Problem& problem, const Options& options, const cv::Mat& u,
                            const Dense& ratio) {
  return pair_matrix(u.size(), options.r_d, [&](cv::Point i, cv::Point j) {
    return patch_weight(problem, options, i, j) * penalty(options.norm_d,
                                                          mean_square(u, i, problem.target, j),
                                                          options.lambda_d * ratio(i));
  });
}

inline Dense smoothness_penalties(const Problem& problem, const Options& options, const cv::Mat& u,
                                  const Dense& ratio) {
  return pair_matrix(u.size(), options.r_s, [&](cv::Point i, cv::Point j) {
    return guide_weight(problem, options, i, j) *
           penalty(options.norm_s, mean_square(u, i, u, j), options.lambda_s * ratio(i));
  });
}

/// Channels that share their weights each count the penalty of their mean square.
inline double dense_energy(const Problem& problem, const Options& options, const cv::Mat& u,
                           const Dense& ratio) {
  return u.channels() *
         ((1 - options.alpha) * cv::sum(data_penalties(problem, options, u, ratio))[0] +
          options.alpha * cv::sum(smoothness_penalties(problem, options, u, ratio))[0]);
}

/// One step of the normalised bandwidth rule as docs/model.md words it, by finite differences.
/// Both maps are ratios to the first lambda_s.
inline Dense dense_bandwidth_step(const Problem& problem, const Options& options, const cv::Mat& u,
                                  const Dense& ratio) {
  constexpr double kNudge = 1e-4;
  const auto mean_slopes = [&](auto penalties, int radius, auto static_weight) {
    const Dense rise(penalties(problem, options, u, Dense(ratio + kNudge)) -
                     penalties(problem, options, u, Dense(ratio - kNudge)));
    const Dense weights = pair_matrix(u.size(), radius, [&](cv::Point i, cv::Point j) {
      return static_weight(problem, options, i, j);
    });
    return Dense(row_sums(rise).diag() / row_sums(weights).diag() /
                 (2 * kNudge * options.lambda_s));
  };
  const Dense slopes((1 - options.alpha) * mean_slopes(data_penalties, options.r_d, patch_weight) +
                     options.alpha * mean_slopes(smoothness_penalties, options.r_s, guide_weight));
  const Dense four_neighbours =
      pair_matrix(u.size(), 1, [](cv::Point i, cv::Point j) { return (i - j).dot(i - j) == 1; });
  const Dense lambda(options.lambda_s * as_columns(ratio));
  const Dense gradient(slopes + 2 * options.beta / 4 * laplacian(four_neighbours) * lambda);
  const Dense next((lambda - options.tau * gradient) / options.lambda_s);
  return Dense(cv::max(next, options.lambda_floor)).reshape(1, u.rows);
}

inline Options exact_steps(int count) {
  Options options;
  options.r_d = 2;
  options.r_s = 3;
  options.sigma_d = 1.5;
  options.sigma_s = 2.5;
  options.lambda_d = 9;
  options.iterations = count;
  options.solver.tolerance = 1e-7;
  return options;
}

}  // namespace rgif::test
