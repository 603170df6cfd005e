#include "core/prepare/holes.hpp"

#include <cfloat>
#include <memory_resource>
#include <opencv2/core/hal/hal.hpp>

#include "core/kernels/pyramid_pull.hpp"
#include "core/kernels/pyramid_push.hpp"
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
      : memory_(bytes_for(size) * (3 * value_channels + 4 * guide_channels + 3) / 2) {}

  /// A plane with zeros above and below. Its rows are not set yet; see `kernels::begin_row`.
  cv::Mat plane(cv::Size size) {
    cv::Mat whole(padded(size), CV_32F, memory_.allocate(bytes_for(size), kBlock * sizeof(float)));
    std::fill_n(whole.ptr<float>(), (kMargin + 1) * whole.cols, 0.0F);
    std::fill_n(whole.ptr<float>(whole.rows - kMargin), kMargin * whole.cols, 0.0F);
    return whole({cv::Point(0, kMargin + 1), size});
  }

  std::vector<cv::Mat> planes(cv::Size size, std::size_t count) {
    std::vector<cv::Mat> result(count);
    for (cv::Mat& one : result) one = plane(size);
    return result;
  }

 private:
  static constexpr int kMargin = kernels::kPyramidMargin;
  static cv::Size padded(cv::Size size) { return size + cv::Size(2 * kBlock, 2 * kMargin + 1); }
  static std::size_t bytes_for(cv::Size size) {
    return sizeof(float) * padded(size).width * padded(size).height;
  }

  std::pmr::monotonic_buffer_resource memory_;
};

void fill_level(Level& level, PlaneArena& arena) {
  const bool whole = cv::checkRange(level.trust, /*quiet=*/true, nullptr, /*minVal=*/1, FLT_MAX);
  if (whole || level.trust.total() == 1) return;
  const cv::Size half((level.trust.cols + 1) / 2, (level.trust.rows + 1) / 2);
  Level coarse{arena.plane(half), arena.planes(half, level.values.size()),
               arena.planes(half, level.colours.size()), arena.planes(half, level.colours.size())};
  kernels::pull_level(level, colour_scale(level), coarse);
  fill_level(coarse, arena);
  coarse.trust += 0.1;  // A filled pixel counts too, though less than a known one.
  kernels::push_level(coarse, colour_scale(level), level);
}

void split_row(const cv::Mat& image, int y, std::vector<cv::Mat>& planes) {
  cv::AutoBuffer<int*> rows(planes.size());
  for (std::size_t c = 0; c < planes.size(); ++c)
    rows[c] = reinterpret_cast<int*>(kernels::begin_row(planes[c], y));
  // It only moves words, and spares each row the headers that cv::split needs.
  cv::hal::split32s(image.ptr<int>(y), rows.data(), image.cols, image.channels());
}

/// `scale` takes a confidence to a trust.
Level finest_level(const cv::Mat& image, const cv::Mat& confidence, float scale,
                   const cv::Mat& guide, PlaneArena& arena) {
  const cv::Size size = image.size();
  Level level{arena.plane(size), arena.planes(size, image.channels()),
              arena.planes(size, guide.channels())};
  level.appearance = level.colours;
  parallel_for(size.height, [&, scale](int y) {
    split_row(image, y, level.values);
    split_row(guide, y, level.colours);
    const auto* weights = confidence.ptr<float>(y);
    std::transform(weights, weights + size.width, kernels::begin_row(level.trust, y),
                   [scale](float weight) { return std::min(scale * weight, 1.0F); });
    for (cv::Mat& plane : level.values)
      std::transform(weights, weights + size.width, plane.ptr<float>(y), plane.ptr<float>(y),
                     [](float weight, float value) { return weight == 0 ? 0 : value; });
  });
  return level;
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
  CV_Assert(highest > 0 && image.depth() == CV_32F && guide.depth() == CV_32F);
  PlaneArena arena(image.size(), image.channels(), guide.channels());
  Level level = finest_level(image, confidence, static_cast<float>(2 / highest), guide, arena);
  fill_level(level, arena);
  cv::Mat filled;
  cv::merge(level.values, filled);
  return filled;
}

}  // namespace rgif
