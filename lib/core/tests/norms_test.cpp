#include <string>

#include "core/model/bandwidth.hpp"
#include "core/model/model.hpp"
#include "dense.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

class Norms : public testing::TestWithParam<int> {
 protected:
  /// Each norm meets another in the other term, so that a mix-up of the two shows.
  static Options options_for(int steps) {
    Options options = exact_steps(steps);
    options.norm_d = static_cast<Norm>(GetParam());
    options.norm_s = static_cast<Norm>((GetParam() + 1) % kNormNames.size());
    options.share_weights = true;
    return options;
  }
  void TearDown() override { use_instruction_set(""); }
};

TEST_P(Norms, StepAndEnergyMatchTheirDefinitionsOnEveryInstructionSet) {
  for (const auto& [channels, guide_channels] : {std::pair(1, 3), {1, 1}, {3, 3}, {2, 4}}) {
    Problem problem = small_problem({18, 5}, channels, guide_channels);
    if (channels == 3) problem.confidence = cv::max(noise({18, 5}, 1, -0.3, 1, 5), 0);
    problem.target -= cv::Scalar::all(100);  // Near the margin's 0, which must not count.
    Options options = options_for(1);
    options.record_energy = true;
    const cv::Mat expected = dense_step(problem, options, problem.target);
    const double first = dense_energy(problem, options, problem.target, Dense(5, 18, 1));
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      const Result result = minimise(problem, options);
      EXPECT_LT(max_difference(result.image, expected), 0.03) << name << channels;
      EXPECT_NEAR(result.summary.initial_energy.value_or(0) / first, 1, 1e-5) << name << channels;
    }
  }
}

TEST_P(Norms, TheResidualIsTheEnergysGradient) {
  const Problem problem = small_problem({18, 5});
  const Options options = options_for(1);
  const cv::Mat u = noisy_step(problem.target.size(), 1, 4);
  const cv::Mat ratio = noise(u.size(), 1, 0.5, 1.5, 6);
  Model model(problem, options);
  model.set_target(problem.target, u);
  Bandwidth bandwidth(model);
  bandwidth.set_lambda(ratio * options.lambda_s);
  model.weigh_data(&bandwidth.narrowing());
  model.weigh_smoothness(&bandwidth.narrowing());
  EXPECT_NEAR(model.energy(&bandwidth.narrowing()) / dense_energy(problem, options, u, ratio), 1,
              1e-5);
  for (const cv::Point pixel : {cv::Point(0, 0), cv::Point(9, 2), cv::Point(17, 4)}) {
    cv::Mat nudge = cv::Mat::zeros(u.size(), CV_32F);
    nudge.at<float>(pixel) = 1.0F / 128;
    const double slope = 64 * (dense_energy(problem, options, u + nudge, ratio) -
                               dense_energy(problem, options, u - nudge, ratio));
    EXPECT_NEAR(-2 * model.residual[0].view().at<float>(pixel), slope, 0.02) << pixel;
  }
}

TEST_P(Norms, TheBandwidthDescendsTheirOwnEnergy) {
  for (const int channels : {1, 2}) {
    const Problem problem = small_problem({18, 5}, channels);
    Options options = options_for(2);
    options.adapt = true;
    options.lambda_floor = 0.3;
    const Dense ratio = dense_bandwidth_step(problem, options, problem.target, Dense(5, 18, 1));
    const cv::Mat u = dense_step(problem, options, problem.target);
    const Result result = minimise(problem, options);
    EXPECT_LT(max_difference(result.bandwidth,
                             options.lambda_s * dense_bandwidth_step(problem, options, u, ratio)),
              0.01);
    EXPECT_LT(max_difference(result.image, dense_step(problem, options, u, ratio)), 0.03);
  }
}

TEST_P(Norms, TheEnergyNeverRises) {
  Options options = options_for(8);
  options.record_energy = true;
  options.solver.max_iterations = 3;
  const Summary summary = minimise(small_problem({30, 20}), options).summary;
  double last = summary.initial_energy.value_or(0);
  for (const Iteration& step : summary.iterations) {
    EXPECT_LE(step.energy.value_or(kInfinity), last * (1 + 1e-6));
    last = step.energy.value_or(0);
  }
}

TEST_P(Norms, AreTheSquareForAWideLambdaAndFiniteForANarrowOne) {
  const Problem problem = small_problem();
  Options options = options_for(1);
  options.lambda_d = options.lambda_s = kInfinity;
  const cv::Mat square = dense_step(problem, options, problem.target);
  const double sum = dense_energy(problem, options, square, Dense(square.size(), 1));
  for (const double lambda : {1e5, 1e15, kInfinity}) {
    options.lambda_d = options.lambda_s = lambda;
    EXPECT_LT(max_difference(minimise(problem, options).image, square), 0.03) << lambda;
    EXPECT_NEAR(energy(problem, square, options) / sum, 1, 1e-5) << lambda;
  }
  options.lambda_d = options.lambda_s = 1e-3;
  options.adapt = true;
  options.iterations = 3;
  EXPECT_LT(max_difference(minimise(problem, options).image, problem.target), 45);
}

INSTANTIATE_TEST_SUITE_P(Every, Norms, testing::Range(0, static_cast<int>(kNormNames.size())));

}  // namespace
}  // namespace rgif::test
