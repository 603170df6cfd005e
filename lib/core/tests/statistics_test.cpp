#include "core/prepare/statistics.hpp"

#include <algorithm>

#include "support.hpp"

namespace rgif::test {
namespace {

TEST(Statistics, AgreeWithSortingOnEveryTypeAndMask) {
  cv::RNG random(1);
  for (int trial = 0; trial < 28; ++trial) {
    const int depth = trial % 7;
    const int channels = trial % 3 == 0 ? 3 : 1;
    const cv::Size size{random.uniform(40, 150), random.uniform(40, 110)};
    cv::Mat image = noise(size, channels, 0, trial % 2 == 0 ? 3 : 120, trial);
    image.row(3).setTo(cv::Scalar::all(depth >= CV_32F ? std::nan("") : 0));
    image.convertTo(image, depth);
    const cv::Mat mask = noise(size, 1, 0, 1, trial + 50) < (trial % 4 == 0 ? 0.04 : 0.9);
    cv::Mat_<double> values;
    image.reshape(1).convertTo(values, CV_64F);
    std::vector<double> sorted;
    for (int y = 0; y < values.rows; ++y) {
      for (int x = 0; x < values.cols; ++x) {
        if (mask.at<uchar>(y, x / channels) != 0 && std::isfinite(values(y, x)))
          sorted.push_back(values(y, x));
      }
    }
    std::sort(sorted.begin(), sorted.end());
    const std::size_t tail = sorted.size() / 100;
    EXPECT_EQ(spread_of(image, mask).central.low, sorted[tail]) << trial;
    EXPECT_EQ(spread_of(image, mask).central.high, sorted[sorted.size() - 1 - tail]) << trial;
    const Range inner = extremes(image, mask, {std::nextafter(sorted.front() + 1e-30, 1e9), 1e300});
    EXPECT_EQ(inner.low, *std::upper_bound(sorted.begin(), sorted.end(), sorted.front())) << trial;
    EXPECT_EQ(inner.high, sorted.back()) << trial;
  }
}

TEST(Statistics, AMisleadingSampleStillGivesTheExactPercentile) {
  cv::Mat_<float> image(100, 122);
  for (int i = 0; i < 12200; ++i) image(i) = static_cast<float>(i % 61 == 0 ? i : 20000 + i);
  EXPECT_EQ(spread_of(image, {}).central.low, 122 * 61);
}

TEST(Statistics, TheRobustRangeLeavesOutOnlyWildValues) {
  for (const int known_rows : {10, 100}) {
    cv::Mat image = noise({50, 100}, 1, 10, 20, 1);
    image.at<float>(0, 0) = 3;
    image.at<float>(0, 1) = 99;
    image.rowRange(known_rows, 100).setTo(std::nan(""));
    const Spread spread = spread_of(image, {});
    EXPECT_EQ(spread.all.high, 99);
    EXPECT_EQ(spread.robust.low, 3);
    EXPECT_NEAR(spread.robust.high, 20, 0.1);
  }
}

TEST(Statistics, NothingGivesAnInvertedRange) {
  const cv::Mat image(3, 3, CV_32F, cv::Scalar(kInfinity));
  EXPECT_GT(extremes(image, {}).low, extremes(image, {}).high);
  EXPECT_GT(spread_of(image, {}).central.low, spread_of(image, {}).central.high);
}

}  // namespace
}  // namespace rgif::test
