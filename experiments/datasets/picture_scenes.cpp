#include "datasets/picture_scenes.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/painting.hpp"
#include "rgif/enhance.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::experiments {
namespace {

cv::Mat bytes(const cv::Mat& image) {
  cv::Mat rounded;
  image.convertTo(rounded, CV_8U);
  return rounded;
}

/// Calls `paint_region` for the background, and then for each of some overlapping shapes.
void for_regions(cv::RNG& random, cv::Size size,
                 const std::function<void(const cv::Mat& mask)>& paint_region) {
  paint_region(cv::Mat(size, CV_8U, cv::Scalar(255)));
  for (int shape = 0; shape < 14; ++shape) {
    const cv::Point2d centre = random_point(random, size);
    const double radius = std::min(size.width, size.height) * random.uniform(0.08, 0.3);
    paint_region(random_shape(random, size, centre, radius));
  }
}

Scene flat_regions(cv::RNG& random, cv::Size size) {
  cv::Mat grey(size, CV_8U);
  for_regions(random, size,
              [&](const cv::Mat& mask) { grey.setTo(40 + 35 * random.uniform(0, 6), mask); });
  return {{}, {}, grey};
}

/// The same surfaces under a warm, uneven light and under a flash, which can cast hard shadows.
Scene flash_pair(cv::RNG& random, cv::Size size, bool shadows) {
  cv::Mat albedo(size, CV_32FC3);
  cv::Mat flash(size, CV_32F, cv::Scalar(1));
  const cv::Matx23d cast(1, 0, size.width * 0.025, 0, 1, size.width * 0.015);
  for_regions(random, size, [&](const cv::Mat& mask) {
    const cv::Scalar colour = random_colour(random, 60, 215);
    const double contrast = random.uniform(0.0, 22.0);
    const double period = random.uniform(8.0, 40.0);
    cv::Mat(as_colour(random_pattern(random, size, period) * contrast) + colour)
        .copyTo(albedo, mask);
    cv::Mat shadow;
    cv::warpAffine(mask, shadow, cast, size, cv::INTER_NEAREST);
    if (shadows) flash.setTo(0.15, shadow).setTo(1, mask);
  });
  cv::GaussianBlur(albedo, albedo, {}, 0.6);
  cv::Mat corners(3, 3, CV_32F);
  random.fill(corners, cv::RNG::UNIFORM, 0.55, 0.9);
  cv::Mat ambient;
  cv::resize(corners, ambient, size, 0, 0, cv::INTER_CUBIC);
  return {{},
          bytes(albedo.mul(as_colour(flash))),
          bytes(albedo.mul(as_colour(ambient).mul(cv::Scalar(0.7, 0.87, 1))))};
}

Scene textured_regions(cv::RNG& random, cv::Size size) {
  cv::Mat structure(size, CV_32FC3);
  cv::Mat texture(size, CV_32F);
  for_regions(random, size, [&](const cv::Mat& mask) {
    structure.setTo(random_colour(random, 45, 210), mask);
    const double contrast = random.uniform(8.0, 26.0);
    const double period = random.uniform(4.0, 9.0);
    cv::Mat(random_pattern(random, size, period) * contrast).copyTo(texture, mask);
  });
  return {bytes(structure + as_colour(texture)), {}, bytes(structure)};
}

/// Flat colours with dark outlines, drawn at twice the size for smooth edges.
Scene clip_art(cv::RNG& random, cv::Size size) {
  cv::Mat art(size * 2, CV_8UC3);
  for_regions(random, size * 2, [&](const cv::Mat& mask) {
    cv::Mat outline;
    cv::dilate(mask, outline, cv::getStructuringElement(cv::MORPH_ELLIPSE, {11, 11}));
    if (random.uniform(0, 3) > 0) art.setTo(cv::Scalar::all(25), outline);
    art.setTo(random_colour(random, 40, 255), mask);
  });
  cv::resize(art, art, size, 0, 0, cv::INTER_AREA);
  return {{}, {}, art};
}

/// Upright bands in 0..1 that alternate between low and high, with edges of varied softness.
cv::Mat bands(cv::RNG& random, cv::Size size) {
  const int count = std::max(2, size.width / 80);
  double level = random.uniform(0.0, 0.35);
  cv::Mat_<float> profile(1, size.width, static_cast<float>(level));
  for (int band = 1; band < count; ++band) {
    const double next = band % 2 == 1 ? random.uniform(0.65, 1.0) : random.uniform(0.0, 0.35);
    const double softness = random.uniform(0.4, 1.5);
    const double edge = std::round(1.0 * band * size.width / count) - 0.5;
    for (int x = 0; x < size.width; ++x)
      profile(x) += static_cast<float>((next - level) *
                                       std::erfc((edge - x) / (softness * std::sqrt(2))) / 2);
    level = next;
  }
  return cv::repeat(profile, size.height, 1);
}

/// Of unit standard deviation, and with a mean of zero down each column.
cv::Mat fine_texture(cv::RNG& random, cv::Size size) {
  cv::Mat texture;
  cv::GaussianBlur(gaussian_noise(random, size, 1, 1), texture, {}, 1.2);
  cv::Mat means;
  cv::reduce(texture, means, 0, cv::REDUCE_AVG);
  texture -= cv::repeat(means, size.height, 1);
  return texture * (std::sqrt(size.area()) / cv::norm(texture));
}

Scene bands_to_enhance(cv::RNG& random, cv::Size size) {
  const cv::Mat structure = 70 + 115 * bands(random, size);
  const cv::Mat texture = 3 * fine_texture(random, size);
  return {bytes(structure + texture), {}, bytes(structure + EnhanceOptions().amount * texture)};
}

/// The ideal result compresses the bands as a base layer, and the texture as the finest detail.
Scene bands_to_tonemap(cv::RNG& random, cv::Size size) {
  const cv::Mat structure = 7 * bands(random, size);
  const cv::Mat texture = 0.08 * fine_texture(random, size);
  Scene scene;
  cv::exp(structure + texture, scene.input);
  cv::exp(TonemapOptions().base_gain * structure + TonemapOptions().detail_gains[0] * texture,
          scene.truth);
  cv::Mat sorted;
  cv::sort(scene.truth.reshape(1, 1), sorted, cv::SORT_ASCENDING);
  scene.truth = cv::min(scene.truth / sorted.at<float>(cvRound(0.995 * (sorted.cols - 1))), 1);
  return scene;
}

}  // namespace

Scene generate_picture_scene(Task task, cv::Size size, std::uint64_t seed, bool shadows) {
  cv::RNG random(seed);
  switch (task) {
    case Task::kDenoise:
      return flash_pair(random, size, shadows);
    case Task::kEnhance:
      return bands_to_enhance(random, size);
    case Task::kTonemap:
      return bands_to_tonemap(random, size);
    case Task::kDetexture:
      return textured_regions(random, size);
    case Task::kDejpeg:
      return clip_art(random, size);
    default:
      return flat_regions(random, size);
  }
}

}  // namespace rgif::experiments
