#include "plus/solve/solve.hpp"

#include "core/prepare/resample.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using Cells = cv::Mat_<float>;

/// The slope along one axis, in levels a cell. It is a mean of the steps around a cell that favours
/// those below `scale`, so that a jump, which spans two steps at most, is not taken for a slope.
/// With a `support`, slopes run on from where the samples end, and fade by `decay`.
Cells slope_along(const Cells& means, const Cells& support, bool down, float scale, float decay) {
  const cv::Point along = down ? cv::Point(0, 1) : cv::Point(1, 0);
  const cv::Rect inner({}, means.size() - cv::Size(along));
  if (inner.empty()) return {means.size(), 0};
  const auto padded = [&](const Cells& between) {
    Cells into;  // Entry k leads into cell k; those past the border repeat the last.
    cv::copyMakeBorder(between, into, along.y, along.y, along.x, along.x, cv::BORDER_REPLICATE);
    return into;
  };
  const Cells steps = padded(means(inner + along) - means(inner));
  Cells weight = 1 / (steps.mul(steps) + scale * scale);
  if (!support.empty()) weight = weight.mul(padded(support(inner).mul(support(inner + along))));
  const auto around = [&](const Cells& values) {
    const cv::Mat lengthwise(cv::Vec4f(0.25F, 1, 1, 0.25F));
    const cv::Mat crosswise(cv::Vec3f(0.5F, 1, 0.5F));
    Cells sums;
    cv::sepFilter2D(values, sums, CV_32F, down ? crosswise : lengthwise,
                    down ? lengthwise : crosswise, {1, 1}, 0, cv::BORDER_REPLICATE);
    if (!support.empty()) {
      Cells wide;  // Counts only where the near sum has next to no support.
      cv::blur(sums, wide, {7, 7});
      cv::scaleAdd(wide, 0.05, sums, sums);
    }
    return Cells(sums(cv::Rect({}, means.size())));
  };
  Cells total = around(weight);
  if (!support.empty()) total += decay / (scale * scale);
  return around(weight.mul(steps)) / total;
}

/// Four rings of neighbours, from next door out to the reach: a wide stencil for few weights. The
/// outer rings turn from step to step, so that over the steps they see every direction. Weights are
/// scaled so that cutting along an edge costs the same at any reach.
Window ring_offsets(const Constants& constants, int directions, double outer, int steps_left) {
  constexpr double kInnermost = 1.2;  // Rounds to the eight nearest pixels.
  constexpr double kCrowding = 0.75;  // Below 1, the rings lie farther out than in even ratios.
  constexpr double kTurn = 0.38;      // The golden section, of the angle between two directions.
  Window offsets;
  float cut = 0;
  for (int ring = 0; ring < kRings; ++ring) {
    const double out = ring / (kRings - 1.0);
    const double distance =
        kInnermost * std::pow(constants.reach / kInnermost, std::pow(out, kCrowding));
    const double turn = ring == 0 ? 0 : std::fmod(0.5 * ring + kTurn * steps_left, 1.0);
    const auto weight =
        static_cast<float>(std::pow(outer, out) * std::pow(constants.middle, 4 * out * (1 - out)));
    for (int direction = 0; direction < directions; ++direction) {
      const double angle = (direction + turn) * CV_PI / directions;
      offsets.push_back(
          {cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle)), weight});
      cut += weight * static_cast<float>(std::hypot(offsets.back().dx, offsets.back().dy));
    }
  }
  for (Offset& edge : offsets) edge.weight /= cut;
  // Edges into one row then share a word of weights, and their cache lines.
  std::stable_sort(offsets.begin(), offsets.end(),
                   [](const Offset& a, const Offset& b) { return a.dy < b.dy; });
  return offsets;
}

void begin(const Observation& seen, const Constants& constants, Workspace& workspace) {
  workspace.set_sampling(seen.sampling);
  workspace.data().reset(seen, constants);
  // A lone pixel cannot hold a surface: it would be met by a spike. Stronger edges let it.
  const float point_emphasis =
      seen.is_of_points() ? constants.point_emphasis * (seen.spacing * seen.spacing - 1) : 0;
  const int width = workspace.grid.size.width;
  const int padding = workspace.grid.padded_width() - width;
  parallel_for(workspace.grid.size.height, [&](int y) {
    for (Plane* plane : {&workspace.estimate, &workspace.previous})
      std::fill_n(std::copy_n(seen.start.ptr<float>(y), width, plane->row(y)), padding, 0.0F);
    for (std::size_t c = 0; c < workspace.graph.guide.size(); ++c) {
      cv::Mat colours = workspace.graph.guide[c].view().row(y);
      colours *= 1 / (c == 0 ? constants.luma : constants.chroma);
    }
    float* emphasis = workspace.graph.emphasis.row(y);
    workspace.data().confidence_row(y, emphasis);
    for (int x = 0; x < width; ++x) emphasis[x] = 1 + point_emphasis * emphasis[x];
  });
}

