#include "dense.hpp"
#include "rgif/presets.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

std::vector<Options> varied_options() {
  Options exact{.norm_d = Norm::kHuber, .adapt = true, .iterations = 2};
  exact.solver = {Solver::kPcg, Preconditioner::kMultilevel, 1e-5};
  return {presets::depth(8), presets::denoise(), presets::detail(), presets::texture(), exact};
}

TEST(Properties, ConstantImageStaysExactlyConstant) {
  Problem problem = small_problem({21, 13}, 3);
  problem.target.setTo(cv::Scalar::all(77.7));
  for (const Options& options : varied_options())
    EXPECT_EQ(max_difference(minimise(problem, options).image, problem.target), 0);
}

TEST(Properties, FlipsTransposesAndOffsetsCommute) {
  const Problem problem = small_problem({37, 22});
  const auto flip = [](int axis) {
    return [axis](const cv::Mat& image) {
      cv::Mat flipped;
      cv::flip(image, flipped, axis);
      return flipped;
    };
  };
  const std::vector<std::function<cv::Mat(const cv::Mat&)>> changes{
      flip(0), flip(1), [](const cv::Mat& image) { return cv::Mat(image.t()); },
      [](const cv::Mat& image) { return cv::Mat(image + cv::Scalar::all(1000)); }};
  for (const Options& options : varied_options()) {
    const cv::Mat plain = minimise(problem, options).image;
    for (const auto& change : changes) {
      EXPECT_LT(max_difference(
                    minimise({change(problem.target), change(problem.guide), {}}, options).image,
                    change(plain)),
                0.02);
    }
  }
}

TEST(Properties, EveryInstructionSetAgreesWithScalar) {
  if (instruction_set().starts_with("NEON")) GTEST_SKIP() << "arm64 is built with NEON alone";
  const Problem problem = small_problem({37, 19}, 3);
  for (Options options : varied_options()) {
    options.record_energy = true;
    options.solver.tolerance = 1e-5;
    use_instruction_set(instruction_sets().back());
    // A newer Highway has nothing below SSE2.
    EXPECT_THAT(instruction_set(), testing::AnyOf("SCALAR", "EMU128", "SSE2"));
    const Result scalar = minimise(problem, options);
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      const Result vector = minimise(problem, options);
      EXPECT_EQ(vector.summary.instruction_set, name);
      EXPECT_LT(max_difference(vector.image, scalar.image), 0.01) << name;
      EXPECT_NEAR(vector.summary.iterations[0].energy.value_or(0) /
                      scalar.summary.iterations[0].energy.value_or(1),
                  1, 1e-4)
          << name;
    }
  }
  use_instruction_set("");
}

TEST(Properties, PixelWithoutAnyWeightKeepsItsValue) {
  Problem problem = small_problem();
  problem.target.at<float>(5, 5) = 5000;
  problem.confidence = cv::Mat::ones(problem.target.size(), CV_32F);
  problem.confidence.at<float>(5, 5) = 0;
  for (const Solver solver : {Solver::kPcg, Solver::kEigenCg, Solver::kCholmod}) {
    Options options = exact_steps(2);
    options.solver.type = solver;
    const cv::Mat result = minimise(problem, options).image;
    EXPECT_TRUE(cv::checkRange(result));
    EXPECT_EQ(result.at<float>(5, 5), 5000);
  }
}

TEST(Control, StopsOnCountChangeOrCancel) {
  const Problem problem = small_problem();
  Options options = presets::depth(8);
  options.iterations = 13;
  options.min_change = 1e9;
  EXPECT_EQ(minimise(problem, options).summary.iterations.size(), 13);
  options.iterations = 0;
  options.max_iterations = 50;
  const Summary converged = minimise(problem, options).summary;
  EXPECT_EQ(converged.stop_reason, StopReason::kConverged);
  EXPECT_EQ(converged.iterations.size(), options.warm_up + 1);

  cv::Mat seen;
  options.callback = [&](const Iteration& iteration, const cv::Mat& estimate) {
    seen = estimate.clone();
    return iteration.index < 2;
  };
  const Result cancelled = minimise(problem, options);
  EXPECT_EQ(cancelled.summary.stop_reason, StopReason::kCancelled);
  EXPECT_EQ(cancelled.summary.iterations.size(), 2);
  EXPECT_EQ(max_difference(cancelled.image, seen), 0);
}

TEST(Control, BadOptionsAndImagesAreNamed) {
  const auto with = [](auto change) {
    return [change] {
      Options options;
      Problem problem = small_problem();
      change(options, problem);
      minimise(problem, options);
    };
  };
  EXPECT_THAT(with([](Options& o, Problem&) { o.alpha = 1; }), rejects("singular"));
  EXPECT_THAT(with([](Options& o, Problem&) { o.r_s = 100000; }), rejects("r_s"));
  EXPECT_THAT(with([](Options& o, Problem&) { o.lambda_d = std::nan(""); }), rejects("lambda_d"));
  EXPECT_THAT(with([](Options&, Problem& p) { p.guide = p.guide.rowRange(0, 3); }),
              rejects("19 x 3"));
  EXPECT_THAT(with([](Options&, Problem& p) { p.target.at<float>(1, 1) = std::nanf(""); }),
              rejects("finite"));
}

TEST(Presets, AlphaFollowsTheTableAndInterpolates) {
  EXPECT_DOUBLE_EQ(presets::depth(1).alpha, 0.6);
  EXPECT_DOUBLE_EQ(presets::depth(4).alpha, 0.8);
  EXPECT_DOUBLE_EQ(presets::depth(std::sqrt(32.0)).alpha, 0.85);
  EXPECT_DOUBLE_EQ(presets::depth(40).alpha, 0.93);
  EXPECT_THAT([] { presets::named("dept"); }, rejects("depth-8x"));
}

}  // namespace
}  // namespace rgif::test
