#include "core/model/model.hpp"

#include "core/model/bandwidth.hpp"
#include "dense.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(Model, StepMatchesDenseSolveForAnyChannelsAndConfidence) {
  for (const int channels : {1, 2, 3, 5}) {
    for (const int guide_channels : {1, 3, 6}) {
      Problem problem = small_problem({18, 7}, channels, guide_channels);
      problem.confidence = cv::max(noise({18, 7}, 1, -0.3, 1, 5), 0);
      Options options = exact_steps(2);
      options.share_weights = true;
      const cv::Mat expected =
          dense_step(problem, options, dense_step(problem, options, problem.target));
      EXPECT_LT(max_difference(minimise(problem, options).image, expected), 0.03)
          << channels << " guided by " << guide_channels;
    }
  }
}

TEST(Model, ThinnedWindowsAndTheWarmUpMatchDenseSolves) {
  const Problem problem = small_problem({19, 14});
  Options full = exact_steps(1);
  full.r_d = 6;
  full.r_s = 7;
  full.sigma_d = full.sigma_s = 7;
  Options thinned = full;
  thinned.stride_d = thinned.stride_s = 3;
  const cv::Mat first = dense_step(problem, thinned, problem.target);
  EXPECT_LT(max_difference(minimise(problem, thinned).image, first), 0.03);
  EXPECT_GT(max_difference(minimise(problem, full).image, first), 0.3);

  Options schedule = full;
  schedule.iterations = 0;
  schedule.warm_up = schedule.max_iterations = 1;
  EXPECT_LT(max_difference(minimise(problem, schedule).image, dense_step(problem, full, first)),
            0.03);
}

TEST(Model, EverySizeFromOnePixelMatchesDenseSolve) {
  for (const int width : {1, 2, 3, 15, 16, 17, 33}) {
    for (const int height : {1, 2, 5}) {
      for (const cv::Size size : {cv::Size(width, height), cv::Size(height, width)}) {
        const Problem problem = small_problem(size);
        EXPECT_LT(max_difference(minimise(problem, exact_steps(1)).image,
                                 dense_step(problem, exact_steps(1), problem.target)),
                  0.03)
            << size;
      }
    }
  }
}

TEST(Model, ChannelsAreFilteredApartUnlessTheyShareWeights) {
  const Problem problem = small_problem({19, 11}, 3);
  cv::Mat green;
  cv::Mat filtered_green;
  cv::extractChannel(problem.target, green, 1);
  cv::extractChannel(minimise(problem, exact_steps(3)).image, filtered_green, 1);
  EXPECT_EQ(
      max_difference(minimise({green, problem.guide, {}}, exact_steps(3)).image, filtered_green),
      0);
}

// The paper's section 3.5: two WLS models, and two more that are RGIF's first iteration.
TEST(Model, SpecialCasesAreWeightedLeastSquares) {
  const Problem problem = small_problem();
  const cv::Size size = problem.target.size();
  for (const bool aggregated : {false, true}) {
    for (const bool first_iteration : {false, true}) {
      Options options = exact_steps(first_iteration ? 1 : 4);
      options.r_d = aggregated ? 2 : 0;
      options.lambda_d = kInfinity;
      options.lambda_s = first_iteration ? 7 : kInfinity;
      const Dense c =
          aggregated
              ? pair_matrix(size, 2,
                            [&](auto i, auto j) { return patch_weight(problem, options, i, j); })
              : Dense(Dense::eye(size.area(), size.area()));
      const Dense kappa = pair_matrix(size, options.r_s, [&](auto i, auto j) {
        return guide_weight(problem, options, i, j) *
               (first_iteration ? gaussian(mean_square(problem.target, i, problem.target, j), 7)
                                : 1);
      });
      EXPECT_LT(max_difference(minimise(problem, options).image,
                               dense_wls(problem.target, options.alpha, c, kappa)),
                0.03)
          << aggregated << first_iteration;
    }
  }
}

TEST(Model, EnergyMatchesItsDefinition) {
  const Problem problem = small_problem();
  const cv::Mat estimate = noisy_step(problem.target.size(), 1, 9);
  for (const double lambda : {3.0, 300.0, kInfinity}) {
    Options options = exact_steps(1);
    options.lambda_s = lambda;
    const double expected = dense_energy(problem, options, estimate, Dense(estimate.size(), 1));
    EXPECT_NEAR(energy(problem, estimate, options) / expected, 1, 1e-5);
  }
}

