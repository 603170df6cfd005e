#include "rgif/holes.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// Planes of one pyramid level. Values and colours are means over the known pixels, and the
/// appearance is the guide's mean over all.
struct Level {
  cv::Mat trust;
  std::vector<cv::Mat> values;
  std::vector<cv::Mat> colours;
  std::vector<cv::Mat> appearance;
};

/// The squared difference of the guide, summed over its channels, at which likeness has halved.
double colour_scale(const Level& level) {
  return 12.0 * 12.0 * static_cast<double>(level.colours.size());
}

cv::Mat halved(const cv::Mat& plane) {
  cv::Mat half;
  cv::resize(plane, half, {(plane.cols + 1) / 2, (plane.rows + 1) / 2}, 0, 0, cv::INTER_AREA);
  return half;
}

Level pull(const Level& fine) {
  Level coarse{cv::min(4 * halved(fine.trust), 1)};
  // A cell that holds two surfaces takes the one that looks like most of it, and not their mean.
  cv::Mat distance = cv::Mat::zeros(fine.trust.size(), CV_32F);
  for (std::size_t c = 0; c < fine.colours.size(); ++c) {
    coarse.appearance.push_back(halved(fine.appearance[c]));
    cv::Mat around;
    cv::resize(coarse.appearance[c], around, distance.size(), 0, 0, cv::INTER_LINEAR);
    cv::accumulateSquare(fine.colours[c] - around, distance);
  }
  distance = 1 + distance / colour_scale(fine);
  const cv::Mat weight = fine.trust / distance.mul(distance);
  const cv::Mat divisor = cv::max(halved(weight), 1e-30);
  for (const cv::Mat& plane : fine.values)
    coarse.values.emplace_back(halved(plane.mul(weight)) / divisor);
  for (std::size_t c = 0; c < fine.colours.size(); ++c) {
    coarse.colours.emplace_back(halved(fine.colours[c].mul(weight)) / divisor);
    coarse.appearance[c].copyTo(coarse.colours[c], coarse.trust == 0);
  }
  return coarse;
}

/// The coarse level's values around one fine pixel, weighted by distance, colour and trust.
void interpolate(const Level& coarse, const Level& fine, int x, int y, std::vector<double>& mean) {
  const double centre_x = (x + 0.5) * coarse.trust.cols / fine.trust.cols - 0.5;
  const double centre_y = (y + 0.5) * coarse.trust.rows / fine.trust.rows - 0.5;
  std::fill(mean.begin(), mean.end(), 0);
  double total = 0;
  for (int row = std::max(0, cvCeil(centre_y - 2));
       row <= std::min(coarse.trust.rows - 1, cvFloor(centre_y + 2)); ++row) {
    for (int column = std::max(0, cvCeil(centre_x - 2));
         column <= std::min(coarse.trust.cols - 1, cvFloor(centre_x + 2)); ++column) {
      double distance = 0;
      for (std::size_t c = 0; c < fine.colours.size(); ++c) {
        const double step =
            fine.appearance[c].at<float>(y, x) - coarse.colours[c].at<float>(row, column);
        distance += step * step;
      }
      // A heavy tail: where no neighbour looks alike, distance still decides.
      const double likeness = 1 / (1 + distance / colour_scale(fine));
      const double nearness = (2 - std::abs(row - centre_y)) * (2 - std::abs(column - centre_x));
      const double weight =
          nearness * nearness * likeness * likeness * (0.1 + coarse.trust.at<float>(row, column));
      total += weight;
      for (std::size_t c = 0; c < mean.size(); ++c)
        mean[c] += weight * coarse.values[c].at<float>(row, column);
    }
  }
  for (double& value : mean) value /= total;
}

void fill_level(Level& level) {
  if (level.trust.total() == 1 || cv::countNonZero(level.trust < 1) == 0) return;
  Level coarse = pull(level);
  fill_level(coarse);
  parallel_for(level.trust.rows, [&](int y) {
    std::vector<double> mean(level.values.size());
    for (int x = 0; x < level.trust.cols; ++x) {
      const float trust = level.trust.at<float>(y, x);
      if (trust >= 1) continue;
      interpolate(coarse, level, x, y, mean);
      for (std::size_t c = 0; c < mean.size(); ++c) {
        auto& value = level.values[c].at<float>(y, x);
        value = std::lerp(static_cast<float>(mean[c]), value, trust);
      }
    }
  });
}

}  // namespace

cv::Mat known_mask(const cv::Mat& image, const std::vector<double>& invalid) {
  cv::Mat known = finite_mask(image);
  std::vector<cv::Mat> channels;
  if (!invalid.empty()) cv::split(image, channels);
  for (const double value : invalid) {
    cv::Mat differs = cv::Mat::zeros(image.size(), CV_8U);
    for (const cv::Mat& channel : channels) differs |= channel != value;
    known &= differs;
  }
  return known;
}

cv::Mat normalised_confidence(const cv::Mat& confidence) {
  require_image(confidence, "confidence map");
  cv::Mat weights;
  cv::extractChannel(confidence, weights, 0);
  weights.convertTo(weights, CV_32F);
  weights.setTo(0, ~finite_mask(weights));
  double lowest = 0;
  double highest = 0;
  cv::minMaxLoc(weights, &lowest, &highest);
  if (lowest < 0 || (highest > 255 && confidence.depth() != CV_16U))
    reject("the confidence map runs from {} to {}; scale it to 0..1 or 0..255", lowest, highest);
  // Sensors that report a few levels (0, 1, 2) mean the highest as full confidence.
  return highest > 1 ? cv::Mat(weights / highest) : weights;
}

cv::Mat fill_holes(const cv::Mat& image, const cv::Mat& confidence, const cv::Mat& guide) {
  double highest = 0;
  cv::minMaxLoc(confidence, nullptr, &highest);
  CV_Assert(highest > 0);
  Level level{cv::min(confidence * (2 / highest), 1), {}, {}};
  cv::split(image, level.values);
  cv::split(guide, level.colours);
  level.appearance = level.colours;
  for (cv::Mat& plane : level.values) plane.setTo(0, confidence == 0);
  fill_level(level);
  cv::Mat filled;
  cv::merge(level.values, filled);
  return filled;
}

}  // namespace rgif
