// A measurement is overruled only by evidence about its place, or that the map is a matcher's.
#include <opencv2/calib3d.hpp>

#include "core/prepare/resample.hpp"
#include "room.hpp"

namespace rgif::test {
namespace {

/// Mottled discs as two cameras see them. The truth is disparity.
struct StereoPair {
  explicit StereoPair(int seed) {
    const Discs scene({240, 180}, seed);
    truth = scene.truth / 8;
    const cv::Mat mottle = 7 * waves(truth.size(), 2, seed);
    cv::Mat grey;
    cv::merge(std::vector{mottle, mottle, mottle}, grey);
    cv::add(grey, scene.guide, left, cv::noArray(), CV_8U);
    // Each pixel of the right view shows the nearest of the left view's that land on it.
    cv::Mat_<cv::Vec2f> from(truth.size(), cv::Vec2f(-1, -1));
    for (int y = 0; y < truth.rows; ++y) {
      for (int x = 0; x < truth.cols; ++x) {
        const float disparity = truth(y, x);
        const int to = cvRound(x - disparity);
        if (to >= 0) from(y, to) = cv::Vec2f(to + disparity, y);
      }
    }
    cv::remap(left, right, from, {}, cv::INTER_LINEAR);
  }

  /// In sixteenths, with -16 where there is no match.
  [[nodiscard]] cv::Mat matched(bool semi_global = true) const {
    cv::Mat sixteenths;
    if (semi_global) {
      cv::StereoSGBM::create(0, 32, 7, 1200, 4800, 1, 0, 10)->compute(left, right, sixteenths);
    } else {
      std::array<cv::Mat, 2> grey;
      cv::extractChannel(left, grey[0], 1);
      cv::extractChannel(right, grey[1], 1);
      cv::StereoBM::create(32, 11)->compute(grey[0], grey[1], sixteenths);
    }
    return sixteenths;
  }

