#include "rgif/enhance.hpp"
#include "rgif/pipeline.hpp"
#include "rgif/restore.hpp"
#include "rgif/tonemap.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(Applications, AlphaAndSixteenBitUnitsSurvive) {
  cv::Mat picture;
  noisy_step({30, 20}, 4, 1).convertTo(picture, CV_16U, 257);
  cv::Mat alpha;
  cv::extractChannel(picture, alpha, 3);
  for (const cv::Mat& result :
       {denoise(picture, picture).image, detexture(picture).image, dejpeg(picture).image,
        enhance(picture).image, enhance(picture).base}) {
    cv::Mat kept;
    cv::extractChannel(result, kept, 3);
    EXPECT_EQ(max_difference(kept, alpha), 0);
    EXPECT_NEAR(cv::mean(result)[1], cv::mean(picture)[1], 500);
  }
}

TEST(Applications, EnhanceScalesFaintDetailByTheAmount) {
  const cv::Mat ripple = noise({40, 40}, 1, -257, 257, 2);
  cv::Mat grey;
  ripple.convertTo(grey, CV_16U, 1, 30000);
  EXPECT_NEAR(cv::norm(enhance(grey, {.amount = 4}).image - 30000) / cv::norm(ripple), 4, 0.15);
  cv::Mat colour;
  noisy_step({20, 20}, 3, 3).convertTo(colour, CV_16U, 257);
  EXPECT_LT(max_difference(enhance(colour, {.amount = 1}).image, colour), 0.1);
}

TEST(Applications, APictureOfFewerBitsInSixteenIsTreatedAsItsEightBitCopy) {
  cv::Mat bytes;
  noisy_step({30, 20}, 3, 1).convertTo(bytes, CV_8U);
  const cv::Mat smooth = detexture(bytes).image;
  const cv::Mat boosted = enhance(bytes).image;
  for (const double white : {255, 1023, 4095, 16383, 65535}) {
    cv::Mat words;
    bytes.convertTo(words, CV_16U, white / 255);
    EXPECT_LT(mean_difference(detexture(words).image * (255 / white), smooth), 0.2) << white;
    EXPECT_LT(mean_difference(enhance(words).image * (255 / white), boosted), 0.2) << white;
    words.row(0).setTo(65535);
    EXPECT_EQ(prepare_picture(words, {}, {.invalid = {{65535.0}}}).range.high, white);
  }
  cv::Mat dark;
  cv::Mat(bytes / 20).convertTo(dark, CV_16U, 257);
  EXPECT_EQ(prepare_picture(dark, {}).range.high, 65535);
}

TEST(Applications, TonemapCompressesAndSurvivesZerosNegativesAndNan) {
  for (const int channels : {1, 3}) {
    cv::Mat radiance = noise({60, 30}, channels, 0.9, 1.1, 1);
    radiance.colRange(30, 60) *= 1000;
    for (const float odd : {0.0F, -5.0F, std::nanf(""), std::numeric_limits<float>::infinity()}) {
      *radiance.ptr<float>(1, 1) = odd;
      const cv::Mat mapped = tonemap(radiance, TonemapOptions());
      EXPECT_TRUE(cv::checkRange(mapped, true, nullptr, 0, 1.001));
      const double dark = cv::mean(mapped.colRange(8, 25))[0];
      const double bright = cv::mean(mapped.colRange(35, 60))[0];
      EXPECT_NEAR(bright / dark, std::pow(1000, TonemapOptions().base_gain), 0.2);
      EXPECT_GT(bright, 0.6);
    }
  }
  const cv::Mat black = cv::Mat::zeros(4, 4, CV_32FC3);
  EXPECT_EQ(max_difference(tonemap(black), black), 0);
  EXPECT_EQ(max_difference(tonemap(black, TonemapOptions()), black), 0);
}

}  // namespace
}  // namespace rgif::test
