// What real cameras and matchers do to depth, one fault at a time, with no option set.
#include "core/prepare/resample.hpp"
#include "rgif/depth.hpp"
#include "room.hpp"

namespace rgif::test {
namespace {

const cv::Scalar kRed(40, 40, 210);

cv::Mat oval_hole(const Room& room) {
  cv::Mat hole = room.mask_of({});
  cv::ellipse(hole, {90, 65}, {70, 50}, 0, 0, 360, 255, cv::FILLED);
  return hole;
}

/// The same samples from a depth camera with a third of the guide's resolution.
cv::Mat registered_result(const cv::Mat& full, const cv::Mat& guide) {
  DepthOptions options;
  options.rig.camera = Camera{.fx = 300, .fy = 300, .cx = 159.5, .cy = 119.5};
  options.rig.depth_camera = Camera{.fx = 100, .fy = 100, .cx = 52.8333, .cy = 39.5};
  options.rig.extrinsics = Pose();
  cv::Mat small;
  cv::warpAffine(full, small, cv::Matx23d(3, 0, 1, 0, 3, 1), {107, 80},
                 cv::INTER_NEAREST | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
  return depth(small, guide, options).image;
}

TEST(PlusCameras, LevelsWavesButKeepsWhatStandsOutOfThem) {
  Room room;
  const cv::Mat depth = room.measured(1e-6, 4e-6);
  cv::Mat input;
  depth.convertTo(input, CV_32F);
  const cv::Rect square(60, 60, 20, 20);
  cv::Mat raised = input.clone();
  raised(square) = 1 / (1 / input(square) + 36e-6);
  for (const bool fast : {false, true}) {
    const cv::Mat result = upsample_plus(depth, room.guide(), {.fast = fast});
    EXPECT_LT(room.error(result, room.inside()), 0.4 * room.error(input, room.inside()));
    const cv::Mat height = 1 / upsample_plus(raised, room.guide(), {.fast = fast}) - 1 / result;
    EXPECT_NEAR(cv::mean(height({65, 65, 10, 10}))[0] / 36e-6, 1, 0.2);
  }
}

TEST(PlusCameras, DropsFalseIslandsInAHole) {
  const Room room;
  const cv::Mat hole = oval_hole(room);
  cv::Mat depth = room.measured().setTo(0, hole);
  for (const auto& [at, value] :
       {std::pair(cv::Point(68, 50), 700), {{108, 55}, 6000}, {{90, 92}, 900}})
    depth({at, cv::Size(5, 5)}) = value;
  EXPECT_LE(room.wrong(upsample_plus(depth, room.guide()), hole), 10);
}

TEST(PlusCameras, KeepsAnIslandThatTheGuideShows) {
  Room room;
  cv::Mat ball = room.mask_of({});
  cv::circle(ball, {90, 65}, 5, 255, cv::FILLED);
  room.truth.setTo(900, ball);
  room.paint(ball, kRed);
  const cv::Mat result =
      upsample_plus(room.measured().setTo(0, oval_hole(room) & ~ball), room.guide());
  EXPECT_EQ(room.wrong(result, ball), 0);
  EXPECT_LE(room.wrong(result, oval_hole(room)), 40);
}

TEST(PlusCameras, FillsAHoleInAPlaneWithThatPlane) {
  const Room room;
  const cv::Mat holes = room.mask_of({0, 20, 95, 110}) | room.mask_of({80, 205, 140, 35});
  EXPECT_LT(room.error(upsample_plus(room.measured().setTo(0, holes), room.guide()), holes), 20);
}

TEST(PlusCameras, FillsAShadowFromTheBackgroundInDistanceAndInDisparity) {
  Room room;
  room.paint(room.mask_of(room.box), {185, 190, 195});
  const cv::Mat shadow = room.mask_of({room.box.x - 14, room.box.y, 14, room.box.height});
  EXPECT_LE(room.wrong(upsample_plus(room.measured().setTo(0, shadow), room.guide()), shadow), 56);
  const cv::Mat disparity = cv::Mat(4e4 / room.truth).setTo(0, shadow);
  EXPECT_LE(room.wrong(4e4 / upsample_plus(disparity, room.guide()), shadow), 56);
}

TEST(PlusCameras, KeepsSmallNearThingsThatAreScatteredOrRegistered) {
  Room room;
  room.truth.forEach(
      [](float& depth, const int* at) { depth = 3250 - 1.5F * static_cast<float>(at[1]); });
  room.colours = cv::Scalar(185, 190, 195);
  cv::Mat things = room.mask_of({});
  for (const cv::Point at : {cv::Point(39, 42), {132, 57}, {84, 93}})
    things({at, cv::Size(12, 12)}) = 255;
  room.truth.setTo(900, things);
  room.paint(things, kRed);
  const cv::Mat samples = on_a_lattice(things, 3);
  EXPECT_EQ(room.wrong(upsample_plus(on_a_lattice(room.measured(), 3), room.guide()), samples), 0);
  EXPECT_EQ(room.wrong(registered_result(room.measured(), room.guide()), samples), 0);
}

TEST(PlusCameras, KeepsFarSamplesInAGapThatTheGuideShows) {
  Room room;
  for (const int left : {60, 114}) {
    room.truth({left, 0, 46, 165}) = 1100;
    room.paint(room.mask_of({left, 0, 46, 165}), {150, 80, 40});
  }
  const cv::Mat depth = scattered(room.measured(), 0.04);
  const cv::Mat in_the_gap = room.mask_of({106, 0, 8, 165}) & (depth > 0);
  ASSERT_GT(cv::countNonZero(in_the_gap), 30);
  EXPECT_EQ(room.wrong(upsample_plus(depth, room.guide()), in_the_gap), 0);
}

TEST(PlusCameras, SmoothsTheTerracesOfWholeDisparities) {
  Room room;
  room.truth = 30000 / room.truth;
  cv::Mat disparity;
  room.truth.convertTo(disparity, CV_8U);
  EXPECT_LT(room.error(upsample_plus(disparity, room.guide()), room.inside()), 0.05);
}

TEST(PlusCameras, MakesFlatSurfacesOfAFewPoints) {
  const Room room;
  const cv::Mat result = upsample_plus(scattered(room.measured(0), 0.0012), room.guide());
  EXPECT_LT(room.error(result, {}), 30);
}

TEST(PlusCameras, FindsAndMeetsEveryFourthPixel) {
  const Room room;
  const cv::Mat samples = sampled(room.truth, Sampling::kFirst, {80, 60});
  EXPECT_EQ(samples.at<float>(5, 7), room.truth(20, 28));
  EXPECT_LT(room.error(upsample_plus(samples, room.guide(), {.sampling = Sampling::kFirst}),
                       room.inside()),
            2);
  EXPECT_EQ(plus_summary(samples, room.guide(), {}, {}).sampling, Sampling::kFirst);
}

TEST(PlusCameras, LeavesCleanCurvesAloneWhateverTheGuide) {
  Room room;
  room.truth.forEach([](float& depth, const int* at) {
    depth += static_cast<float>(15 * std::sin(at[0] / 7.0) * std::sin(at[1] / 5.0));
  });
  for (const cv::Mat& guide : {room.guide(), cv::Mat(Discs({320, 240}).guide)})
    EXPECT_LT(room.error(upsample_plus(room.truth, guide, {.fast = true}), {}), 0.5);
}

TEST(PlusProperty, AnObjectThatSamplesAndGuideAgreeOnSurvives) {
  for (int seed = 1; seed <= 8; ++seed) {
    SCOPED_TRACE(seed);
    cv::RNG random(seed);
    Room room(seed);
    const int side = random.uniform(9, 16);
    const cv::Point corner{random.uniform(10, 150), random.uniform(10, 120)};
    const cv::Mat thing = room.mask_of({corner, cv::Size(side, side)});
    room.truth.setTo(seed % 3 == 0 ? random.uniform(7000, 9000) : random.uniform(300, 1500), thing);
    room.paint(thing, kRed);
    const cv::Mat depth = room.measured(1e-6, seed > 4 ? 3e-6 : 0);
    const cv::Mat middle = room.mask_of({corner + cv::Point(3, 3), cv::Size(side - 6, side - 6)});
    const PlusOptions options{.fast = seed % 3 == 1};
    const cv::Mat result =
        seed % 4 == 0   ? registered_result(depth, room.guide())
        : seed % 4 == 1 ? upsample_plus(depth, room.guide(), options)
        : seed % 4 == 2 ? upsample_plus(scattered(depth, 0.1), room.guide(), options)
                        : upsample_plus(resize_nearest(depth, {80, 60}), room.guide(), options);
    EXPECT_EQ(room.wrong(result, middle), 0);
  }
}

}  // namespace
}  // namespace rgif::test
