#include "rgif/depth.hpp"

#include <unistd.h>

#include <fstream>
#include <thread>

#include "peak_memory.hpp"
#include "rgif/preview.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// A noisy step in millimetres, and a guide of twice its size.
struct StepFrame {
  explicit StepFrame(int seed, cv::Size size = {16, 12}) {
    noisy_step(size, 1, seed).convertTo(depth, CV_16U, 20);
    noisy_step(size * 2, 3, seed).convertTo(guide, CV_8U);
  }
  cv::Mat depth;
  cv::Mat guide;
};

TEST(Depth, FillsNoFartherThanTheLimit) {
  StepFrame frame(1);
  frame.depth.rowRange(0, 6).setTo(0);
  const DepthResult result = depth(frame.depth, frame.guide, {.max_fill = 3});
  EXPECT_EQ(cv::countNonZero(result.image.rowRange(0, 9)), 0);
  EXPECT_EQ(max_difference(result.image.rowRange(9, 24),
                           depth(frame.depth, frame.guide).image.rowRange(9, 24)),
            0);
  EXPECT_EQ(cv::countNonZero(result.known), 15 * 32);
  EXPECT_DOUBLE_EQ(result.hole_share, 0.5);

  cv::Mat floats;
  frame.depth.convertTo(floats, CV_32F);
  floats.setTo(NAN, frame.depth == 0);
  EXPECT_TRUE(std::isnan(depth(floats, frame.guide, {.max_fill = 3}).image.at<float>(0, 0)));
  EXPECT_THAT([&] { depth(floats, frame.guide, {.max_fill = -1}); }, rejects("fill limit"));
}

TEST(Depth, ACloudIsInMetresAndRgbWithoutKeptHoles) {
  cv::Mat wall(6, 8, CV_16U, cv::Scalar(2000));
  wall.at<ushort>(0, 0) = 7;
  const cv::Mat blue(6, 8, CV_8UC3, cv::Scalar(200, 50, 10));
  DepthOptions options{.input = {.invalid = std::vector{7.0}, .keep_holes = true},
                       .rig = {.camera = camera_from({10, 20, 3, 2})},
                       .cloud = true};
  const PointCloud cloud = depth(wall, blue, options).cloud;
  ASSERT_EQ(cloud.points.size(), 47);
  EXPECT_LT(cv::norm(cloud.points.back() - cv::Vec3f(0.8F, 0.3F, 2)), 1e-3);
  EXPECT_EQ(cloud.colours[0], cv::Vec3b(10, 50, 200));
  options.rig.units_per_metre = 5000;
  EXPECT_NEAR(depth(wall, blue, options).cloud.points[0][2], 0.4, 1e-3);
}

TEST(Depth, AUnitThatIsNotPlainIsRefused) {
  const cv::Mat guide(6, 8, CV_8U, cv::Scalar(9));
  const DepthOptions options{.rig = {.camera = camera_from({10, 10, 3.5, 2.5})}, .cloud = true};
  const auto run = [&](int type, double value) {
    return depth(cv::Mat(6, 8, type, cv::Scalar(value)), guide, options).cloud.points.at(0)[2];
  };
  EXPECT_NEAR(run(CV_32F, 2.5), 2.5, 0.01);
  EXPECT_THAT([&] { run(CV_8U, 25); }, rejects("Rig::units_per_metre"));
  EXPECT_THAT([&] { run(CV_32F, 2500); }, rejects("may not be metres"));
  EXPECT_THAT([&] { depth(guide, guide, {.cloud = true}); }, rejects("Rig::camera"));
}

TEST(Depth, KeepsOnlyWhatTheDepthCameraDidNotSeeAsHoles) {
  const cv::Mat wall(12, 16, CV_16U, cv::Scalar(1000));
  const DepthOptions options{.input = {.keep_holes = true},
                             .rig = {.camera = camera_from({40, 40, 15.5, 11.5}),
                                     .depth_camera = camera_from({20, 20, 7.5, 5.5}),
                                     .extrinsics = pose_from({0.2, 0, 0})}};
  const cv::Mat image = depth(wall, cv::Mat(24, 32, CV_8U, cv::Scalar(9)), options).image;
  EXPECT_EQ(cv::countNonZero(image.colRange(0, 8)), 0);
  EXPECT_LT(max_difference(image.colRange(8, 32), cv::Mat(24, 24, CV_32F, cv::Scalar(1000))), 0.5);
}

