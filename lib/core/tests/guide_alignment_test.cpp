#include "core/prepare/guide_alignment.hpp"

#include <opencv2/imgproc.hpp>

#include "core/prepare/depth_jumps.hpp"
#include "rgif/pipeline.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using Fit = Alignment::Fit;

/// Flat discs, each of its own colour and depth.
struct Coins {
  Coins(cv::Size size, int seed)
      : truth(size, CV_32F, 230), guide(size, CV_8UC3, cv::Scalar::all(20)) {
    cv::RNG random(seed);
    for (int coin = 0; coin < 24; ++coin) {
      const cv::Point centre{random.uniform(0, size.width), random.uniform(0, size.height)};
      const int radius = random.uniform(size.height / 14, size.height / 6);
      cv::circle(truth, centre, radius, 20 + 53 * coin % 190, cv::FILLED);
      cv::circle(guide, centre, radius,
                 cv::Scalar(97 * coin % 256, 61 * coin % 256, 250 - 9 * coin), cv::FILLED);
    }
  }

  [[nodiscard]] cv::Mat means(cv::Rect part, cv::Size size) const {
    cv::Mat depth;
    cv::resize(truth(part), depth, size, 0, 0, cv::INTER_AREA);
    return depth;
  }

  cv::Mat truth;
  cv::Mat guide;
};

cv::Mat warped(const cv::Mat& image, double zoom, cv::Point2d shift) {
  const cv::Matx23d map(zoom, 0, (1 - zoom) * image.cols / 2 + shift.x, 0, zoom,
                        (1 - zoom) * image.rows / 2 + shift.y);
  cv::Mat moved;
  cv::warpAffine(image, moved, map, image.size(), cv::INTER_NEAREST, cv::BORDER_REPLICATE);
  return moved;
}

TEST(DepthJumps, LieWhereTheMeansOfCellsSayOnAnySlope) {
  const cv::Mat_<float> row =
      (cv::Mat_<float>(1, 8) << 10, 12, 14, 16 + 0.25 * 80, 98, 100, 102, 104);
  const std::vector<DepthJump> jumps = highest_jumps(cv::repeat(row, 5, 1), {});
  ASSERT_EQ(jumps.size(), 1);  // The five rows show one edge.
  EXPECT_FLOAT_EQ(jumps[0].at.x, 3.75);
  EXPECT_FLOAT_EQ(jumps[0].height, 80);
}

TEST(DepthJumps, AreNoCreases) {
  const cv::Mat_<float> row = (cv::Mat_<float>(1, 9) << 10, 10, 10, 10, 25, 55, 85, 115, 145);
  EXPECT_TRUE(highest_jumps(row, {}).empty());
}

TEST(GuideAlignment, TellsACutFromAStretch) {
  for (int seed = 1; seed <= 5; ++seed) {
    const Coins scene({327, 247}, seed);
    const auto found = [&](cv::Rect part) {
      return prepare_depth(scene.means(part, {40, 30}), scene.guide).alignment;
    };
    EXPECT_EQ(found({0, 0, 327, 247}), Alignment{Fit::kStretch}) << seed;
    EXPECT_EQ(found({0, 0, 320, 240}), Alignment{Fit::kTopLeft}) << seed;
    EXPECT_EQ(found({3, 3, 320, 240}), Alignment{Fit::kCentre}) << seed;
  }
}

TEST(GuideAlignment, FindsAShiftAndMovesTheGuideBack) {
  for (int seed = 1; seed <= 5; ++seed) {
    const Coins scene({320, 240}, seed);
    for (const int factor : {1, 4}) {
      const cv::Mat depth = scene.means({0, 0, 320, 240}, cv::Size(320, 240) / factor);
      const cv::Point shift(seed + 1, 3 - seed);
      const Prepared prepared = prepare_depth(depth, warped(scene.guide, 1, shift));
      EXPECT_EQ(prepared.alignment.shift, shift);
      const cv::Rect inside(8, 8, 304, 224);
      EXPECT_EQ(max_difference(prepared.problem.guide(inside), scene.guide(inside)), 0);
      EXPECT_THAT(prepared.notes.back(), testing::HasSubstr("shifted by"));
    }
  }
}

TEST(GuideAlignment, TakesNoPointSamplesForAShift) {
  const Coins scene({320, 240}, 1);
  cv::Mat first;
  cv::resize(scene.truth, first, {40, 30}, 0, 0, cv::INTER_NEAREST);
  EXPECT_EQ(prepare_depth(first, scene.guide).alignment, Alignment());

  // All four edges of this box lie three pixels from where its samples put them.
  cv::Mat box(240, 320, CV_8U, cv::Scalar(200));
  box(cv::Rect(83, 83, 80, 80)) = 50;
  cv::resize(box, first, {40, 30}, 0, 0, cv::INTER_NEAREST_EXACT);
  EXPECT_EQ(prepare_depth(first, box).alignment, Alignment());
}

