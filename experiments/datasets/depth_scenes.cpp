#include "datasets/depth_scenes.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <opencv2/imgproc.hpp>

#include "datasets/painting.hpp"
#include "metrics/frames.hpp"
#include "metrics/steadiness.hpp"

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

/// One surface. Its depth and colour go on beyond its mask.
struct Layer {
  cv::Mat mask;
  cv::Mat depth;
  cv::Mat colour;
};

/// Hands over the wall, and then what stands before it, from the back.
void for_layers(cv::RNG& random, cv::Size size, const std::function<void(const Layer&)>& take) {
  const double side = std::min(size.width, size.height);
  const cv::Mat back = surface(random, size, cv::Point2d(size.width, size.height) / 2, 60,
                               std::max(size.width, size.height) / 2.0, 0);
  const cv::Mat wall = paint(random, size, 24);
  take({cv::Mat(size, CV_8U, cv::Scalar(255)), back, wall});

  constexpr int kObjects = 8;
  for (int object = 0; object < kObjects; ++object) {
    const cv::Point2d centre = random_point(random, size);
    const double radius = side * random.uniform(0.14, 0.28);
    const cv::Mat mask = random_shape(random, size, centre, radius);
    const cv::Mat depth =
        surface(random, size, centre, 105 + 13 * object, radius, object % 3 == 1 ? 20 : 0);
    const bool camouflaged = object == kObjects - 2;
    take({mask, depth, camouflaged ? wall : paint(random, size, object % 2 == 0 ? 30 : 2)});
  }
  for (int rod = 0; rod < 3; ++rod) {
    cv::Mat mask = cv::Mat::zeros(size, CV_8U);
    const cv::Point from = random_point(random, size);
    cv::line(mask, from, random_point(random, size), 255,
             std::max(2, cvRound(side * 0.008 * (rod + 1))));
    const cv::Mat depth =
        surface(random, size, from, 215, 2.0 * std::max(size.width, size.height), 0);
    take({mask, depth, cv::Mat(size, CV_32FC3, random_colour(random))});
  }
}

cv::Mat photographed(cv::RNG& random, cv::Mat colour) {
  cv::GaussianBlur(colour, colour, {}, 0.5);  // A lens is never sharper than this.
  cv::Mat guide;
  cv::Mat(colour + gaussian_noise(random, colour.size(), 3, 1.5)).convertTo(guide, CV_8U);
  return guide;
}

cv::Mat shifted(const cv::Mat& image, cv::Point2d by, int border) {
  cv::Mat moved;
  cv::warpAffine(image, moved, cv::Matx23d(1, 0, by.x, 0, 1, by.y), image.size(), cv::INTER_LINEAR,
                 border);
  return moved;
}

/// A frame while its layers are drawn.
struct Drawing {
  cv::Mat_<cv::Vec3f> colour;
  cv::Mat_<float> depth;
  cv::Mat_<uchar> layer;  ///< Which one each pixel shows.
};

/// The `MotionChannel`s of a frame. A point counts if the frame before showed it too.
cv::Mat motion_of(const Drawing& now, const Drawing* before,
                  const std::vector<cv::Point2d>& velocities) {
  const cv::Rect image({}, now.depth.size());
  cv::Mat_<cv::Vec4f> motion(image.size());
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const cv::Point2f was = cv::Point2d(x, y) - velocities[now.layer(y, x)];
      const cv::Point pixel = was;
      const bool seen =
          before != nullptr && image.contains(pixel) && before->layer(pixel) == now.layer(y, x);
      motion(y, x) = {now.depth(y, x), seen ? was.x : NAN, seen ? was.y : NAN, NAN};
    }
  }
  if (before != nullptr)
    cv::insertChannel(cv::Mat(now.depth - followed(before->depth, motion)), motion, kDepthGrowth);
  return motion;
}

}  // namespace

Scene generate_depth_scene(cv::Size size, std::uint64_t seed) {
  cv::RNG random(seed);
  cv::Mat depth;
  cv::Mat colour;
  for_layers(random, size, [&](const Layer& layer) {
    layer.depth.copyTo(depth, layer.mask);
    layer.colour.copyTo(colour, layer.mask);
  });
  return {{}, photographed(random, colour), depth};
}

std::vector<Scene> generate_depth_video(cv::Size size, std::uint64_t seed, int count,
                                        const std::string& name) {
  const bool visitors = name.starts_with("visitors");
  // Of the camera, and at most of an object before it; in pixels a frame.
  const double speed = visitors || name.starts_with("still") ? 0
                       : name.starts_with("fast")            ? 10
                                                             : 1.25;
  cv::RNG random(seed);
  const auto velocity_of = [&](double length) {
    const double angle = random.uniform(0.0, 2 * CV_PI);
    return length * cv::Point2d(std::cos(angle), std::sin(angle));
  };
  const cv::Point2d pan = velocity_of(speed);
  std::vector<Drawing> drawings(count);
  std::vector<cv::Point2d> velocities;
  for_layers(random, size, [&](const Layer& layer) {
    const int index = static_cast<int>(velocities.size());
    const bool wall = index == 0;
    velocities.push_back(wall ? pan : pan + velocity_of(speed * random.uniform(0.0, 1.0)));
    // In levels a frame; bounded, so that a long shot stays within 0..255.
    const double approach = std::min(0.4 * speed, 30.0 / count) * random.uniform(-1.0, 1.0);
    const int moment = random.uniform(1, count);
    for (int i = 0; i < count; ++i) {
      const bool absent = index % 3 == 1 ? i < moment : index % 3 == 2 && i >= moment;
      if (visitors && absent) continue;
      const double time = i - count / 2.0;
      const cv::Point2d shift = velocities.back() * time;
      const cv::Mat mask =
          wall ? layer.mask : shifted(layer.mask, shift, cv::BORDER_CONSTANT) > 127;
      shifted(layer.colour, shift, cv::BORDER_REFLECT).copyTo(drawings[i].colour, mask);
      cv::Mat(shifted(layer.depth, shift, cv::BORDER_REFLECT) + approach * time)
          .copyTo(drawings[i].depth, mask);
      cv::Mat(size, CV_8U, cv::Scalar(index)).copyTo(drawings[i].layer, mask);
    }
  });
  std::vector<Scene> frames;
  frames.reserve(count);
  for (int i = 0; i < count; ++i) {
    frames.push_back({{},
                      photographed(random, drawings[i].colour),
                      motion_of(drawings[i], i > 0 ? &drawings[i - 1] : nullptr, velocities)});
  }
  return frames;
}

}  // namespace rgif::experiments
