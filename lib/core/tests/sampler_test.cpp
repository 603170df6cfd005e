#include "core/prepare/resample.hpp"
#include "depth_scene.hpp"

namespace rgif::test {
namespace {

/// Whole and fractional factors, one axis unchanged, and a single sample.
const std::array kSampleSizes{cv::Size(15, 9), cv::Size(8, 5), cv::Size(37, 23), cv::Size(60, 7),
                              cv::Size(1, 1)};
const cv::Size kPixelSize(60, 36);

TEST(Sampler, TakesAreaMeansAsOpenCvDoesAndPointsAtTheCentres) {
  const cv::Mat image = noise(kPixelSize, 1, 0, 255, 1);
  for (const cv::Size size : kSampleSizes) {
    cv::Mat means;
    cv::resize(image, means, size, 0, 0, cv::INTER_AREA);
    EXPECT_LT(max_difference(sampled(image, Sampling::kArea, size), means), 2e-3) << size;
    EXPECT_EQ(max_difference(sampled(image, Sampling::kPoint, size), resize_nearest(image, size)),
              0)
        << size;
  }
}

TEST(Sampler, GivesPillowsBicubic) {
  const cv::Mat row = (cv::Mat_<float>(1, 10) << 3, 1, 4, 1, 5, 9, 2, 6, 5, 3);
  // Image.fromarray(row).resize((4, 1), Image.BICUBIC)
  const cv::Mat pillow = (cv::Mat_<float>(1, 4) << 2.196074, 3.665416, 5.507407, 4.323555);
  EXPECT_LT(max_difference(sampled(row, Sampling::kBicubic, {4, 1}), pillow), 1e-5);
  EXPECT_LT(max_difference(sampled(row.t(), Sampling::kBicubic, {1, 4}), pillow.t()), 1e-5);
}

TEST(Sampler, SpreadsByItsTranspose) {
  const cv::Mat image = noise(kPixelSize, 1, -1, 1, 2);
  for (const Sampling sampling : {Sampling::kArea, Sampling::kBicubic, Sampling::kPoint}) {
    for (const cv::Size size : kSampleSizes) {
      const Sampler sampler(sampling, size, kPixelSize);
      const Plane samples(Grid{size}, noise(size, 1, -1, 1, 3));
      Plane wide(Grid{{kPixelSize.width, size.height}});
      Plane spread(Grid{kPixelSize});
      for (int k = 0; k < size.height; ++k) sampler.widen_row(samples.row(k), wide.row(k));
      for (int y = 0; y < kPixelSize.height; ++y) sampler.spread_row(wide, y, spread.row(y));
      EXPECT_NEAR(spread.view().dot(image), samples.view().dot(sampled(image, sampling, size)),
                  1e-4)
          << size;
    }
  }
}

}  // namespace
}  // namespace rgif::test
