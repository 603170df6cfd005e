#include "metrics/metrics.hpp"

#include "datasets/degrade.hpp"
#include "datasets/depth_scenes.hpp"
#include "metrics/edge_profile.hpp"
#include "runner/tune.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

TEST(Metrics, MatchClosedFormsAndSkipHoles) {
  cv::Mat truth(10, 20, CV_8U, cv::Scalar(50));
  truth.colRange(10, 20).setTo(100);
  truth.row(0).setTo(0);
  cv::Mat result;
  truth.convertTo(result, CV_32F, 1, 0.25);
  result.colRange(9, 11) += 2.75;
  result.row(0).setTo(std::nan(""));
  const Scores scores = score(Task::kUpsample, result, {truth});
  EXPECT_NEAR(scores.at("mae"), 0.9 * 0.25 + 0.1 * 3, 1e-9);
  EXPECT_NEAR(scores.at("mae_rounded"), 0.1 * 3, 1e-9);
  EXPECT_NEAR(scores.at("psnr"), 10 * std::log10(255 * 255 / (0.9 * 0.0625 + 0.1 * 9)), 1e-9);
  EXPECT_NEAR(scores.at("bad"), 10, 1e-9);
  EXPECT_NEAR(scores.at("mae_edges"), (4 * 0.25 + 2 * 3) / 6, 1e-9);
}

TEST(Metrics, EdgeProfileMeasuresAKnownHaloAndReversal) {
  cv::Mat truth(8, 100, CV_64F, cv::Scalar(50));
  truth.colRange(50, 100).setTo(150);
  for (int y = 0; y < truth.rows; ++y) truth.row(y) += y % 2 == 0 ? 1 : -1;
  EXPECT_NEAR(edge_profile_scores(truth, truth).at("halo"), 0, 1e-9);
  cv::Mat result = truth.clone();
  result.col(60) += 7;
  result.col(51) += 20;
  EXPECT_NEAR(edge_profile_scores(result, truth).at("halo"), 7, 1e-9);
  EXPECT_NEAR(edge_profile_scores(result, truth).at("reversal"), 20, 1e-9);
}

TEST(Scenes, AreSeededAndDegradeAsStated) {
  const Scene scene = generate_depth_scene({160, 128}, 3);
  EXPECT_EQ(max_difference(scene.guide, generate_depth_scene({160, 128}, 3).guide), 0);
  EXPECT_GT(max_difference(scene.truth, generate_depth_scene({160, 128}, 4).truth), 10);
  const cv::Mat clean = degrade_depth(scene.truth, {40, 32}, {});
  EXPECT_NEAR(clean.at<float>(5, 7), cv::mean(scene.truth(cv::Rect(28, 20, 4, 4)))[0], 1e-3);
  EXPECT_NEAR(
      cv::norm(degrade_depth(scene.truth, {40, 32}, {"area", 5, 0, 1}), clean) / std::sqrt(40 * 32),
      5, 0.3);
}

TEST(Tuning, FindsTheBottomOfABowlWithinItsBudget) {
  const ParameterGrid search{{"a", Names(9, "")}, {"b", Names(9, "")}};
  int calls = 0;
  const auto bowl = [&](const Position& at) {
    ++calls;
    return std::pow(static_cast<double>(at[0]) - 7, 2) + std::pow(static_cast<double>(at[1]), 2);
  };
  EXPECT_EQ(descend(search, {4, 4}, 100, bowl).first, (Position{7, 0}));
  calls = 0;
  descend(search, {4, 4}, 3, bowl);
  EXPECT_EQ(calls, 3);
}

}  // namespace
}  // namespace rgif::test
