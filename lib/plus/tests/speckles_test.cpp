#include "plus/samples/speckles.hpp"

#include <opencv2/calib3d.hpp>

#include "depth_scene.hpp"

namespace rgif::test {
namespace {

/// Sets the speckles to 0, which marks a hole.
void erase_speckles(cv::Mat_<short>& image, int largest, int tolerance) {
  plus::for_each_speckle(cv::Mat_<float>(image), cv::Mat_<float>(image != 0), largest,
                         static_cast<float>(tolerance), [&](plus::Speckle speckle) {
                           for (const cv::Point at : speckle) image(at) = 0;
                         });
}

TEST(Speckles, AreThoseThatOpenCvFinds) {
  cv::RNG random(1);
  int erased = 0;
  int kept = 0;
  for (int trial = 0; trial < 400; ++trial) {
    cv::Mat_<short> image(cv::Size{random.uniform(1, 40), random.uniform(1, 40)});
    random.fill(image, cv::RNG::UNIFORM, 0, random.uniform(2, 12));
    const int largest = random.uniform(0, 30);
    const int tolerance = random.uniform(0, 4);
    const int known = cv::countNonZero(image);
    cv::Mat expected = image.clone();
    cv::filterSpeckles(expected, 0, largest, tolerance);
    erase_speckles(image, largest, tolerance);
    ASSERT_EQ(max_difference(image, expected), 0) << "trial " << trial;
    kept += cv::countNonZero(image);
    erased += known - cv::countNonZero(image);
  }
  EXPECT_GT(std::min(erased, kept), 10'000);
}

TEST(Speckles, AreFoundAlongASideOfAnyLength) {
  cv::Mat_<short> wide(3, 70'000, 100);
  wide(cv::Rect(40'000, 0, 2, 2)) = 200;
  wide(cv::Rect(69'990, 1, 5, 1)) = 200;  // One pixel too large.
  cv::Mat_<short> expected = wide.clone();
  expected(cv::Rect(40'000, 0, 2, 2)) = 0;
  cv::Mat_<short> tall = wide.t();
  erase_speckles(wide, 4, 1);
  erase_speckles(tall, 4, 1);
  EXPECT_EQ(max_difference(wide, expected), 0);
  EXPECT_EQ(max_difference(tall, expected.t()), 0);
}

TEST(Speckles, AreDroppedFromAFrameOfOver32768Rows) {
  cv::Mat_<float> depth(33'000, 8, 100.0F);
  depth(cv::Rect(1, 32'900, 2, 2)) = 200;
  const cv::Mat guide(depth.size(), CV_8U, cv::Scalar(128));
  const cv::Mat result = upsample_plus(depth, guide, {.plane_scales = 0, .outliers = 1});
  EXPECT_LT(cv::norm(result - 100, cv::NORM_INF), 1);
}

}  // namespace
}  // namespace rgif::test
