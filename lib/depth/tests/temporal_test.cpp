#include <opencv2/imgproc.hpp>

#include "depth/temporal/change_model.hpp"
#include "depth_scene.hpp"
#include "rgif/depth.hpp"

namespace rgif::test {
namespace {

/// A view of a textured, rolling wall about 2 m away, with 10 mm of noise.
struct Shot {
  explicit Shot(int index, cv::Point pan = {}, int world = 1, cv::Size size = {96, 72}) {
    const cv::Rect window(cv::Point(8, 8) + pan * index, size);
    cv::resize(noise({50, 40}, 3, 0, 255, world), guide, {300, 240}, 0, 0, cv::INTER_CUBIC);
    guide(window).convertTo(guide, CV_8U);
    cv::resize(noise({10, 8}, 1, 1900, 2100, world + 50), truth, {300, 240}, 0, 0, cv::INTER_CUBIC);
    truth = truth(window).clone();
    depth = truth + gaussian(size, 10, 100 + index);
  }
  cv::Mat truth;
  cv::Mat depth;
  cv::Mat guide;
};

/// Around a method that changes nothing, so that all smoothing is over time.
class Temporal : public testing::Test {
 protected:
  cv::Mat run(const Shot& shot, const InputOptions& input = {}) {
    const Smoother unchanged = [](const Prepared& prepared, int) {
      return prepared.problem.target;
    };
    return stream.run(unchanged, shot.depth, shot.guide, input).image;
  }
  void warm_up() {
    for (int i = 0; i < 10; ++i) run(Shot(i));
  }
  bool starts_afresh(const Shot& shot) { return max_difference(run(shot), shot.depth) < 0.01; }

