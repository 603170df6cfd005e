#include "depth/temporal/carry.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/prepare/resample.hpp"
#include "plus/linear_step.hpp"

namespace rgif::temporal {
namespace {

constexpr float kFastest = 0.04F;  ///< Of the width in a frame; no flow that long is trusted.

const Estimate* row_of(const Estimates& estimates, int y) { return estimates.ptr<Estimate>(y); }

/// The mean is interpolated, unless that moves it by a `jump`, and so would mix two surfaces.
inline Estimate estimate_at(const Estimates& before, float x, float y, float jump) {
  if (!(x > -0.5F && y > -0.5F && x < before.cols - 0.5F && y < before.rows - 0.5F)) return {};
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const int right = std::min(left + 1, before.cols - 1);
  const Estimate* upper = row_of(before, top);
  const Estimate* lower = row_of(before, std::min(top + 1, before.rows - 1));
  const float across = x - left;
  const float down = y - top;
  Estimate nearest = (down > 0.5F ? lower : upper)[across > 0.5F ? right : left];
  const float above = upper[left].mean + across * (upper[right].mean - upper[left].mean);
  const float below = lower[left].mean + across * (lower[right].mean - lower[left].mean);
  const float between = above + down * (below - above);
  if (std::abs(between - nearest.mean) < jump) nearest.mean = between;
  return nearest;
}

/// Whether a pixel only changed sides at an edge: each frame has the other's value close by.
bool edge_jitters(const Estimates& before, const cv::Mat_<float>& depth, cv::Point at) {
  constexpr float kNear = 0.25F;  // As a share of the way from the old value to the new.
  // An edge jitters by about half of a matcher's window, which is up to this share of the width.
  constexpr float kFarthest = 0.01F;
  constexpr int kStep = 2;  // Pixels.
  const int farthest = std::max(kStep, cvFloor(kFarthest * depth.cols));
  const float was = row_of(before, at.y)[at.x].mean;
  const float way = depth(at) - was;
  bool old_stays = false;
  bool new_was_near = false;
  for (int step = kStep; step <= farthest; step += kStep) {
    for (const cv::Point offset :
         std::array<cv::Point, 4>{{{-step, 0}, {step, 0}, {0, -step}, {0, step}}}) {
      const cv::Point other = at + offset;
      if (!cv::Rect({}, depth.size()).contains(other)) continue;
      old_stays = old_stays || (depth(other) - was) / way < kNear;
      new_was_near =
          new_was_near || (row_of(before, other.y)[other.x].mean - was) / way > 1 - kNear;
    }
    if (old_stays && new_was_near) return true;
  }
  return false;
}

}  // namespace

Carrier::Carrier(const Estimates& before, const Motion& motion)
    : before_(before), flow_(motion.flow) {
  for (int x = 0; x < before.cols; ++x)
    flow_columns_.push_back(nearest_index(x, before.cols, flow_.cols));
}

Estimate Carrier::at(int x, int y) const {
  const cv::Vec2f flow = flow_(nearest_index(y, before_.rows, flow_.rows), flow_columns_[x]);
  return estimate_at(before_, x + flow[0], y + flow[1], INFINITY);
}

void Carrier::carry_row(const cv::Mat_<float>& depth, const ChangeModel& model, int y,
                        Estimate* carried, float* frames) const {
  const cv::Vec2f* flows = flow_[nearest_index(y, before_.rows, flow_.rows)];
  const float* depths = depth[y];
  const float fastest = kFastest * before_.cols;
  const plus::LinearStep slow{.zero_at = fastest, .one_at = fastest / 4};
  for (int x = 0; x < before_.cols; ++x) {
    const cv::Vec2f flow = flows[flow_columns_[x]];
    const float jump = kMisfit * model.noise(depths[x]);
    if (flow[0] != 0 || flow[1] != 0) {
      carried[x] = estimate_at(before_, x + flow[0], y + flow[1], jump);
      frames[x] = kMovingFrames * slow.at(std::sqrt(flow.dot(flow)));
      continue;
    }
    carried[x] = row_of(before_, y)[x];
    const bool jitters =
        std::abs(depths[x] - carried[x].mean) > jump && edge_jitters(before_, depth, {x, y});
    frames[x] = jitters ? INFINITY : kStillFrames;
  }
}

}  // namespace rgif::temporal
