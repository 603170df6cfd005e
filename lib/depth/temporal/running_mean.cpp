#include "depth/temporal/running_mean.hpp"

#include <array>
#include <utility>

#include "core/prepare/resample.hpp"
#include "depth/temporal/change_model.hpp"
#include "depth/temporal/motion.hpp"
#include "rgif/runtime.hpp"

namespace rgif::temporal {
namespace {

constexpr std::size_t kLeastProbes = 16;
/// A missing measurement is bridged by an estimate of this weight, which then halves.
constexpr float kBridgingWeight = 0.75F;
constexpr float kGuessWeight = 0.01F;  ///< Of a pixel that was filled in.
/// The past weighs at most as much as this many frames. Each move along the flow blurs it.
constexpr float kStillFrames = 7;
constexpr float kMovingFrames = 2.5F;
constexpr float kFastest = 0.04F;  ///< Of the width in a frame; no flow that long is trusted.
// In deviations of the noise, trust falls from these values to none at their doubles and triples.
constexpr float kMisfit = 3;
constexpr float kLag = 0.6F;
// How much of a frame goes into these two running means.
constexpr float kLagRate = 0.15F;
constexpr float kSpreadRate = 0.3F;

struct Estimate {
  float mean;
  float weight;  ///< 0: there is none.
  float lag;     ///< The recent mean of x - m. A thing that comes closer has one; noise has none.
  float spread;  ///< Its recent variance. Small things and edges are noisier than a wall.
};
using Estimates = cv::Mat_<cv::Vec4f>;

const Estimate* row_of(const Estimates& estimates, int y) { return estimates.ptr<Estimate>(y); }

/// Visits about 2,000 pixels. Each row starts elsewhere, so that no regular pattern is missed.
template <class Visit>
void for_probes(cv::Size size, const Visit& visit) {
  const int step = 1 + static_cast<int>(std::sqrt(size.area() / 2000.0));
  for (int y = 0; y < size.height; y += step) {
    for (int x = y / step % step; x < size.width; x += step) visit(x, y);
  }
}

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
  const float was = row_of(before, at.y)[at.x].mean;
  const float way = depth(at) - was;
  bool old_stays = false;
  bool new_was_near = false;
  for (const cv::Point offset : std::array<cv::Point, 4>{{{-2, 0}, {2, 0}, {0, -2}, {0, 2}}}) {
    const cv::Point other = at + offset;
    if (!cv::Rect({}, depth.size()).contains(other)) continue;
    old_stays = old_stays || (depth(other) - was) / way < 0.25F;
    new_was_near = new_was_near || (row_of(before, other.y)[other.x].mean - was) / way > 0.75F;
  }
  return old_stays && new_was_near;
}

inline Estimate first_estimate(float depth, float weight) {
  return {depth, std::max(weight, kGuessWeight), 0, 0};
}

/// Nothing if the depth shows another scene, whatever the guide says.
std::optional<ChangeModel> change_between(const Estimates& before, const Measurement& frame,
                                          const Motion& motion) {
  std::vector<Track> tracks;
  for_probes(before.size(), [&](int x, int y) {
    const cv::Vec2f flow = motion.flow(nearest_index(y, before.rows, motion.flow.rows),
                                       nearest_index(x, before.cols, motion.flow.cols));
    const Estimate earlier = estimate_at(before, x + flow[0], y + flow[1], INFINITY);
    if (motion.match(y, x) < 0.5F || frame.weight(y, x) == 0 || earlier.weight == 0) return;
    const cv::Point2f place(1.0F * x / before.cols, 1.0F * y / before.rows);
    tracks.push_back({place, earlier.mean, frame.depth(y, x), earlier.lag});
  });
  if (tracks.size() < kLeastProbes) return std::nullopt;
  const ChangeModel model = fit_change(std::move(tracks));
  const float typical = 1 / model.per_unit;
  constexpr float kFlowError =
      0.002F;  // Of the depth: what following a slope costs in exact depth.
  if (!(model.noise(typical) <= frame.most_noise + kFlowError * typical)) return std::nullopt;
  return model;
}

/// One frame's step from the estimates before it.
struct Update {
  const Estimates& before;
  const Measurement& frame;
  const Motion& motion;
  ChangeModel model;
  std::vector<int> flow_columns;

  /// Fetches a row's earlier estimates along the flow, and how many frames each may stand for:
  /// infinitely many where an edge jitters.
  void carry_row(int y, Estimate* carried, float* frames) const {
    const cv::Vec2f* flows = motion.flow[nearest_index(y, before.rows, motion.flow.rows)];
    const float* depths = frame.depth[y];
    const float fastest = kFastest * before.cols;
    for (int x = 0; x < before.cols; ++x) {
      const cv::Vec2f flow = flows[flow_columns[x]];
      const float jump = kMisfit * model.noise(depths[x]);
      if (flow[0] != 0 || flow[1] != 0) {
        carried[x] = estimate_at(before, x + flow[0], y + flow[1], jump);
        frames[x] = kMovingFrames * fade(std::sqrt(flow.dot(flow)), fastest / 4, fastest);
        continue;
      }
      carried[x] = row_of(before, y)[x];
      const bool jitters =
          std::abs(depths[x] - carried[x].mean) > jump && edge_jitters(before, frame.depth, {x, y});
      frames[x] = jitters ? INFINITY : kStillFrames;
    }
  }

