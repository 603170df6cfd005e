#pragma once

#include "depth_scene.hpp"

namespace rgif::test {

/// Noise of unit variance that varies over about `length` pixels.
inline cv::Mat waves(cv::Size size, double length, int seed) {
  cv::Mat noise = gaussian(size, 1, seed);
  cv::GaussianBlur(noise, noise, {}, length / 2);
  return noise / std::sqrt(cv::mean(noise.mul(noise))[0]);
}

/// A slanted wall, a floor and a near box, in millimetres. Each has a mottled colour of its own.
struct Room {
  explicit Room(int seed = 1) : seed(seed) {
    const double tilt = cv::RNG(seed).uniform(0.6e-6, 1e-6);
    truth.forEach([&](float& depth, const int* at) {
      const double wall = 4e-4 + tilt * (at[1] - 160);
      const double ground = 7.4e-6 * (at[0] - 119.5);
      depth = static_cast<float>(1 / std::max(wall, ground));
      floor.at<uchar>(at) = ground > wall ? 255 : 0;
    });
    paint(floor, {60, 95, 135});
    truth(box) = 1200;
    paint(mask_of(box), {150, 80, 40});
  }

  [[nodiscard]] cv::Mat mask_of(const cv::Rect& region) const {
    cv::Mat mask = cv::Mat::zeros(truth.size(), CV_8U);
    mask(region) = 255;
    return mask;
  }

  void paint(const cv::Mat& mask, const cv::Scalar& colour) { colours.setTo(colour, mask); }

  [[nodiscard]] cv::Mat guide() const {
    const cv::Mat mottle = 5 * waves(truth.size(), 4, seed);
    cv::Mat grey;
    cv::merge(std::vector{mottle, mottle, mottle}, grey);
    cv::Mat picture;
    cv::add(grey, colours, picture, cv::noArray(), CV_8U);
    return picture;
  }

  /// As a stereo camera measures it, with this noise in inverse depth, of which 4e-4 is typical.
  [[nodiscard]] cv::Mat measured(double white = 1e-6, double wavy = 0) const {
    cv::Mat inverse = 1 / truth + gaussian(truth.size(), white, seed + 1);
    if (wavy > 0)
      inverse += wavy * (waves(truth.size(), 3, seed + 2) / 2 + waves(truth.size(), 12, seed + 3));
    cv::Mat depth;
    cv::Mat(1 / inverse).convertTo(depth, CV_16U);
    return depth;
  }

  /// All but a band along the box's edges and the floor's.
  [[nodiscard]] cv::Mat inside() const {
    cv::Mat edges;
    cv::morphologyEx(floor | mask_of(box), edges, cv::MORPH_GRADIENT, cv::Mat::ones(11, 11, CV_8U));
    return ~edges;
  }

  [[nodiscard]] double error(const cv::Mat& result, const cv::Mat& scored) const {
    return cv::mean(cv::abs(result - truth), scored)[0];
  }
  /// Pixels that are over a tenth off.
  [[nodiscard]] int wrong(const cv::Mat& result, const cv::Mat& scored) const {
    return cv::countNonZero(scored & (cv::abs(result - truth) > 0.1 * truth));
  }

  int seed;
  cv::Rect box{190, 60, 70, 80};
  cv::Mat_<float> truth = cv::Mat_<float>(240, 320);
  cv::Mat floor = cv::Mat(240, 320, CV_8U);
  cv::Mat colours = cv::Mat(240, 320, CV_8UC3, cv::Scalar(185, 190, 195));
};

/// 0 in all but every `step`th pixel of every `step`th row.
inline cv::Mat on_a_lattice(const cv::Mat& depth, int step) {
  cv::Mat kept = cv::Mat::zeros(depth.size(), CV_8U);
  for (int y = step / 2; y < depth.rows; y += step) {
    for (int x = step / 2; x < depth.cols; x += step) kept.at<uchar>(y, x) = 255;
  }
  return depth.clone().setTo(0, ~kept);
}

}  // namespace rgif::test
