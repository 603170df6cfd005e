#include "datasets/picture_scenes.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <opencv2/imgproc.hpp>

#include "datasets/painting.hpp"
#include "rgif/enhance.hpp"
#include "rgif/error.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::experiments {
namespace {

/// Factors on a plain scene's constants.
struct Look {
  double edges = 1;    ///< The contrast between regions.
  double texture = 1;  ///< The contrast within them.
  double grain = 1;    ///< The texture's period, or an outline's width.
  double regions = 1;  ///< Their number.
};

Look random_look(cv::RNG& random) {
  const auto octaves = [&](double low, double high) {
    return std::exp2(random.uniform(low, high));
  };
  return {octaves(-1, 0.2), octaves(-1, 0.8), octaves(-0.6, 1), octaves(-1, 1)};
}

/// A colour whose channels lie in this range, narrowed or widened about its middle.
cv::Scalar region_colour(cv::RNG& random, const Look& look, double low, double high) {
  const double inset = (1 - look.edges) * (high - low) / 2;
  return random_colour(random, low + inset, high - inset);
}

cv::Mat bytes(const cv::Mat& image) {
  cv::Mat rounded;
  image.convertTo(rounded, CV_8U);
  return rounded;
}

/// Calls `paint_region` for the background, and then for each of some overlapping shapes.
void for_regions(cv::RNG& random, cv::Size size, const Look& look,
                 const std::function<void(const cv::Mat& mask)>& paint_region) {
  paint_region(cv::Mat(size, CV_8U, cv::Scalar(255)));
  for (int shape = 0; shape < cvRound(14 * look.regions); ++shape) {
    const cv::Point2d centre = random_point(random, size);
    const double radius = std::min(size.width, size.height) * random.uniform(0.08, 0.3);
    paint_region(random_shape(random, size, centre, radius));
  }
}

Scene flat_regions(cv::RNG& random, cv::Size size, const Look& look) {
  cv::Mat grey(size, CV_8U);
  for_regions(random, size, look,
              [&](const cv::Mat& mask) { grey.setTo(40 + 35 * random.uniform(0, 6), mask); });
  return {{}, {}, grey};
}

/// Darkens the flash beside a shape, and lights the shape itself.
void cast_shadow(const cv::Mat& shape, cv::Mat& flash) {
  const cv::Matx23d cast(1, 0, shape.cols * 0.025, 0, 1, shape.cols * 0.015);
  cv::Mat shadow;
  cv::warpAffine(shape, shadow, cast, shape.size(), cv::INTER_NEAREST);
  flash.setTo(0.15, shadow).setTo(1, shape);
}

/// The same surfaces under a flash, as the guide, and under a warm, uneven light, as the truth.
Scene lit_twice(cv::RNG& random, const cv::Mat& albedo, const cv::Mat& flash) {
  cv::Mat corners(3, 3, CV_32F);
  random.fill(corners, cv::RNG::UNIFORM, 0.55, 0.9);
  cv::Mat ambient;
  cv::resize(corners, ambient, albedo.size(), 0, 0, cv::INTER_CUBIC);
  return {{},
          bytes(albedo.mul(as_colour(flash))),
          bytes(albedo.mul(as_colour(ambient).mul(cv::Scalar(0.7, 0.87, 1))))};
}

Scene flash_pair(cv::RNG& random, cv::Size size, const Look& look, bool shadows) {
  cv::Mat albedo(size, CV_32FC3);
  cv::Mat flash(size, CV_32F, cv::Scalar(1));
  for_regions(random, size, look, [&](const cv::Mat& mask) {
    const cv::Scalar colour = region_colour(random, look, 60, 215);
    const double contrast = look.texture * random.uniform(0.0, 22.0);
    const double period = look.grain * random.uniform(8.0, 40.0);
    cv::Mat(as_colour(random_pattern(random, size, period) * contrast) + colour)
        .copyTo(albedo, mask);
    if (shadows) cast_shadow(mask, flash);
  });
  cv::GaussianBlur(albedo, albedo, {}, 0.6);
  return lit_twice(random, albedo, flash);
}

Scene textured_regions(cv::RNG& random, cv::Size size, const Look& look) {
  cv::Mat structure(size, CV_32FC3);
  cv::Mat texture(size, CV_32F);
  for_regions(random, size, look, [&](const cv::Mat& mask) {
    structure.setTo(region_colour(random, look, 45, 210), mask);
    const double contrast = look.texture * random.uniform(8.0, 26.0);
    const double period = look.grain * random.uniform(4.0, 9.0);
    cv::Mat(random_pattern(random, size, period) * contrast).copyTo(texture, mask);
  });
  return {bytes(structure + as_colour(texture)), {}, bytes(structure)};
}

/// Flat colours with dark outlines, drawn at twice the size for smooth edges.
Scene clip_art(cv::RNG& random, cv::Size size, const Look& look) {
  cv::Mat art(size * 2, CV_8UC3);
  const int pen = 2 * cvRound(5 * look.grain) + 1;
  for_regions(random, size * 2, look, [&](const cv::Mat& mask) {
    cv::Mat outline;
    cv::dilate(mask, outline, cv::getStructuringElement(cv::MORPH_ELLIPSE, {pen, pen}));
    if (random.uniform(0, 3) > 0) art.setTo(cv::Scalar::all(25), outline);
    art.setTo(region_colour(random, look, 40, 255), mask);
  });
  cv::resize(art, art, size, 0, 0, cv::INTER_AREA);
  return {{}, {}, art};
}

/// Upright bands in 0..1 that alternate between low and high, with edges of varied softness.
cv::Mat bands(cv::RNG& random, cv::Size size, const Look& look) {
  const int count = std::max(2, cvFloor(size.width / 80.0 * std::sqrt(look.regions)));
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
cv::Mat fine_texture(cv::RNG& random, cv::Size size, const Look& look) {
  cv::Mat texture;
  cv::GaussianBlur(gaussian_noise(random, size, 1, 1), texture, {}, 1.2 * look.grain);
  cv::Mat means;
  cv::reduce(texture, means, 0, cv::REDUCE_AVG);
  texture -= cv::repeat(means, size.height, 1);
  return texture * (std::sqrt(size.area()) / cv::norm(texture));
}

Scene bands_to_enhance(cv::RNG& random, cv::Size size, const Look& look) {
  const cv::Mat structure = 70 + 115 * look.edges * bands(random, size, look);
  const cv::Mat texture = 3 * look.texture * fine_texture(random, size, look);
  return {bytes(structure + texture), {}, bytes(structure + EnhanceOptions().amount * texture)};
}

/// The ideal result compresses the bands as a base layer, and the texture as the finest detail.
Scene bands_to_tonemap(cv::RNG& random, cv::Size size, const Look& look) {
  const cv::Mat structure = 7 * look.edges * bands(random, size, look);
  const cv::Mat texture = 0.08 * look.texture * fine_texture(random, size, look);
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

Scene generate_picture_scene(Task task, cv::Size size, std::uint64_t seed, bool shadows,
                             bool varied) {
  cv::RNG random(seed);
  const Look look = varied ? random_look(random) : Look();
  switch (task) {
    case Task::kDenoise:
      return flash_pair(random, size, look, shadows);
    case Task::kEnhance:
      return bands_to_enhance(random, size, look);
    case Task::kTonemap:
      return bands_to_tonemap(random, size, look);
    case Task::kDetexture:
      return textured_regions(random, size, look);
    case Task::kDejpeg:
      return clip_art(random, size, look);
    default:
      return flat_regions(random, size, look);
  }
}

Scene photograph_scene(Task task, const cv::Mat& photograph, std::uint64_t seed, bool shadows) {
  if (task != Task::kDenoise) return {{}, {}, photograph};
  if (photograph.type() != CV_8UC3) reject("'photographs' needs 8-bit colour guides to denoise");
  cv::RNG random(seed);
  cv::Mat flash(photograph.size(), CV_32F, cv::Scalar(1));
  if (shadows)
    for_regions(random, flash.size(), {}, [&](const cv::Mat& mask) { cast_shadow(mask, flash); });
  cv::Mat albedo;
  photograph.convertTo(albedo, CV_32F);
  return lit_twice(random, albedo, flash);
}

}  // namespace rgif::experiments