  DepthStream stream{{.temporal = true}};
  const cv::Rect thing{30, 20, 24, 24};
};

TEST_F(Temporal, AStillCameraChangesAQuarterAsMuch) {
  warm_up();
  const cv::Mat before = run(Shot(10));
  const cv::Mat after = run(Shot(11));
  EXPECT_LT(mean_difference(before, after), 0.25 * mean_difference(Shot(10).depth, Shot(11).depth));
  EXPECT_LT(rms_difference(after, Shot(11).truth), 4.5);
}

TEST_F(Temporal, ABlankWallsNoiseIsNotTakenForMotion) {
  std::vector<cv::Mat> results;
  for (int i = 0; i < 12; ++i) {
    Shot shot(i);
    noise({72, 72}, 3, 120, 130, i + 1).convertTo(shot.guide.colRange(0, 72), CV_8U);
    results.push_back(run(shot));
  }
  EXPECT_LT(mean_difference(results[10], results[11]),
            0.2 * mean_difference(Shot(10).depth, Shot(11).depth));
}

TEST_F(Temporal, APasserByAndItsShadowPrintNothingOnASmoothSlope) {
  const cv::Size size(200, 150);
  const cv::Rect blank(70, 20, 120, 110);
  cv::Mat_<float> slope(size);
  slope.forEach([](float& depth, const int* at) { depth = 1500.0F + 3 * at[0] + 3 * at[1]; });
  for (int i = 0; i < 8; ++i) {
    Shot shot(i, {}, 1, size);
    Shot(i, {3, 0}, 2, size).guide.colRange(0, 50).copyTo(shot.guide.colRange(0, 50));
    cv::Mat_<cv::Vec3b>(shot.guide(blank)).forEach([&](cv::Vec3b& colour, const int* at) {
      colour = cv::Vec3b::all(cvRound(150 - 25 / (1 + std::exp((at[1] - 30 - 3 * i) / 20.0))));
    });
    cv::add(shot.guide, noise(size, 3, -2, 2, i + 1), shot.guide, cv::noArray(), CV_8U);
    shot.depth = slope + gaussian(size, 4, 100 + i);
    cv::Mat bias;
    cv::blur(run(shot) - slope, bias, {9, 9});
    EXPECT_LT(cv::norm(bias({90, 35, 80, 80}), cv::NORM_INF), 2) << i;
  }
}

TEST_F(Temporal, AStillCamerasEdgeThatJittersByAFewPixelsIsSteadied) {
  const cv::Size size(640, 64);
  const cv::Mat guide = cv::repeat(Shot(0, {}, 1, {160, 64}).guide, 1, 4);
  std::array<cv::Mat, 2> inputs;
  std::array<cv::Mat, 2> results;
  for (int i = 0; i < 12; ++i) {
    Shot shot(i);
    shot.guide = guide;
    shot.depth = 2000 + gaussian(size, 2, i + 1);
    shot.depth.colRange(0, i % 3 == 2 ? 305 : 300) -= 800;
    inputs.at(i % 2) = shot.depth;
    results.at(i % 2) = run(shot);
  }
  EXPECT_LT(mean_difference(results[0], results[1]), 0.1 * mean_difference(inputs[0], inputs[1]));
}

TEST_F(Temporal, FollowsAPanAndAnApproach) {
  for (int i = 0; i < 10; ++i) {
    Shot shot(i, {1, 1});
    shot.depth -= 25 * i;
    const double error = rms_difference(run(shot), shot.truth - 25 * i);
    EXPECT_LT(error, i < 5 ? 10.5 : 7) << i;
  }
}

TEST_F(Temporal, IsNoWorseUnderAnyMotion) {
  for (const cv::Point pan :
       {cv::Point(3, 0), cv::Point(7, 5), cv::Point(0, 15), cv::Point(30, 0)}) {
    stream.restart();
    for (int i = 0; i < 5; ++i) {
      const Shot shot(i, pan);
      EXPECT_LE(mean_difference(run(shot), shot.truth),
                1.001 * mean_difference(shot.depth, shot.truth))
          << pan << i;
    }
  }
}

TEST_F(Temporal, AThingIsThereAtOnceAndGoneAtOnceWhateverItsColour) {
  for (const bool camouflaged : {true, false}) {
    warm_up();
    Shot with(10);
    with.depth(thing) -= 150;
    if (!camouflaged) with.guide(thing).setTo(cv::Scalar(0, 0, 255));
    for (int i = 0; i < 5; ++i) EXPECT_LT(max_difference(run(with)(thing), with.depth(thing)), 5);
    EXPECT_LT(max_difference(run(Shot(11))(thing), Shot(11).truth(thing)), 45);
    EXPECT_NEAR(cv::mean(run(Shot(12))(thing))[0], cv::mean(Shot(12).truth(thing))[0], 2);
  }
}

TEST_F(Temporal, ARenderersFarBackgroundDoesNotPassThingsOffAsNoise) {
  for (int i = 0; i < 4; ++i) {
    Shot shot(i);
    shot.depth.rowRange(30, 72).setTo(1e10);
    if (i == 3) shot.depth(cv::Rect(10, 5, 20, 20)) -= 500;
    const cv::Mat result = run(shot, {.range = Range{0, 4000}}).rowRange(0, 30);
    EXPECT_LT(max_difference(result, shot.depth.rowRange(0, 30)), 100) << i;
  }
}

TEST_F(Temporal, ACutABadFrameANewSizeAndARestartStartAfresh) {
  warm_up();
  EXPECT_FALSE(starts_afresh(Shot(10)));
  EXPECT_TRUE(starts_afresh(Shot(11, {}, 2)));
  warm_up();
  Shot other_depth(10, {}, 2);
  other_depth.guide = Shot(10).guide;
  EXPECT_TRUE(starts_afresh(other_depth));
  warm_up();
  EXPECT_THROW(stream.run(cv::Mat(), Shot(10).guide), InputError);
  EXPECT_TRUE(starts_afresh(Shot(11)));
  EXPECT_TRUE(starts_afresh(Shot(12, {}, 1, {80, 60})));
  warm_up();
  stream.restart();
  EXPECT_TRUE(starts_afresh(Shot(10)));
  for (const cv::Size tiny : {cv::Size(1, 1), cv::Size(2, 3), cv::Size(200, 1)}) {
    for (int i = 0; i < 2; ++i) EXPECT_TRUE(all_finite(run(Shot(i, {}, 1, tiny))));
  }
}

TEST_F(Temporal, BridgesAHoleThatBlinksButNotOneThatStays) {
  warm_up();
  for (int i = 0; i < 6; ++i) {
    Shot shot(10 + i);
    shot.depth(thing).setTo(0);
    const cv::Mat hole = run(shot, {.keep_holes = true})(thing);
    if (i == 3) continue;  // Only what was known best lasts so long.
    EXPECT_LT(rms_difference(hole, i < 3 ? shot.truth(thing) : shot.depth(thing)), 5) << i;
  }
}

TEST_F(Temporal, TheHistoryDoesNotGrowAndCarriesAStreamOn) {
  run(Shot(0));
  const std::vector<cv::Mat> first = stream.history();
  warm_up();
  const std::vector<cv::Mat> later = stream.history();
  ASSERT_EQ(later.size(), first.size());
  for (std::size_t i = 0; i < first.size(); ++i) EXPECT_EQ(later[i].size(), first[i].size());
  const cv::Mat unbroken = run(Shot(10));
  stream = DepthStream({.temporal = true});
  stream.set_history(later);
  EXPECT_EQ(max_difference(run(Shot(10)), unbroken), 0);
}

TEST(ChangeModel, FindsACamerasMotionAndTheNoiseAmongThingsThatMove) {
  cv::RNG random(1);
  std::vector<temporal::Track> tracks;
  for (int i = 0; i < 2000; ++i) {
    const float z = random.uniform(1.0F, 4.0F);
    const float u = random.uniform(0.0F, 1.0F);
    const float error = i % 10 == 0 ? 0.5F : static_cast<float>(random.gaussian(0.002 * z * z));
    tracks.push_back({{u, random.uniform(0.0F, 1.0F)}, z, z - 0.05F + 0.01F * z * u + error, 0});
  }
  const temporal::ChangeModel model = temporal::fit_change(tracks);
  EXPECT_NEAR(model.drift(2, 0.5F, 0.5F), -0.04, 0.002);
  EXPECT_NEAR(model.noise(3), 0.018, 0.006);
}

}  // namespace
}  // namespace rgif::test
