#include "rgif/plus.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/filter.hpp"
#include "rgif/resample.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// Two slanted planes that meet at a slanted edge, which the guide shows.
struct TwoPlanes {
  TwoPlanes() {
    for (int y = 0; y < truth.rows; ++y) {
      for (int x = 0; x < truth.cols; ++x) {
        const bool near = 3 * x + y > 330;
        truth(y, x) = static_cast<float>(near ? 170 - 0.1 * y : 60 + 0.15 * x);
        guide(y, x) = near ? 180 : 70;
      }
    }
    cv::resize(truth, means, {22, 19}, 0, 0, cv::INTER_AREA);
  }

  cv::Mat_<float> truth = cv::Mat_<float>(152, 176);
  cv::Mat_<uchar> guide = cv::Mat_<uchar>(152, 176);
  cv::Mat means;
  InputOptions as_is{.range = Range{}};
};

TEST(Plus, RecoversSlantedPlanesFarBetterThanRgif) {
  const TwoPlanes scene;
  const cv::Mat noisy = scene.means + noise(scene.means.size(), 1, -8, 8, 1);
  const double plus =
      mean_difference(upsample_plus(noisy, scene.guide, {}, scene.as_is), scene.truth);
  EXPECT_LT(plus, 0.65 * mean_difference(upsample(noisy, scene.guide, {}, scene.as_is).image,
                                         scene.truth));
}

TEST(Plus, TellsPointSamplesFromAreaMeans) {
  const TwoPlanes scene;
  const auto error = [&](const cv::Mat& samples, bool detect) {
    return mean_difference(
        upsample_plus(samples, scene.guide, {.detect_points = detect}, scene.as_is), scene.truth);
  };
  const cv::Mat points = resize_nearest(scene.truth, scene.means.size());
  EXPECT_LT(error(points, true), 0.5 * error(points, false));
  EXPECT_EQ(error(scene.means, true), error(scene.means, false));
}

TEST(Plus, IsBitIdenticalForAnyThreadCountAndRefusesWhatCannotFit) {
  const TwoPlanes scene;
  set_threads(1);
  const cv::Mat alone = upsample_plus(scene.means, scene.guide);
  set_threads(0);
  EXPECT_EQ(max_difference(upsample_plus(scene.means, scene.guide), alone), 0);
  EXPECT_THROW(upsample_plus(scene.means, scene.guide, {.memory_limit = 1'000'000}), MemoryError);
}

}  // namespace
}  // namespace rgif::test