TEST(DepthStream, GivesWhatASingleCallDoesWhateverCameBefore) {
  const DepthOptions options{.rig = {.camera = camera_from({40, 40, 15.5, 11.5, 32, 24}),
                                     .depth_camera = camera_from({20, 20, 7.5, 5.5, 16, 12}),
                                     .extrinsics = pose_from({0.05, 0, 0})}};
  DepthStream stream(options);
  std::vector<std::pair<cv::Mat, cv::Mat>> results;
  for (const StepFrame& frame : {StepFrame(1), StepFrame(2), StepFrame(3, {32, 24}), StepFrame(1)})
    results.emplace_back(stream.run(frame.depth, frame.guide).image,
                         depth(frame.depth, frame.guide, options).image);
  for (const auto& [streamed, single] : results) EXPECT_EQ(max_difference(streamed, single), 0);
}

TEST(DepthStream, TwoWorkOnTwoThreadsAtOnce) {
  constexpr int kFrames = 30;
  const auto run = [](int first, std::vector<cv::Mat>& results) {
    DepthStream stream;
    for (int seed = first; seed < first + kFrames; ++seed) {
      const StepFrame frame(seed);
      results.push_back(stream.run(frame.depth, frame.guide).image);
    }
  };
  std::array<std::vector<cv::Mat>, 2> together;
  std::array<std::vector<cv::Mat>, 2> in_turn;
  std::thread other([&] { run(100, together[1]); });
  run(1, together[0]);
  other.join();
  run(1, in_turn[0]);
  run(100, in_turn[1]);
  for (int i = 0; i < 2 * kFrames; ++i)
    EXPECT_EQ(max_difference(together.at(i % 2)[i / 2], in_turn.at(i % 2)[i / 2]), 0) << i;
}

TEST(DepthStream, MemoryIsFlatOverAThousandFrames) {
  const auto resident_bytes = [] {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE));
  };
  if (!kPeaksAreReal) GTEST_SKIP() << "a sanitizer holds on to freed memory";
  if (resident_bytes() == 0) GTEST_SKIP() << "no /proc";
  DepthStream stream({.plus = {.fast = true}});
  double warm = 0;
  for (int seed = 1; seed <= 1100; ++seed) {
    const StepFrame frame(seed);
    stream.run(frame.depth, frame.guide);
    if (seed == 100) warm = resident_bytes();
  }
  // Keeping one result a frame would add 3 MB.
  EXPECT_LT(resident_bytes() - warm, 1e6);
}

TEST(Preview, ShowsInputAndResultOnOneScaleAndShadesAStair) {
  DepthResult run;
  run.samples = cv::Mat(36, 48, CV_32F, cv::Scalar(1));
  run.samples.colRange(24, 48).setTo(2);
  run.sample_confidence = cv::Mat(36, 48, CV_32F, cv::Scalar(1));
  run.sample_confidence.rowRange(0, 6).setTo(0);
  run.image = cv::Mat(360, 480, CV_32F, cv::Scalar(1));
  run.image.colRange(240, 480).setTo(1.5);
  run.image.colRange(0, 60).setTo(1.003);
  const cv::Mat_<cv::Vec3b> sheet = preview(run);
  // Two rows of two panels, 480 x 360 and 8 apart, each under a line of text.
  const auto at = [&](int panel, int x, int y = 200) {
    return sheet(26 + 386 * (panel / 2) + y, 8 + 488 * (panel % 2) + x);
  };
  EXPECT_EQ(at(0, 100), at(1, 100));
  EXPECT_NE(at(0, 400), at(1, 400));
  EXPECT_EQ(at(1, 400), sheet(2 * 386 + 16, 8 + 484));  // The middle of the bar.
  EXPECT_EQ(at(0, 100, 20), cv::Vec3b());
  EXPECT_EQ(at(2, 100, 20), cv::Vec3b());
  EXPECT_GT(std::abs(at(2, 235)[0] - at(2, 100)[0]), 10);
  EXPECT_EQ(at(2, 59), at(2, 100));  // The stair is the result's alone.
  EXPECT_GT(std::abs(at(3, 59)[0] - at(3, 100)[0]), 10);
  EXPECT_EQ(at(3, 30), at(3, 400));
}

}  // namespace
}  // namespace rgif::test