  /// The header's equation, on what `carry_row` gave. It has no branch, and is vectorised.
  /// It leaves 255 in `frames` where it bridges, and else 0.
  void blend_row(int y, Estimate* estimates, float* frames) const {
    const float* depths = frame.depth[y];
    const float* weights = frame.weight[y];
    const float* matches = motion.match[y];
    const ChangeModel change = model;
    const int width = before.cols;
    const float across = 1.0F / width;
    const float down = 1.0F * y / before.rows;
#pragma omp simd
    for (int x = 0; x < width; ++x) {
      Estimate& estimate = estimates[x];
      const float own = depths[x];
      const float own_weight = std::max(float{weights[x]}, float{kGuessWeight});
      const float usual = change.noise(std::min(std::abs(own), std::abs(estimate.mean)));
      // A drift within the noise is mostly the noise that a whole wall shares.
      const float drift = change.drift(estimate.mean, x * across, down);
      const float camera = drift / (1 + (usual / drift) * (usual / drift));
      // What moves across the picture is taken to keep its own speed in depth.
      const float mean = estimate.mean + camera + (frames[x] < kStillFrames ? estimate.lag : 0);
      const bool was_filled = (weights[x] > 0) & (estimate.weight < 10 * kGuessWeight);
      const float variance =
          std::max(std::min(usual * usual, 1e30F), was_filled ? 0 : float{estimate.spread});
      const float per_noise = 1 / std::sqrt(variance);
      const float fit = fade(std::abs(own - mean) * per_noise, kMisfit, 2 * kMisfit);
      const float off = own - mean - estimate.lag;
      const float lag = estimate.lag + kLagRate * off;
      const float trust = matches[x] * fit * fade(std::abs(lag) * per_noise, kLag, 3 * kLag);
      const float weight = std::min(float{estimate.weight}, frames[x] * own_weight);
      const float share = trust * weight / (weight + own_weight);
      const float surprise = std::min(off * off, kMisfit * kMisfit * variance);
      const bool follows = (estimate.weight > 0) & (matches[x] > 0.5F);
      const bool missing = (weights[x] == 0) | (frames[x] == INFINITY);
      const bool bridged = missing & follows & (estimate.weight > kBridgingWeight);
      const float kept_lag = fit * weight > 0 ? lag : 0;
      // A filled hole changes as the measurements around it move, which is no noise.
      const bool learns = follows & ((weights[x] > 0) | (frames[x] >= kStillFrames));
      estimate.spread = learns ? variance + kSpreadRate * (surprise - variance) : 0;
      estimate.mean = bridged ? mean : own + share * (mean - own);
      estimate.weight = bridged ? estimate.weight / 2 : own_weight / (1 - share);
      estimate.lag = bridged ? 0 : kept_lag;
      frames[x] = bridged ? 255 : 0;
    }
  }
};

}  // namespace

Steadied steady(const Measurement& frame, History& history) {
  const cv::Size size = frame.depth.size();
  const History last = std::exchange(
      history, {thumbnail_of(frame.guide), cv::Mat(size.height, 4 * size.width, CV_32F)});
  const auto alike = [](const cv::Mat& a, const cv::Mat& b) {
    return a.size() == b.size() && a.type() == b.type();
  };
  const auto motion =
      alike(last.estimates, history.estimates) && alike(last.thumbnail, history.thumbnail)
          ? motion_between(last.thumbnail, history.thumbnail, size)
          : std::nullopt;
  const Estimates before = motion ? Estimates(last.estimates.reshape(4)) : Estimates();
  const auto model = motion ? change_between(before, frame, *motion) : std::nullopt;
  if (!motion || !model) {
    parallel_for(size.height, [&](int y) {
      std::transform(frame.depth[y], frame.depth[y] + size.width, frame.weight[y],
                     history.estimates.ptr<Estimate>(y), first_estimate);
    });
    return {};
  }
  Update update{before, frame, *motion, *model};
  for (int x = 0; x < size.width; ++x)
    update.flow_columns.push_back(nearest_index(x, size.width, motion->flow.cols));
  Steadied result{cv::Mat_<float>(size), cv::Mat_<uchar>(size)};
  parallel_for(size.height, [&](int y) {
    auto* estimates = history.estimates.ptr<Estimate>(y);
    float* depths = result.depth[y];
    uchar* bridged = result.bridged[y];
    update.carry_row(y, estimates, depths);
    update.blend_row(y, estimates, depths);
    for (int x = 0, width = size.width; x < width; ++x) {
      bridged[x] = depths[x];
      depths[x] = estimates[x].mean;
    }
  });
  return result;
}

float noise_bound(const cv::Mat_<float>& samples, const cv::Mat_<float>& confidence) {
  const int lag = std::max(1, samples.cols / 20);
  std::vector<float> bends;
  for_probes({std::max(samples.cols - 2 * lag, 0), samples.rows}, [&](int x, int y) {
    const auto known = [&](int i) { return confidence.empty() || confidence(y, x + i * lag) > 0; };
    if (known(0) && known(1) && known(2))
      bends.push_back(std::abs(samples(y, x) - 2 * samples(y, x + lag) + samples(y, x + 2 * lag)));
  });
  return bends.size() < kLeastProbes ? INFINITY : robust_deviation(bends);
}

}  // namespace rgif::temporal
