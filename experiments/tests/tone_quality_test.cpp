#include "metrics/tone_quality.hpp"

#include <cmath>

#include "support.hpp"

namespace rgif::test {
namespace {

/// Upright waves of 11 pixels, about the likeliest brightness.
cv::Mat striped_levels() {
  cv::Mat_<float> levels(176, 176);
  levels.forEach([](float& level, const int* at) {
    level = std::round(116 + 30 * std::sin(0.57F * static_cast<float>(at[1])));
  });
  return levels;
}

TEST(ToneQuality, AFaithfulPictureLosesOnlyItsNaturalness) {
  const cv::Mat levels = striped_levels();
  // Each block of 11 holds one wave, whose deviation is its height over the root of 2.
  const double contrast = 30 / std::sqrt(2.0) / 64.29;
  const double natural = std::pow(contrast / 0.272, 3.4) * std::pow((1 - contrast) / 0.728, 9.1);
  const auto scores = experiments::tone_scores(levels / 255, levels * 40);
  EXPECT_NEAR(scores.at("tmqi"), 0.8012 + 0.1988 * std::pow(natural, 0.7088), 0.005);
  EXPECT_LT(experiments::tone_scores(levels.t() / 255, levels * 40).at("tmqi"), 0.7);
}

TEST(ToneQuality, CountsAPixelOnceWhicheverChannelsClip) {
  cv::Mat shown(20, 20, CV_32FC3, cv::Scalar::all(0.4));
  shown.row(0).setTo(cv::Scalar(1, 0.4, 1));
  shown.row(1).setTo(cv::Scalar::all(0.2));
  const auto scores = experiments::tone_scores(shown, shown);
  EXPECT_NEAR(scores.at("clipped"), 5, 1e-9);
  EXPECT_NEAR(scores.at("darkest"), 51, 1e-9);
  EXPECT_FALSE(scores.contains("tmqi"));
}

}  // namespace
}  // namespace rgif::test
