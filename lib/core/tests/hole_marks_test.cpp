#include <cfloat>

#include "core/prepare/guide_values.hpp"
#include "rgif/advice.hpp"
#include "rgif/prepare.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using Marks = std::vector<double>;

/// Values in low..high, and `mark` in a quarter of the pixels.
cv::Mat marked_map(int type, double low, double high, double mark,
                   cv::Rect place = {5, 5, 10, 10}) {
  cv::Mat depth;
  noise({20, 20}, 1, low, high, 1).convertTo(depth, type);
  depth(place).setTo(mark);
  return depth;
}

Prepared with_blank_guide(const cv::Mat& depth, const InputOptions& input = {}) {
  return prepare_depth(depth, cv::Mat::zeros(depth.size() * 2, CV_8U), input);
}

TEST(HoleMarks, CustomaryOnesAreFound) {
  const std::vector<std::pair<int, double>> kinds{
      {CV_16U, 65535},       {CV_8U, 255},    {CV_16S, 32767}, {CV_16S, -32768},
      {CV_16S, -16},         {CV_32F, -1},    {CV_32F, -9999}, {CV_32F, FLT_MAX},
      {CV_32F, -FLT_MAX},    {CV_32F, 65535}, {CV_32F, 65504}, {CV_32S, INT_MAX},
      {CV_64F, 4294967295.0}};
  for (const auto& [type, mark] : kinds)
    EXPECT_EQ(default_invalid(marked_map(type, 50, 150, mark)), (Marks{0, mark}));
  // A matcher with a least disparity of 16, and one of -8.
  EXPECT_EQ(default_invalid(marked_map(CV_16S, 256, 900, 240, {0, 0, 4, 20})), (Marks{0, 240}));
  EXPECT_EQ(default_invalid(marked_map(CV_16S, -128, 90, -144, {0, 0, 4, 20})), (Marks{0, -144}));
}

TEST(HoleMarks, DistancesAreNotTakenForThem) {
  EXPECT_EQ(default_invalid(marked_map(CV_32F, 1, 4, 1e10)), Marks{0});       // A renderer's sky.
  EXPECT_EQ(default_invalid(marked_map(CV_16S, 2000, 3000, 800)), Marks{0});  // A near box.
  EXPECT_EQ(default_invalid(marked_map(CV_32F, -0.9, 1, -1)), Marks{0});
  EXPECT_EQ(default_invalid(marked_map(CV_8U, 100, 250, 255)), Marks{0});
  EXPECT_EQ(default_invalid(marked_map(CV_16U, 0, 0, 65535)), Marks{0});
  const Prepared stretched = with_blank_guide(marked_map(CV_16U, 9, 65535, 65535));
  EXPECT_TRUE(stretched.holes.empty());
  EXPECT_THAT(stretched.notes.at(1), testing::HasSubstr("{0,65535}"));
}

TEST(KnownPixels, EachHoleCountsOnceForItsFirstReason) {
  cv::Mat depth = marked_map(CV_32F, 1, 4, 0);
  depth.row(0).setTo(std::nan(""));
  cv::Mat declared = cv::Mat::zeros(20, 20, CV_8U);
  declared(cv::Rect(0, 0, 4, 2)).setTo(1);
  depth.at<float>(18, 18) = 1e6;
  const Prepared prepared = with_blank_guide(depth, {.holes = declared});
  EXPECT_EQ(cv::countNonZero(prepared.sample_confidence), 400 - 8 - 16 - 100 - 1);
  EXPECT_THAT(prepared.notes[0], testing::StartsWith("31.2% of the depth map"));
  EXPECT_THAT(prepared.notes[0], testing::HasSubstr("4.0% are NaN or infinite, 25.0% are 0, "));
  EXPECT_EQ(prepared.holes.at(3).reason, "lone outliers");
  EXPECT_FALSE(prepared.range_given);
  EXPECT_THAT([&] { with_blank_guide(depth, {.holes = declared.row(0)}); }, rejects("one size"));
}

TEST(KnownPixels, TheCallersListAndRangeOverrule) {
  const Prepared prepared = with_blank_guide(marked_map(CV_16U, 500, 900, 65535),
                                             {.range = Range{0, 1000}, .invalid = Marks{}});
  EXPECT_TRUE(prepared.sample_confidence.empty());
  EXPECT_TRUE(prepared.range_given);
}

TEST(KnownPixels, TransparentDepthIsAHoleButPaddingIsNot) {
  const cv::Mat grey = marked_map(CV_8U, 50, 60, 99);
  cv::Mat depth;
  cv::merge(std::vector<cv::Mat>{grey, grey, grey, grey != 99}, depth);
  EXPECT_EQ(with_blank_guide(depth).holes.at(0).share, 0.25);
  cv::merge(std::vector<cv::Mat>{grey, grey, grey, grey * 0}, depth);
  EXPECT_TRUE(with_blank_guide(depth).holes.empty());
}

TEST(Stretch, IsAdvisedUnlessTheMapIsTurned) {
  EXPECT_THAT([] { require_enlargeable({64, 20}, {160, 120}); }, rejects("InputOptions::stretch"));
  // Stretching a map that lies on its side would give a wrong result.
  EXPECT_THAT([] { require_enlargeable({30, 40}, {160, 120}); }, rejects("rotate it back"));
}

TEST(Stretch, WorksWhicheverSideIsLonger) {
  for (const cv::Size size : {cv::Size(8, 20), cv::Size(48, 6), cv::Size(64, 64)}) {
    cv::Mat depth(size, CV_32F, cv::Scalar(2));
    depth.rowRange(0, size.height / 2).setTo(1);
    const Prepared prepared = prepare_depth(depth, cv::Mat::zeros(24, 32, CV_8U),
                                            {.confidence = depth > 0, .stretch = true});
    const cv::Mat_<float> result = prepared.restore(prepared.problem.target);
    ASSERT_EQ(result.size(), cv::Size(32, 24));
    EXPECT_NEAR(result(2, 30), 1, 1e-5);
    EXPECT_NEAR(result(21, 1), 2, 1e-5);
  }
}

TEST(WhiteOfBits, FollowsTheBitsInUse) {
  EXPECT_EQ(white_of_bits(marked_map(CV_16U, 0, 200, 250)), 255);
  EXPECT_EQ(white_of_bits(marked_map(CV_16U, 0, 200, 1023)), 1023);
  EXPECT_EQ(white_of_bits(marked_map(CV_16U, 0, 200, 1024)), 4095);
  EXPECT_EQ(white_of_bits(marked_map(CV_16U, 0, 200, 4096)), 16383);
  EXPECT_EQ(white_of_bits(marked_map(CV_16U, 0, 200, 16384)), 65535);
  const cv::Mat millimetres = marked_map(CV_16U, 500, 900, 1000);
  EXPECT_LT(cv::norm(prepare_depth(millimetres, millimetres).problem.guide, cv::NORM_INF), 4);
}

}  // namespace
}  // namespace rgif::test
