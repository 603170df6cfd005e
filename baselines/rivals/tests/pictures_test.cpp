#include <opencv2/imgproc.hpp>
#include <opencv2/photo.hpp>

#include "core/prepare/noise.hpp"
#include "dense.hpp"
#include "rgif/image_io.hpp"
#include "rivals/bm3d.hpp"
#include "rivals/common.hpp"
#include "rivals/farbman.hpp"
#include "rivals/rtv.hpp"
#include "rivals/scale_map.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace baselines;

cv::Mat with_noise(const cv::Mat& clean, double sigma) {
  cv::Mat grain(clean.size(), CV_32F);
  cv::RNG(1).fill(grain, cv::RNG::NORMAL, 0, sigma);
  return clean + grain;
}

TEST(Bm3d, GainsEightDecibelsOnAPhotographAndBeatsNonLocalMeans) {
  cv::Mat clean;
  read_image(RGIF_SOURCE_DIR "/baselines/rivals/tests/astronaut.png").convertTo(clean, CV_32F);
  cv::Mat noisy;
  with_noise(clean, 25).convertTo(noisy, CV_8U);
  const auto psnr = [&](const cv::Mat& image) { return cv::PSNR(cv::Mat_<float>(image), clean); };
  double non_local_means = 0;
  for (const float strength : {15.0F, 20.0F, 25.0F, 30.0F}) {
    cv::Mat filtered;
    cv::fastNlMeansDenoising(noisy, filtered, strength);
    non_local_means = std::max(non_local_means, psnr(filtered));
  }
  const double ours = psnr(bm3d(cv::Mat_<float>(noisy), 25));
  RecordProperty("decibels", fmt::format("noisy {:.2f}, non-local means {:.2f}, BM3D {:.2f}",
                                         psnr(noisy), non_local_means, ours));
  EXPECT_GT(ours, psnr(noisy) + 8);
  EXPECT_GT(ours, non_local_means);
}

TEST(Noise, EstimateIgnoresSlopesAndEdges) {
  cv::Mat_<float> clean(100, 100);
  for (int x = 0; x < 100; ++x) clean.col(x).setTo(x + (x > 40 ? 80 : 0));
  EXPECT_NEAR(estimate_noise(with_noise(clean, 5)), 5, 0.25);
  EXPECT_NEAR(estimate_noise(clean), 0, 1e-4);
}

TEST(Farbman, MatchesADenseSolve) {
  const cv::Mat image = noisy_step({17, 9}, 1, 1);
  const cv::Mat_<float> l = log_luminance_of(image);
  const Dense w = pair_matrix(image.size(), 1, [&](cv::Point i, cv::Point j) {
    return (i - j).ddot(i - j) == 1 ? 1 / (std::pow(std::abs(l(i) - l(j)), 1.2) + 1e-4) : 0;
  });
  const cv::Mat expected = dense_solve(Dense(Dense::eye(w.size()) + 0.2 * laplacian(w)),
                                       as_columns(image), image.size());
  EXPECT_LT(max_difference(farbman_wls(image, l, {.lambda = 0.2}), expected), 0.02);
  EXPECT_LT(
      max_difference(farbman_wls(image, l, {.lambda = 0.05, .growth = 2, .factorise = false}, 2),
                     expected),
      0.02);
}

TEST(Rtv, RemovesStrongStripesAndKeepsAWeakerEdge) {
  cv::Mat structure(48, 48, CV_32F, cv::Scalar(100));
  structure.colRange(24, 48).setTo(140);
  cv::Mat textured = structure.clone();
  for (int y = 0; y < 48; ++y) textured.row(y) += y % 4 < 2 ? 30 : -30;
  const cv::Mat result = relative_total_variation(textured, {});
  EXPECT_LT(mean_difference(result, structure), 3);
  EXPECT_GT(result.at<float>(24, 24) - result.at<float>(24, 23), 30);
}

TEST(ScaleMap, RestoresDetailThatTheGuideShowsEvenInverted) {
  cv::Mat clean;
  cv::resize(noise({12, 12}, 1, 40, 215, 3), clean, {48, 48}, 0, 0, cv::INTER_NEAREST);
  const cv::Mat noisy = with_noise(clean, 15);
  EXPECT_GT(cv::PSNR(scale_map({noisy, 255 - clean, {}}, {}), clean), cv::PSNR(noisy, clean) + 5);
}

}  // namespace
}  // namespace rgif::test