  cv::Mat_<float> truth;
  cv::Mat left;
  cv::Mat right;
};

cv::Mat in_pixels(const cv::Mat& sixteenths) {
  return cv::Mat(cv::Mat_<float>(sixteenths) / 16).setTo(0, sixteenths < 0);
}

double doubt_in(const cv::Mat& depth, const cv::Mat& guide) {
  return read_findings(prepare_depth(depth, guide)).outliers;
}

/// The share of the measurements that move by over 2%.
double moved(const cv::Mat_<float>& depth, const cv::Mat& result) {
  return 1.0 * cv::countNonZero((depth > 0) & (cv::abs(result - depth) > 0.02 * depth)) /
         cv::countNonZero(depth);
}

TEST(PlusDoubt, AMatcherIsToldInAnyUnitAndItsTruthIsNot) {
  for (int seed = 1; seed <= 3; ++seed) {
    SCOPED_TRACE(seed);
    const StereoPair pair(seed);
    const cv::Mat disparity = in_pixels(pair.matched());
    cv::Mat millimetres;
    cv::Mat(9e4 / (disparity + 10)).convertTo(millimetres, CV_16U);
    for (const cv::Mat& map : {pair.matched(), disparity, cv::Mat(0.37 * disparity),
                               millimetres.setTo(0, disparity == 0), pair.matched(false),
                               in_pixels(pair.matched(false))})
      EXPECT_EQ(doubt_in(map, pair.left), 1);
    EXPECT_EQ(doubt_in(pair.truth.clone().setTo(0, disparity == 0), pair.left), 0);
  }
}

TEST(PlusDoubt, ACamerasCoarseStepsAreNoMatchersCrowds) {
  // Steps of about 16 millimetres, which a registration has tilted.
  cv::Mat_<float> depth = gaussian({320, 240}, 0.4);
  depth.forEach([](float& value, const int* at) {
    const double steps = std::round(348e3 / (2200 + 1.2 * at[1] + 0.2 * at[0]) + value);
    value = static_cast<float>(std::round(348e3 / steps * (1 + 12e-6 * at[0])));
  });
  EXPECT_EQ(doubt_in(depth, Room().guide()), 0);
}

TEST(PlusDoubt, AMatchersFatEdgesMoveBack) {
  const StereoPair pair(1);
  const cv::Mat disparity = in_pixels(pair.matched());
  const auto wrong = [&](const cv::Mat& result) {
    return cv::countNonZero((disparity > 0) & (cv::abs(result - pair.truth) > 1));
  };
  EXPECT_LT(wrong(upsample_plus(disparity, pair.left)), 0.75 * wrong(disparity));
  EXPECT_GT(wrong(upsample_plus(disparity, pair.left, {.outliers = 0})), 0.9 * wrong(disparity));
}

TEST(PlusDoubt, SpecklesAreMendedAndNothingElseMoves) {
  Room room;
  const cv::Mat duct = room.mask_of({175, 0, 3, 150});  // The guide does not show it.
  cv::subtract(room.truth, 80, room.truth, duct);
  const cv::Mat clean = room.measured(0.3e-6);
  cv::Mat depth = clean.clone();
  cv::RNG random(1);
  for (int i = 0; i < 40; ++i)
    depth({5 + 20 * (i % 8) + random.uniform(0, 8), 5 + 25 * (i / 8), 4, 3}) = 800;
  const Prepared input = prepare_depth(depth, room.guide());
  const PlusOptions settled = settle_findings({}, {read_findings(input)});
  for (const PlusOptions& options : {PlusOptions(), PlusOptions{.fast = true}, settled})
    EXPECT_EQ(moved(clean, upsample_plus(depth, room.guide(), options)), 0);
  EXPECT_EQ(moved(depth, upsample_plus(depth, room.guide(), {.outliers = 0})), 0);
  const cv::Mat blank(depth.size(), CV_8U, cv::Scalar(9));
  EXPECT_EQ(moved(depth, upsample_plus(depth, blank)), 0);
}

TEST(PlusDoubt, ASmallThingThatADimGuideShowsStays) {
  Room room;
  const cv::Mat thing = room.mask_of({60, 60, 4, 4});
  room.truth.setTo(900, thing);
  room.paint(thing, {120, 120, 120});
  EXPECT_EQ(room.wrong(upsample_plus(room.measured(), room.guide() / 10), thing), 0);
}

TEST(PlusProperty, SmallClutteredFramesKeepTheirMeasurementsUnderAGuideOutOfLine) {
  for (int seed = 1; seed <= 6; ++seed) {
    SCOPED_TRACE(seed);
    const Discs scene({80, 60}, seed);
    cv::Mat depth = scene.truth + 0.1 * waves(scene.truth.size(), 2 + seed, seed);
    cv::RNG random(seed);
    for (int twig = 0; twig < 8; ++twig) {
      const cv::Point from{random.uniform(0, 80), random.uniform(0, 60)};
      cv::line(depth, from, from + cv::Point(twig - 4, 62), 40, 1, cv::LINE_4);
    }
    depth({30, 20, 9, 9}) = 0;
    const cv::Mat guide = resize_nearest(scene.guide({3, 2, 77, 58}), depth.size());
    EXPECT_LT(moved(depth, upsample_plus(depth, guide, {.fast = seed % 2 == 0})), 0.01);
  }
}

TEST(PlusProperty, FindingsDoNotFlipWithTheLastBitOfAFloat) {
  const Room room;
  const cv::Mat whole_disparities = cv::Mat_<float>(cv::Mat_<short>(348e3 / room.measured(1e-6)));
  const StereoPair pair(2);
  const std::vector<std::pair<cv::Mat_<float>, cv::Mat>> frames{
      {cv::Mat(348e3 / whole_disparities), room.guide()},
      {cv::Mat_<short>(3e4 / room.truth), room.guide()},
      {room.measured(1e-6, 4e-6), room.guide()},
      {in_pixels(pair.matched()), pair.left}};
  for (const auto& [depth, guide] : frames) {
    const PlusSummary plain = read_findings(prepare_depth(depth, guide));
    const PlusSummary jittered =
        read_findings(prepare_depth(depth.mul(1 + gaussian(depth.size(), 1e-7)), guide));
    EXPECT_EQ(plain.quantity, jittered.quantity);
    for (const PlusFinding& finding : kPlusFindings) {
      EXPECT_NEAR(plain.*finding.found, jittered.*finding.found,
                  0.02 * (1 + std::abs(plain.*finding.found)))
          << finding.name;
    }
  }
}

TEST(PlusCameras, LevelsGrainThatIsTwoPixelsWide) {
  Room room;
  const cv::Mat depth = 1 / (1 / room.truth + 1.3e-6 * waves(room.truth.size(), 1.6, 1) +
                             gaussian(room.truth.size(), 0.4e-6, 2));
  EXPECT_LT(room.error(upsample_plus(depth, room.guide()), room.inside()),
            0.25 * room.error(depth, room.inside()));
}

TEST(PlusCameras, FillsAShadowUnderAnInfraredGuideWithTheProjectorsDots) {
  const Room room;
  cv::Mat dots = noise(room.truth.size(), 1, 0, 1, 3) < 0.02;
  dots.convertTo(dots, CV_32F, 4);
  cv::GaussianBlur(dots, dots, {}, 0.8);
  cv::Mat guide;
  cv::add(dots, 45 + room.mask_of(room.box) / 12, guide, cv::noArray(), CV_8U);
  const cv::Mat shadow = room.mask_of({room.box.x - 10, room.box.y, 10, room.box.height});
  EXPECT_LE(room.wrong(upsample_plus(room.measured().setTo(0, shadow), guide), shadow), 16);
}

}  // namespace
}  // namespace rgif::test