TEST(GuideAlignment, PutsTheResultWhereTheMapLies) {
  const cv::Mat depth = noise({5, 4}, 1, 10, 200, 1);
  const Smoother unchanged = [](const Prepared& input, int) { return input.problem.target; };
  const cv::Mat exact = upsample(unchanged, depth, cv::Mat::zeros(16, 20, CV_8U));
  const auto under = [&](Fit fit, cv::Size guide) {
    cv::Mat result =
        upsample(unchanged, depth, cv::Mat::zeros(guide, CV_8U), {.alignment = Alignment{fit}});
    EXPECT_EQ(result.size(), guide);
    return result;
  };
  EXPECT_EQ(max_difference(under(Fit::kTopLeft, {29, 17})(cv::Rect(0, 0, 20, 16)), exact), 0);
  EXPECT_EQ(max_difference(under(Fit::kCentre, {22, 18})(cv::Rect(1, 1, 20, 16)), exact), 0);
  EXPECT_EQ(max_difference(under(Fit::kTopLeft, {19, 15}), exact(cv::Rect(0, 0, 19, 15))), 0);
}

TEST(GuideAlignment, RepeatsTheBorderForAnyPart) {
  const cv::Mat image = noise({7, 5}, 1, 0, 255, 1);
  cv::RNG random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const cv::Rect part{random.uniform(-12, 12), random.uniform(-12, 12), random.uniform(1, 15),
                        random.uniform(1, 15)};
    cv::Mat_<float> expected(part.size());
    expected.forEach([&](float& value, const int* at) {
      value = image.at<float>(std::clamp(at[0] + part.y, 0, 4), std::clamp(at[1] + part.x, 0, 6));
    });
    ASSERT_EQ(max_difference(part_of(image, part), expected), 0) << part;
  }
}

TEST(GuideAlignment, RefusesAnotherFieldOfViewButNoPoorGuide) {
  for (int seed = 1; seed <= 3; ++seed) {
    const Coins scene({320, 240}, seed);
    const cv::Mat narrow = warped(scene.guide, 1.455, {6, 0});  // 69 degrees of 90.
    EXPECT_THAT([&] { prepare_depth(scene.truth, narrow); }, rejects("not registered"));
    EXPECT_NO_THROW(prepare_depth(scene.truth, narrow, {.alignment = Alignment()}));
    for (const cv::Mat& poor :
         {noise({320, 240}, 3, 0, 9, seed), cv::Mat(cv::Mat::zeros(240, 320, CV_8U))})
      EXPECT_EQ(prepare_depth(scene.truth, poor).alignment, Alignment());
  }
}

TEST(GuideValues, DoNotDependOnTheirType) {
  const auto as = [](const cv::Mat& guide, int type, double scale = 1) {
    cv::Mat converted;
    guide.convertTo(converted, type, scale);
    return normalised_guide(converted);
  };
  cv::Mat bytes;
  noise({20, 20}, 3, 60, 140, 1).convertTo(bytes, CV_8U);
  for (const int type : {CV_16U, CV_16S, CV_32S, CV_32F, CV_64F})
    EXPECT_EQ(max_difference(as(bytes, type), bytes), 0);
  EXPECT_LT(max_difference(as(bytes, CV_16U, 257), bytes), 1e-3);
  EXPECT_LT(max_difference(as(bytes, CV_32F, 1.0 / 255), bytes), 1e-3);
  for (const double brightest : {900, 4095, 4300, 60000}) {
    cv::Mat wide;
    noise({20, 20}, 1, 500, brightest, 1).convertTo(wide, CV_16U);
    EXPECT_EQ(max_difference(as(wide, CV_16U), as(wide, CV_32F)), 0);
    EXPECT_NEAR(cv::norm(as(wide, CV_16U), cv::NORM_INF), 255, 1e-3);
  }
}

TEST(GuideValues, KeepAFourthBandUnlessItLooksLikeAlpha) {
  cv::Mat guide = noise({20, 20}, 4, 0, 255, 1);
  EXPECT_EQ(normalised_guide(guide).channels(), 4);
  cv::Mat alpha(guide.size(), CV_32F, cv::Scalar(255));
  alpha.rowRange(0, 5) = 100;
  cv::insertChannel(alpha, guide, 3);
  EXPECT_EQ(normalised_guide(guide).channels(), 3);
}

}  // namespace
}  // namespace rgif::test
