#include "plus/solve/slopes.hpp"

#include <algorithm>
#include <array>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "plus/solve/cells.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using Cells = cv::Mat_<float>;

/// The slope along one axis, in levels a cell. It is a mean of the steps around a cell that favours
/// those below `scale`, so that a jump, which spans two steps at most, is not taken for a slope.
/// With a `support`, slopes run on from where the samples end, and die away by `decay`.
Cells slope_along(const Cells& means, const Cells& support, bool down, float scale, float decay) {
  const cv::Point along = down ? cv::Point(0, 1) : cv::Point(1, 0);
  const cv::Rect inner({}, means.size() - cv::Size(along));
  if (inner.empty()) return {means.size(), 0};
  // Entry k leads into cell k; those past the border repeat the last.
  const auto padded = [&](const Cells& between) {
    Cells into;
    cv::copyMakeBorder(between, into, along.y, along.y, along.x, along.x, cv::BORDER_REPLICATE);
    return into;
  };
  const Cells steps = padded(means(inner + along) - means(inner));
  Cells weight = 1 / (steps.mul(steps) + scale * scale);
  if (!support.empty()) weight = weight.mul(padded(support(inner).mul(support(inner + along))));
  const auto around = [&](const Cells& values) {
    // The two steps at the cell's own sides count most.
    const cv::Mat lengthwise(cv::Vec4f(0.25F, 1, 1, 0.25F));
    const cv::Mat crosswise(cv::Vec3f(0.5F, 1, 0.5F));
    Cells sums;
    cv::sepFilter2D(values, sums, CV_32F, down ? crosswise : lengthwise,
                    down ? lengthwise : crosswise, {1, 1}, 0, cv::BORDER_REPLICATE);
    if (!support.empty()) {
      // A wide mean, which counts only where the near sum has next to no support.
      constexpr int kWideSide = 7;
      constexpr double kWideWeight = 0.05;
      Cells wide;
      cv::blur(sums, wide, {kWideSide, kWideSide});
      cv::scaleAdd(wide, kWideWeight, sums, sums);
    }
    return Cells(sums(cv::Rect({}, means.size())));
  };
  Cells total = around(weight);
  if (!support.empty()) total += decay / (scale * scale);
  return around(weight.mul(steps)) / total;
}

}  // namespace

void measure_slopes(const Plane& estimate, const Observation& observation,
                    const Constants& constants, kernels::EdgeGraph& graph) {
  const cv::Size size = estimate.grid().size;
  constexpr float kSmallestCell = 2;  // Pixels; the steps between single ones are mostly noise.
  const float cell = std::max(observation.spacing, kSmallestCell);
  const cv::Size cells = cells_of(size, cell);
  const Cells means = cell_means(estimate.view(), cells);
  Cells support;  // 1 among the samples, and 0 in the holes.
  if (!observation.confidence.empty()) {
    cv::resize(observation.confidence, support, cells, 0, 0, cv::INTER_AREA);
    if (observation.scatter > kScattered) cv::blur(support, support, {3, 3});
    // Scattered samples are uneven; three quarters of their usual density is full support.
    constexpr double kSupportPerDensity = 1.3;
    support =
        cv::min(support * (kSupportPerDensity * observation.scatter * observation.scatter), 1);
    support = support.mul(support);
  }
  std::array<Cells, 2> slopes;
  parallel_for(2, [&](int axis) {
    const float per_pixel =
        axis == 0 ? 1.0F * cells.width / size.width : 1.0F * cells.height / size.height;
    slopes[axis] = slope_along(means, support, axis == 1, constants.slope_scale * cell,
                               constants.slope_decay) *
                   (constants.slope_gain * per_pixel);
  });
  enlarge(slopes[0], graph.slope_x);
  enlarge(slopes[1], graph.slope_y);
  enlarge(observation.noise.at(means), graph.noise);
}

}  // namespace rgif::plus