/// Weighs the edges at the estimate, and sets each pixel's step and the forces that stay fixed.
void reweight(const Constants& constants, float time, Workspace& workspace) {
  const float progress = std::pow(time, constants.ramp_power);
  constexpr float kFirstCutOff = 0.01F;  // Of the last: early on, no edge may set.
  const kernels::WeightShape shape{
      constants.delta.at(progress),
      constants.delta_noise,
      constants.depth_power.at(progress),
      constants.cut_off * Ramp{kFirstCutOff, 1}.at(time),
      constants.colour_power.at(std::pow(time, constants.colour_ramp_power)),
      constants.floor.at(progress)};
  constexpr float kDamping =
      0.002F;  // Of whole edges: bounds the step of a pixel that has lost all.
  float damping = 0;
  for (const Offset& edge : workspace.graph.offsets) damping += kDamping * edge.weight;

  const int height = workspace.grid.size.height;
  parallel_for(height,
               [&](int y) { kernels::weigh_edges(workspace.graph, shape, workspace.estimate, y); });
  const auto sum = [&](int y) {
    kernels::sum_edges(workspace.graph, y, constants.step_length, damping, workspace.step.row(y),
                       workspace.force.row(y));
  };
  workspace.data().adapt(sum, workspace.step, constants.data_variance.at(progress),
                         workspace.force);
}

/// Sets `workspace.estimate` to sharp edges that agree with the samples, by reweighted least
/// squares.
void reconstruct_edges(const Observation& seen, const Constants& constants,
                       const Schedule& schedule, Workspace& workspace) {
  begin(seen, constants, workspace);
  const float momentum = 1 / (1 + constants.momentum_loss);
  for (int step = 0; step < schedule.steps; ++step) {
    if (step * schedule.slope_updates % schedule.steps < schedule.slope_updates)
      measure_slopes(workspace.estimate, seen, constants, workspace.graph);
    const float time = static_cast<float>(step) / static_cast<float>(schedule.steps - 1);
    workspace.graph.offsets = ring_offsets(constants, schedule.directions,
                                           constants.outer.at(std::pow(time, constants.ramp_power)),
                                           schedule.steps - 1 - step);
    reweight(constants, time, workspace);
    for (int iteration = 0; iteration < schedule.iterations; ++iteration) {
      const auto relax = [&](int y) {
        kernels::relax(workspace.graph, y, momentum, workspace.step.row(y), workspace.force.row(y),
                       workspace.estimate.row(y), workspace.previous.row(y));
      };
      workspace.data().pull(relax, workspace.step, workspace.force, workspace.previous);
      std::swap(workspace.estimate, workspace.previous);
    }
  }
}

/// The plain enlargement has each sample in the middle of its cell. This moves it to the first
/// pixel.
cv::Mat moved_to_first(const cv::Mat& enlarged, cv::Size samples) {
  const auto along = [](int count, int pixels) {
    const double cell = static_cast<double>(pixels) / count;
    const double step = count > 1 ? first_index(count - 1, count, pixels) / (count - 1.0) : cell;
    return cv::Vec2d(cell / step, (cell - 1) / 2);
  };
  const cv::Vec2d across = along(samples.width, enlarged.cols);
  const cv::Vec2d down = along(samples.height, enlarged.rows);
  cv::Mat moved;
  cv::warpAffine(enlarged, moved, cv::Matx23d(across[0], 0, across[1], 0, down[0], down[1]),
                 enlarged.size(), cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
  return moved;
}

/// A thin object can lie beyond every sample that mixes it with its background, and a plane runs on
/// through a hole.
void widen_bounds(Observation& seen) {
  const float margin = seen.is_of_points() ? 0.02F : 0.08F;
  seen.low -= margin * std::abs(seen.low - seen.noise.origin);
  seen.high += margin * std::abs(seen.high - seen.noise.origin);
}

}  // namespace

void measure_slopes(const Plane& estimate, const Observation& seen, const Constants& constants,
                    kernels::EdgeGraph& graph) {
  const cv::Size size = estimate.grid().size;
  const float cell = std::max(seen.spacing, 2.0F);
  const cv::Size cells = cells_of(size, cell);
  const Cells means = cell_means(estimate.view(), cells);
  Cells support;  // 1 among the samples, and 0 in the holes.
  if (!seen.confidence.empty()) {
    cv::resize(seen.confidence, support, cells, 0, 0, cv::INTER_AREA);
    if (seen.scatter > kScattered) cv::blur(support, support, {3, 3});
    // Scattered samples are uneven; three quarters of their usual density is full support.
    support = cv::min(support * (1.3 * seen.scatter * seen.scatter), 1);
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
  enlarge(seen.noise.at(means), graph.noise);
}

void make_ready(Observation& seen, const Schedule& schedule, const PlusOptions& options,
                Workspace& workspace) {
  const bool full_size = seen.at_full_size();
  const cv::Size size = seen.start.size();
  const Planes& guide = workspace.graph.guide;
  if (options.drop_occluded && seen.inversion && full_size && seen.scatter > kScattered)
    seen.confidence = without_seen_through(seen.samples, seen.confidence, guide, seen.spacing);
  widen_bounds(seen);
  const bool cleaned = seen.may_need_cleaning();
  if (cleaned) {
    workspace.sample_stage().judge(seen, guide);
    seen.shared.sigma *= static_cast<float>(std::sqrt(options.smoothness));
    workspace.sample_stage().clean(seen, schedule);
  }
  // Means over cells are means of distances, and so are solved as distances.
  if (cleaned && !full_size) seen.revert();
  if (cleaned || seen.inversion)
    seen.start = full_size ? seen.samples : resize_bicubic(seen.samples, size);
  if (seen.sampling == Sampling::kFirst)
    seen.start = moved_to_first(seen.start, seen.samples.size());
}

cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Workspace& workspace) {
  reconstruct_edges(seen, constants, schedule, workspace);
  blend_planes(seen, constants, schedule.plane_scales, schedule.plane_overlap, workspace);
  workspace.data().meet(workspace.step, workspace.force, workspace.estimate);
  return workspace.estimate.view();
}

}  // namespace rgif::plus
