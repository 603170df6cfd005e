#include <cmath>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "metrics/edge_profile.hpp"
#include "metrics/metrics.hpp"
#include "metrics/quantities.hpp"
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

TEST(Metrics, LeaveOutTheBorderAndScaleOnlyLengths) {
  const cv::Mat truth(8, 10, CV_8U, cv::Scalar(0));
  cv::Mat result(8, 10, CV_32F, cv::Scalar(std::nan("")));
  result(cv::Rect(2, 2, 6, 4)).setTo(3);
  Reference reference{
      .truth = truth, .invalid = std::vector<double>(), .border = 2, .unit_scale = 10};
  const Scores scores = score(Task::kUpsample, result, reference);
  EXPECT_NEAR(scores.at("rmse"), 30, 1e-9);
  EXPECT_NEAR(scores.at("psnr"), 20 * std::log10(255 / 3.0), 1e-9);
  EXPECT_EQ(scores.at("bad"), 100);
  EXPECT_EQ(score(Task::kUpsample, result, reference, {"rmse"}).at("rmse"), scores.at("rmse"));
  EXPECT_EQ(score(Task::kUpsample, result, reference, {"mae", "bad"}).at("bad"), 100);
  reference.border = 1;
  EXPECT_THAT([&] { score(Task::kUpsample, result, reference); }, rejects("NaN"));
  reference.border = 4;
  EXPECT_THAT([&] { score(Task::kUpsample, result, reference); }, rejects("use 0 to 3"));
}

TEST(Metrics, CountPixelsOver13LevelsAfterRounding) {
  const cv::Mat truth = (cv::Mat_<uchar>(1, 5) << 100, 100, 100, 100, 0);
  const cv::Mat result = (cv::Mat_<float>(1, 5) << 113.4, 113.6, 86.6, 100, 200);
  EXPECT_EQ(score(Task::kUpsample, result, {truth}).at("bad_13"), 25);
}

TEST(Metrics, FlyingPixelsLieBetweenSurfacesNotOnTheWrongOne) {
  cv::Mat truth(10, 20, CV_8U, cv::Scalar(50));
  EXPECT_FALSE(score(Task::kUpsample, truth, {truth}).contains("flying"));
  truth.colRange(10, 20).setTo(100);
  cv::Mat result = truth.clone();
  result.col(8).setTo(96);  // On the wrong surface.
  result.col(9).setTo(55);  // Flying, in one of the six columns near the edge.
  result.col(2).setTo(75);  // Far from the edge.
  EXPECT_NEAR(score(Task::kUpsample, result, {truth}).at("flying"), 100.0 / 6, 1e-9);
}

TEST(Metrics, ErrorRatiosCompareWithTheInputNearAndFar) {
  cv::Mat_<float> truth(1, 101);
  for (int x = 0; x < truth.cols; ++x) truth(x) = static_cast<float>(x + 1);
  cv::Mat result = truth + 8;
  result.colRange(0, 26) -= 7;
  result.colRange(85, 101) -= 8;
  result.col(100) += 8;
  const Scores scores = score(Task::kUpsample, result, {truth, truth + 2});
  EXPECT_NEAR(scores.at("near_mae_ratio"), 0.5, 1e-6);
  EXPECT_NEAR(scores.at("far_mae_ratio"), 0.25, 1e-6);
  EXPECT_NEAR(scores.at("far_rmse_ratio"), 1, 1e-6);
  EXPECT_FALSE(score(Task::kUpsample, result, {truth, truth}).contains("near_mae_ratio"));
}

TEST(Metrics, TextureErrorIsTakenAtTheGuidesEdgesAlone) {
  const cv::Mat truth(10, 20, CV_8U, cv::Scalar(50));
  cv::Mat guide(10, 20, CV_8UC3, cv::Scalar::all(20));
  guide.colRange(10, 20).setTo(cv::Scalar::all(60));
  cv::Mat result = truth.clone();
  result.col(12) += 6;
  result.col(13) += 60;
  EXPECT_NEAR(score(Task::kUpsample, result, {truth, {}, guide}).at("mae_texture"), 1, 1e-9);
}

TEST(Metrics, SsimAndGainMatchClosedFormsOnFlatPictures) {
  const auto flat = [](double value) { return cv::Mat(16, 16, CV_8UC3, cv::Scalar::all(value)); };
  const Scores scores = score(Task::kDenoise, flat(12), {flat(10), flat(30)});
  const double c1 = 2.55 * 2.55;
  EXPECT_NEAR(scores.at("ssim"), (2 * 10 * 12 + c1) / (100 + 144 + c1), 1e-9);
  EXPECT_NEAR(scores.at("psnr_gain"), 20, 1e-9);
  EXPECT_THAT([&] { score(Task::kDenoise, cv::Mat::ones(16, 16, CV_8U), {flat(1)}); },
              rejects("1 channels"));
}

TEST(Metrics, EachHasATitle) {
  for (const std::string& task : task_names()) {
    for (const std::string& name : quantities_of(task_named(task)))
      EXPECT_FALSE(quantity(name).title().empty());
  }
  EXPECT_THAT([] { quantity("beauty"); }, rejects("no metric"));
}

}  // namespace
}  // namespace rgif::test
