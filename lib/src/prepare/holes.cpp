#include "rgif/holes.hpp"

#include <algorithm>
#include <functional>
#include <memory_resource>
#include <opencv2/imgproc.hpp>

#include "kernels/pyramid.hpp"
#include "prepare/map_rows.hpp"
#include "prepare/sampler.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

using Level = kernels::PyramidLevel;

/// The squared difference of the guide, summed over its channels, at which likeness has halved.
float colour_scale(const Level& level) {
  return 12.0F * 12.0F * static_cast<float>(level.colours.size());
}

/// One block for the whole pyramid. An allocator keeps that from frame to frame, where it would
/// hand many smaller ones back to the system and fault them in again.
class PlaneArena {
 public:
  /// The coarser levels are taken at half of the finest, for their margins. The block can grow.
  PlaneArena(cv::Size size, int value_channels, int guide_channels)
      : memory_(bytes_for(size) * (3 * value_channels + 4 * guide_channels + 10) / 2) {}

  /// A plane whose margins hold 0, and whose pixels are not set yet.
  cv::Mat plane(cv::Size size) {
    cv::Mat whole(padded(size), CV_32F, memory_.allocate(bytes_for(size), kBlock * sizeof(float)));
    whole.rowRange(0, kMargin + 1).setTo(0);
    whole.rowRange(whole.rows - kMargin, whole.rows).setTo(0);
    for (int y = 0; y < whole.rows; ++y)
      std::fill_n(whole.ptr<float>(y, size.width), 2 * kBlock, 0.0F);
    return whole(
        {cv::Point(0, kMargin + 1), size});  // A row's right margin is the next one's left.
  }

 private:
  static constexpr int kMargin = kernels::kPyramidMargin;
  static cv::Size padded(cv::Size size) { return size + cv::Size(2 * kBlock, 2 * kMargin + 1); }
  static std::size_t bytes_for(cv::Size size) {
    return sizeof(float) * padded(size).width * padded(size).height;
  }

  std::pmr::monotonic_buffer_resource memory_;
};

Level pull(const Level& fine, PlaneArena& arena) {
  const cv::Size size = fine.trust.size();
  const cv::Size half((size.width + 1) / 2, (size.height + 1) / 2);
  const Sampler means(Sampling::kArea, half, size);
  const auto halved = [&](const cv::Mat& plane) {
    cv::Mat result = arena.plane(half);
    means.sample(plane, result);
    return result;
  };
  Level coarse{halved(fine.trust)};
  map_rows(coarse.trust, coarse.trust, coarse.trust,
           [](float trust, float) { return std::min(4 * trust, 1.0F); });

  // A cell that holds two surfaces takes the one that looks like most of it, and not their mean.
  cv::Mat weight = arena.plane(size);
  cv::Mat scratch = arena.plane(size);
  const float rate = 1 / colour_scale(fine);
  for (std::size_t c = 0; c < fine.colours.size(); ++c) {
    coarse.appearance.push_back(halved(fine.appearance[c]));
    cv::resize(coarse.appearance[c], scratch, size, 0, 0, cv::INTER_LINEAR);
    map_rows(fine.colours[c], scratch, c == 0 ? weight : scratch,
             [rate](float colour, float around) {
               return rate * (colour - around) * (colour - around);
             });
    if (c > 0) map_rows(weight, scratch, weight, std::plus());
  }
  map_rows(fine.trust, weight, weight,
           [](float trust, float distance) { return trust / ((1 + distance) * (1 + distance)); });
  const cv::Mat divisor = halved(weight);
  const auto weighted_mean = [&](const cv::Mat& plane) {
    map_rows(plane, weight, scratch, std::multiplies());
    cv::Mat mean = halved(scratch);
    map_rows(mean, divisor, mean,
             [](float sum, float total) { return sum / std::max(total, 1e-30F); });
    return mean;
  };
  for (const cv::Mat& plane : fine.values) coarse.values.push_back(weighted_mean(plane));
  const cv::Mat unknown = coarse.trust == 0;
  for (std::size_t c = 0; c < fine.colours.size(); ++c) {
    coarse.colours.push_back(weighted_mean(fine.colours[c]));
    coarse.appearance[c].copyTo(coarse.colours[c], unknown);
  }
  return coarse;
}

void fill_level(Level& level, PlaneArena& arena) {
  if (level.trust.total() == 1 || cv::countNonZero(level.trust < 1) == 0) return;
  Level coarse = pull(level, arena);
  fill_level(coarse, arena);
  coarse.trust += 0.1;  // A filled pixel counts too, though less than a known one.
  kernels::push_level(coarse, colour_scale(level), level);
}

std::vector<cv::Mat> level_planes(const cv::Mat& image, PlaneArena& arena) {
  std::vector<cv::Mat> planes(image.channels());
  for (cv::Mat& plane : planes) plane = arena.plane(image.size());
  parallel_for(image.rows, [&](int y) {
    std::vector<cv::Mat> rows;
    rows.reserve(planes.size());
    for (const cv::Mat& plane : planes) rows.push_back(plane.row(y));
    cv::split(image.row(y), rows.data());
  });
  return planes;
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
  PlaneArena arena(image.size(), image.channels(), guide.channels());
  Level level{arena.plane(image.size()), level_planes(image, arena), level_planes(guide, arena)};
  level.appearance = level.colours;
  const auto scale = static_cast<float>(2 / highest);
  map_rows(confidence, confidence, level.trust,
           [scale](float weight, float) { return std::min(scale * weight, 1.0F); });
  for (cv::Mat& plane : level.values)
    map_rows(plane, confidence, plane,
             [](float value, float weight) { return weight == 0 ? 0 : value; });
  fill_level(level, arena);
  cv::Mat filled;
  cv::merge(level.values, filled);
  return filled;
}

}  // namespace rgif
