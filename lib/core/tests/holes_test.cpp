#include "core/prepare/holes.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using Doubles = cv::Mat_<double>;

/// The pyramid for a grey guide, written plainly with OpenCV's resizing.
Doubles plainly_filled(const Doubles& values, const Doubles& trust, const Doubles& colour,
                       const Doubles& appearance) {
  if (trust.total() == 1 || cv::countNonZero(trust < 1) == 0) return values;
  const auto halved = [](const Doubles& plane) {
    Doubles half;
    cv::resize(plane, half, {(plane.cols + 1) / 2, (plane.rows + 1) / 2}, 0, 0, cv::INTER_AREA);
    return half;
  };
  constexpr double kColourScale = 144;
  const Doubles coarse_trust = cv::min(4 * halved(trust), 1);
  const Doubles coarse_appearance = halved(appearance);
  Doubles around;
  cv::resize(coarse_appearance, around, trust.size(), 0, 0, cv::INTER_LINEAR);
  const Doubles unlikeness = 1 + (colour - around).mul(colour - around) / kColourScale;
  const Doubles weight = trust / unlikeness.mul(unlikeness);
  const Doubles total = cv::max(halved(weight), 1e-30);
  Doubles coarse_colour = halved(colour.mul(weight)) / total;
  coarse_appearance.copyTo(coarse_colour, coarse_trust == 0);
  const Doubles coarse = plainly_filled(halved(values.mul(weight)) / total, coarse_trust,
                                        coarse_colour, coarse_appearance);

  Doubles filled = values.clone();
  filled.forEach([&](double& value, const int* at) {
    const auto nearness = [&](int axis, int k) {
      const double centre = (at[axis] + 0.5) * coarse.size[axis] / values.size[axis] - 0.5;
      return std::max(2 - std::abs(k - centre), 0.0);
    };
    cv::Vec2d sums;
    for (int y = 0; y < coarse.rows; ++y) {
      for (int x = 0; x < coarse.cols; ++x) {
        const double step = appearance(at) - coarse_colour(y, x);
        const double root = nearness(0, y) * nearness(1, x) / (1 + step * step / kColourScale);
        sums += root * root * (0.1 + coarse_trust(y, x)) * cv::Vec2d(coarse(y, x), 1);
      }
    }
    value = std::lerp(sums[0] / sums[1], value, trust(at));
  });
  return filled;
}

TEST(Holes, AreFilledAsByThePlainPyramidForOddAndEvenSidesOnEveryInstructionSet) {
  for (const cv::Size size : {cv::Size(64, 12), cv::Size(37, 21), cv::Size(70, 1), cv::Size(1, 9),
                              cv::Size(7, 6), cv::Size(33, 10)}) {
    const cv::Mat guide = noisy_step(size, 1, 1);
    cv::Mat confidence = noise(size, 1, 0.2, 1, 2).setTo(0, noise(size, 1, 0, 1, 3) > 0.2);
    confidence.at<float>(0) = 1;
    cv::Mat image = noise(size, 1, 0, 255, 4).setTo(0, confidence == 0);
    const Doubles expected = plainly_filled(Doubles(image), cv::min(2 * Doubles(confidence), 1),
                                            Doubles(guide), Doubles(guide));
    image.setTo(NAN, confidence == 0);
    for (const std::string& name : instruction_sets()) {
      use_instruction_set(name);
      EXPECT_LT(max_difference(fill_holes(image, confidence, guide), expected), 2e-3)
          << size << name;
    }
  }
  use_instruction_set("");
}

}  // namespace
}  // namespace rgif::test
