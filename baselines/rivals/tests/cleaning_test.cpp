#include <cmath>

#include "rivals/bilateral.hpp"
#include "rivals/realsense.hpp"
#include "rivals/usual.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace baselines;

constexpr StereoCamera kDisparities{.baseline = 0};

/// Under a plain guide, with values that are their own levels.
Prepared unscaled(const cv::Mat& values) {
  return prepare_depth(values, cv::Mat(values.size(), CV_8UC3, cv::Scalar::all(90)),
                       {.range = Range{}});
}

TEST(Usual, DropsASpeckleKeepsALargerIslandAndFillsAShadowFromBehind) {
  cv::Mat disparity(48, 96, CV_32F, cv::Scalar(20));
  disparity(cv::Rect(6, 6, 10, 10)).setTo(40);
  disparity(cv::Rect(6, 28, 11, 10)).setTo(40);
  disparity.colRange(50, 70).setTo(0);
  disparity.colRange(70, 96).setTo(60);
  const cv::Mat_<float> result =
      usual_clean_up(unscaled(disparity), {.radius = 1, .camera = kDisparities});
  EXPECT_NEAR(result(10, 10), 20, 0.1);
  EXPECT_NEAR(result(32, 10), 40, 0.1);
  EXPECT_NEAR(result(20, 67), 20, 0.1);
  // Among distances, the greater value is the farther one.
  EXPECT_NEAR(usual_clean_up(unscaled(disparity), {.radius = 1}).at<float>(20, 52), 60, 0.1);
}

TEST(RealSense, SmoothsSmallStepsKeepsEdgesAndFillsFromTheFarthest) {
  const cv::Mat row = (cv::Mat_<float>(1, 6) << 10, 10.4, 10, 0, 30, 30);
  // Rightwards 10, 10.2, 10.1; and back 10.075, 10.15, 10.1.
  const cv::Mat expected = (cv::Mat_<float>(1, 6) << 10.075, 10.15, 10.1, 10.1, 30, 30);
  EXPECT_LT(
      max_difference(realsense_chain(unscaled(row), {.iterations = 1, .camera = kDisparities}),
                     expected),
      1e-4);
  EXPECT_NEAR(realsense_chain(unscaled(row), {.delta = 12, .camera = kDisparities}).at<float>(1),
              10.4, 1e-4);
  const cv::Mat column = (cv::Mat_<float>(3, 1) << 30, 0, 20);
  EXPECT_NEAR(realsense_chain(unscaled(column), {.camera = kDisparities}).at<float>(1), 20, 1e-4);
}

TEST(RunningMean, AveragesStartsAfreshAtAJumpAndBridgesAShortHole) {
  RunningMean mean;
  const auto add = [&](float value) {
    const cv::Mat frame = (cv::Mat_<float>(1, 2) << value, 50);
    return mean.add(unscaled(frame), {.camera = kDisparities}).at<float>(0);
  };
  EXPECT_NEAR(add(10), 10, 1e-4);
  EXPECT_NEAR(add(10.5), 10.2, 1e-4);
  for (int frame = 0; frame < 3; ++frame) EXPECT_NEAR(add(0), 10.2, 1e-4);
  EXPECT_TRUE(std::isnan(add(0)));
  EXPECT_NEAR(add(30), 30, 1e-4);
}

TEST(Bilateral, KeepsItsOwnEdgeUnderAPlainGuideOnlyIfItIsNotJoint) {
  cv::Mat step(40, 40, CV_32F, cv::Scalar(20));
  step.colRange(20, 40).setTo(220);
  const Problem problem = unscaled(step).problem;
  EXPECT_GT(max_difference(joint_bilateral(problem, {.sigma_colour = 5}), step), 50);
  EXPECT_LT(max_difference(joint_bilateral(problem, {.sigma_colour = 5, .joint = false}), step),
            0.1);
}

}  // namespace
}  // namespace rgif::test