TEST(Model, EnergyNeverRisesEvenWithSloppySolves) {
  for (int seed = 1; seed <= 12; ++seed) {
    const Problem problem = small_problem({23 + seed, 20}, 1, 3, seed);
    Options options = exact_steps(12);
    options.alpha = 0.08 * seed;
    options.solver.max_iterations = 1 + seed % 3 * seed;
    options.record_energy = true;
    const double first = energy(problem, problem.target, options);
    double last = first;
    for (const Iteration& step : minimise(problem, options).summary.iterations) {
      EXPECT_LE(step.energy.value_or(kInfinity), last * (1 + 1e-6)) << "seed " << seed;
      last = step.energy.value_or(0);
    }
    EXPECT_LT(last, 0.9 * first);
  }
}

TEST(Model, BothGradientsAgreeWithFiniteDifferences) {
  const Problem problem = small_problem();
  Options options = exact_steps(1);
  options.bandwidth_rule =
      BandwidthRule::kPrinted;  // With no beta, a plain step down the gradient.
  options.beta = 0;
  options.tau = 1e-3;
  const cv::Mat u = noisy_step(problem.target.size(), 1, 4);
  const cv::Mat ratio = noise(u.size(), 1, 0.5, 1.5, 6);
  Model model(problem, options);
  model.set_target(problem.target);
  Bandwidth bandwidth(model);
  bandwidth.set_lambda(ratio * options.lambda_s);
  u.copyTo(model.estimate[0].view());
  model.weigh_data(&bandwidth.narrowing(), &bandwidth.data_inliers);
  model.weigh_smoothness(&bandwidth.narrowing(), &bandwidth.smoothness_inliers);
  bandwidth.update();
  const cv::Mat gradient =
      (cv::Mat(ratio * options.lambda_s) - bandwidth.lambda().view()) / options.tau;

  for (const cv::Point pixel :
       {cv::Point(0, 0), cv::Point(9, 5), cv::Point(18, 10), cv::Point(16, 3)}) {
    cv::Mat nudge = cv::Mat::zeros(u.size(), CV_32F);
    nudge.at<float>(pixel) = 1.0F / 128;
    const double by_image = 64 * (dense_energy(problem, options, u + nudge, ratio) -
                                  dense_energy(problem, options, u - nudge, ratio));
    const double by_lambda = 64 / options.lambda_s *
                             (dense_energy(problem, options, u, cv::Mat(ratio + nudge)) -
                              dense_energy(problem, options, u, cv::Mat(ratio - nudge)));
    EXPECT_NEAR(-2 * model.residual[0].view().at<float>(pixel), by_image, 0.02) << pixel;
    EXPECT_NEAR(gradient.at<float>(pixel), by_lambda, 0.02) << pixel;
  }
}

TEST(Model, TheDefaultBandwidthRuleMatchesItsDefinitionByFiniteDifferences) {
  Problem problem = small_problem({18, 7});
  problem.confidence = noise(problem.target.size(), 1, 0.1, 1, 5);
  Options options = exact_steps(3);
  options.adapt = true;
  options.lambda_floor = 0.75;
  cv::Mat u = problem.target;
  Dense ratio(u.size(), 1);
  for (int step = 0; step < options.iterations; ++step) {
    const cv::Mat next = dense_step(problem, options, u, ratio);
    ratio = dense_bandwidth_step(problem, options, u, ratio);
    u = next;
  }
  const int at_floor = cv::countNonZero(ratio == options.lambda_floor);
  EXPECT_GT(at_floor, 0);
  EXPECT_LT(at_floor, u.total() / 2);
  const Result result = minimise(problem, options);
  EXPECT_LT(max_difference(result.bandwidth, ratio * options.lambda_s), 0.005);
  EXPECT_LT(max_difference(result.image, u), 0.03);
}

TEST(Model, BandwidthNarrowsAtEdgesOnlyAndThePrintedRuleCollapses) {
  Problem problem{noise({64, 24}, 1, 98, 102, 1), cv::Mat::zeros(24, 64, CV_32F), {}};
  problem.target.colRange(32, 64) += 60;
  Options options;
  options.adapt = true;
  options.iterations = 6;
  const cv::Mat_<float> lambda = minimise(problem, options).bandwidth;
  EXPECT_GT(lambda(12, 8), 6.9);
  EXPECT_LT(lambda(12, 32), 5);
  options.bandwidth_rule = BandwidthRule::kPrinted;
  EXPECT_LT(cv::mean(minimise(problem, options).bandwidth.colRange(28, 36))[0], 2);
}

TEST(Model, DataTermViewIsTheWeightedPatchMean) {
  const Problem problem = small_problem();
  Options options = exact_steps(1);
  const cv::Mat view = data_term_view(problem, problem.target, options);
  options.alpha = 0;
  EXPECT_LT(max_difference(view, dense_step(problem, options, problem.target)), 1e-3);
}

}  // namespace
}  // namespace rgif::test
