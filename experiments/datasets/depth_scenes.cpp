#include "datasets/depth_scenes.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/painting.hpp"

namespace rgif::experiments {
namespace {

/// A plane through `level` at `centre`, less a paraboloid that falls by `dome` at `radius`.
cv::Mat surface(cv::RNG& random, cv::Size size, cv::Point2d centre, double level, double radius,
                double dome) {
  const cv::Point2d slope =
      cv::Point2d{random.uniform(-14.0, 14.0), random.uniform(-14.0, 14.0)} / radius;
  cv::Mat_<float> depth(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const cv::Point2d away = cv::Point2d(x, y) - centre;
      depth(y, x) =
          static_cast<float>(level + slope.dot(away) - dome * away.dot(away) / (radius * radius));
    }
  }
  return depth;
}

cv::Mat paint(cv::RNG& random, cv::Size size, double contrast) {
  const cv::Scalar colour = random_colour(random, 45, 210);
  const double period = random.uniform(14.0, 44.0);
  return as_colour(random_pattern(random, size, period) * contrast) + colour;
}

}  // namespace

Scene generate_depth_scene(cv::Size size, std::uint64_t seed) {
  cv::RNG random(seed);
  const double side = std::min(size.width, size.height);
  cv::Mat depth = surface(random, size, cv::Point2d(size.width, size.height) / 2, 60,
                          std::max(size.width, size.height) / 2.0, 0);
  const cv::Mat wall = paint(random, size, 24);
  cv::Mat colour = wall.clone();

  constexpr int kObjects = 8;
  for (int object = 0; object < kObjects; ++object) {
    const cv::Point2d centre = random_point(random, size);
    const double radius = side * random.uniform(0.14, 0.28);
    const cv::Mat mask = random_shape(random, size, centre, radius);
    surface(random, size, centre, 105 + 13 * object, radius, object % 3 == 1 ? 20 : 0)
        .copyTo(depth, mask);
    const bool camouflaged = object == kObjects - 2;
    (camouflaged ? wall : paint(random, size, object % 2 == 0 ? 30 : 2)).copyTo(colour, mask);
  }
  for (int rod = 0; rod < 3; ++rod) {
    cv::Mat mask = cv::Mat::zeros(size, CV_8U);
    const cv::Point from = random_point(random, size);
    cv::line(mask, from, random_point(random, size), 255,
             std::max(2, cvRound(side * 0.008 * (rod + 1))));
    surface(random, size, from, 215, 2.0 * std::max(size.width, size.height), 0)
        .copyTo(depth, mask);
    colour.setTo(random_colour(random), mask);
  }

  Scene scene{{}, {}, depth};
  cv::GaussianBlur(colour, colour, {}, 0.5);  // A lens is never sharper than this.
  cv::Mat(colour + gaussian_noise(random, size, 3, 1.5)).convertTo(scene.guide, CV_8U);
  return scene;
}

}  // namespace rgif::experiments
