#include "rgif/depth.hpp"
#include "rgif/preview.hpp"
#include "room.hpp"

namespace rgif::test {
namespace {

/// The room in a camera's noise, with a hole across the box's edge.
struct HoledRoom : Room {
  cv::Mat hole = mask_of({170, 70, 50, 60});
  cv::Mat input = measured().setTo(0, hole);
};

TEST(Uncertainty, IsEstimatedOnlyOnRequestAndLeavesTheImageAlone) {
  const HoledRoom room;
  const DepthResult plain = depth(room.input, room.guide(), {.plus = {.fast = true}});
  const DepthResult asked =
      depth(room.input, room.guide(), {.plus = {.fast = true}, .uncertainty = true});
  EXPECT_TRUE(plain.uncertainty.empty());
  EXPECT_EQ(max_difference(plain.image, asked.image), 0);
  EXPECT_EQ(max_difference(asked.uncertainty, asked.method.images.at("uncertainty")), 0);
  EXPECT_GT(cv::mean(asked.uncertainty, room.hole)[0],
            5 * cv::mean(asked.uncertainty, room.inside() & ~room.hole)[0]);
  EXPECT_GT(preview(asked).rows, preview(plain).rows + room.input.rows);
}

TEST(UncertaintyProperty, IsNearTheTrueErrorRanksItAndFollowsTheUnit) {
  for (int seed = 1; seed <= 6; ++seed) {
    SCOPED_TRACE(seed);
    const Discs scene({160, 120}, seed);
    cv::Mat guide;
    cv::GaussianBlur(scene.guide, guide, {}, 1.5);  // As a lens does.
    const cv::Mat input = seed % 2 == 0 ? scattered(scene.truth, 0.01 * seed)
                                        : cv::Mat(sampled(scene.truth, Sampling::kArea, {20, 15}) +
                                                  gaussian({20, 15}, seed, seed));
    const DepthResult result = depth(input, guide, {.uncertainty = true});
    const cv::Mat errors = cv::abs(result.image - scene.truth);
    const double expected = cv::mean(result.uncertainty)[0];
    EXPECT_NEAR(std::log2(expected / cv::mean(errors)[0]), 0,
                1.6);  // A drawing is easier than a photograph.
    EXPECT_GT(cv::mean(errors, result.uncertainty > expected)[0],
              3 * cv::mean(errors, result.uncertainty <= expected)[0]);
    const cv::Mat scaled = depth(input / 1024, guide, {.uncertainty = true}).uncertainty;
    EXPECT_LT(mean_difference(1024 * scaled, result.uncertainty), 0.01 * expected);
  }
}

TEST(Uncertainty, IsFiniteAndTinyOnAFlatWallOfAnyShape) {
  for (const cv::Size size : {cv::Size(1, 1), {1, 50}, {50, 1}, {9, 7}}) {
    const cv::Mat errors = depth(cv::Mat(size, CV_16U, cv::Scalar(900)),
                                 cv::Mat::zeros(size * 2, CV_8U), {.uncertainty = true})
                               .uncertainty;
    EXPECT_EQ(errors.size(), size * 2);
    EXPECT_TRUE(cv::checkRange(errors, true, nullptr, 0, 0.01)) << size;
  }
}

TEST(Uncertainty, ABoundMakesHolesOfWhatExceedsIt) {
  const HoledRoom room;
  DepthOptions options{.plus = {.fast = true}, .uncertainty = true};
  const cv::Mat beyond = depth(room.input, room.guide(), options).uncertainty > 30;
  ASSERT_GT(cv::countNonZero(beyond), 500);
  options.max_uncertainty = 30;
  const DepthResult result = depth(room.input, room.guide(), options);
  EXPECT_EQ(max_difference(result.image == 0, beyond), 0);
  EXPECT_EQ(max_difference(result.known, ~beyond), 0);
  EXPECT_EQ(max_difference(finite_mask(result.uncertainty), ~beyond), 0);
  for (const double wrong : {0.0, -1.0, std::nan("")}) {
    options.max_uncertainty = wrong;
    EXPECT_THAT([&] { options.validate(); }, rejects("greatest uncertainty"));
  }
}

TEST(Uncertainty, ACloudKeepsEveryMeasurementAndLeavesOutGuesses) {
  HoledRoom room;
  const cv::Mat on_the_wall = room.mask_of({40, 40, 4, 4});
  room.input.setTo(0, on_the_wall);
  const Camera camera{.fx = 300, .fy = 300, .cx = 159.5, .cy = 119.5};
  DepthOptions options{.plus = {.fast = true}, .rig = {.camera = camera}, .cloud = true};
  const DepthResult result = depth(room.input, room.guide(), options);
  cv::Mat has_point = room.mask_of({});
  for (const cv::Vec3f& point : result.cloud.points)
    has_point.at<uchar>(cvRound(300 * point[1] / point[2] + 119.5),
                        cvRound(300 * point[0] / point[2] + 159.5)) = 255;
  EXPECT_EQ(cv::countNonZero(~has_point & ~room.hole), 0);
  EXPECT_EQ(cv::countNonZero(has_point({186, 80, 8, 40})), 0);
  EXPECT_EQ(cv::countNonZero(result.image), room.input.total());
  options.max_uncertainty = INFINITY;
  EXPECT_EQ(depth(room.input, room.guide(), options).cloud.points.size(), room.input.total());
}

TEST(Preview, LightsDisparityAsItDoesTheSameDistances) {
  const Room room;
  const cv::Mat all = ~room.mask_of({});
  const cv::Mat disparity = 4e4 / room.truth;
  EXPECT_LT(mean_difference(shaded_surface(disparity, all, {4e4 / 3500, 4e4 / 1100}),
                            shaded_surface(room.truth, all, {1100, 3500})),
            0.5);
}

}  // namespace
}  // namespace rgif::test
