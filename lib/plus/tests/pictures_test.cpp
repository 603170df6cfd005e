#include "rgif/pictures.hpp"

#include <cmath>
#include <opencv2/imgproc.hpp>

#include "plus/pictures/find_quantisation.hpp"
#include "plus/pictures/picture_noise.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

cv::Mat random_picture(cv::RNG& random, cv::Size size, int channels) {
  cv::Mat picture(size, CV_8UC(channels));
  random.fill(picture, cv::RNG::UNIFORM, 60, 200);
  cv::GaussianBlur(picture, picture, {}, 0.8);
  return picture;
}

TEST(Pictures, BlocksThatShrinkNothingAddUpToThePicture) {
  cv::RNG random(1);
  for (int trial = 0; trial < 12; ++trial) {
    const cv::Size size(random.uniform(1, 70), random.uniform(1, 70));
    const cv::Mat picture = random_picture(random, size, 1 + 2 * (trial % 2));
    const cv::Mat guide = random_picture(random, size, 1 + 2 * (trial / 2 % 2));
    cv::Mat floats;
    picture.convertTo(floats, CV_32F);
    EXPECT_LT(max_difference(denoise_plus(picture, guide, {.sigma = 0.01}), floats), 0.05) << size;
  }
}

TEST(Pictures, WhiteNoiseIsReadWithinATenth) {
  cv::RNG random(2);
  for (const double sigma : {2.0, 8.0, 20.0}) {
    cv::Mat picture(96, 128, CV_32FC3);
    random.fill(picture, cv::RNG::NORMAL, 128, sigma);
    EXPECT_NEAR(plus::PictureNoise(picture, {}).typical_sigma() / sigma, 1, 0.1);
  }
}

TEST(Pictures, AJpegsGridAndStepAreFoundAfterACut) {
  constexpr double kStep = 12;
  cv::RNG random(3);
  cv::Mat picture;
  random_picture(random, {160, 128}, 1).convertTo(picture, CV_32F, 1, -128);
  for (int y = 0; y < picture.rows; y += 8) {
    for (int x = 0; x < picture.cols; x += 8) {
      cv::Mat block = picture(cv::Rect(x, y, 8, 8));
      cv::Mat_<float> coefficients;
      cv::dct(block, coefficients);
      for (float& value : coefficients)
        value = static_cast<float>(kStep * std::round(value / kStep));
      cv::idct(coefficients, block);
    }
  }
  const cv::Mat cut = picture(cv::Rect(3, 2, 150, 120)) + 128;
  const Quantisation found = plus::find_quantisation(cut).value_or(Quantisation());
  EXPECT_EQ(found.origin, cv::Point(5, 6));
  EXPECT_EQ(found.luma(0, 1), kStep);
  EXPECT_EQ(found.luma(2, 1), kStep);
}

TEST(Pictures, EveryMethodGivesFiniteValuesAtAnySize) {
  cv::RNG random(4);
  for (int trial = 0; trial < 8; ++trial) {
    const cv::Size size(random.uniform(1, 50), random.uniform(1, 50));
    const cv::Mat picture = random_picture(random, size, 3);
    const cv::Mat guide = random_picture(random, size, 3);
    Quantisation steps;
    steps.luma = steps.chroma = decltype(steps.luma)::all(20);
    steps.chroma_cell = {1 + trial % 2, 1 + trial / 2 % 2};
    for (const cv::Mat& result :
         {denoise_plus(picture, guide), dejpeg_plus(picture, {}, {.quantisation = steps}),
          tonemap_plus(picture), enhance_plus(picture).image, refine(picture, guide)}) {
      EXPECT_EQ(result.size(), size);
      EXPECT_TRUE(cv::checkRange(result)) << size;
    }
  }
}

}  // namespace
}  // namespace rgif::test
