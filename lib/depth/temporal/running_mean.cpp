#include "depth/temporal/running_mean.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "depth/temporal/blend.hpp"
#include "depth/temporal/carry.hpp"
#include "depth/temporal/change_model.hpp"
#include "depth/temporal/estimate.hpp"
#include "depth/temporal/motion.hpp"
#include "rgif/runtime.hpp"

namespace rgif::temporal {
namespace {

constexpr double kProbes = 2000;  ///< Enough pixels for the fit of a few numbers.
constexpr std::size_t kLeastProbes = 16;

/// Visits about `kProbes` pixels. Each row starts elsewhere, so that no regular pattern is missed.
template <class Visit>
void for_probes(cv::Size size, const Visit& visit) {
  const int step = 1 + static_cast<int>(std::sqrt(size.area() / kProbes));
  for (int y = 0; y < size.height; y += step) {
    for (int x = y / step % step; x < size.width; x += step) visit(x, y);
  }
}

Estimate first_estimate(float depth, float weight) {
  return {depth, std::max(weight, kGuessWeight), 0, 0};
}

/// Nothing if the depth shows another scene, whatever the guide says.
std::optional<ChangeModel> change_between(const Carrier& carrier, const Measurement& frame,
                                          const Motion& motion) {
  std::vector<Track> tracks;
  for_probes(frame.depth.size(), [&](int x, int y) {
    const Estimate earlier = carrier.at(x, y);
    if (motion.match(y, x) < kLeastMatch || frame.weight(y, x) == 0 || earlier.weight == 0) return;
    const cv::Point2f place(1.0F * x / frame.depth.cols, 1.0F * y / frame.depth.rows);
    tracks.push_back({place, earlier.mean, frame.depth(y, x), earlier.lag});
  });
  if (tracks.size() < kLeastProbes) return std::nullopt;
  const ChangeModel model = fit_change(std::move(tracks));
  const float typical = 1 / model.per_unit;
  // Of the depth: what following a slope costs in exact depth.
  constexpr float kFlowError = 0.002F;
  if (!(model.noise(typical) <= frame.most_noise + kFlowError * typical)) return std::nullopt;
  return model;
}

/// Makes the frame's own values the estimates.
Steadied start_afresh(const Measurement& frame, cv::Mat& estimates) {
  parallel_for(frame.depth.rows, [&](int y) {
    std::transform(frame.depth[y], frame.depth[y] + frame.depth.cols, frame.weight[y],
                   estimates.ptr<Estimate>(y), first_estimate);
  });
  return {};
}

}  // namespace

Steadied steady(const Measurement& frame, History& history) {
  const cv::Size size = frame.depth.size();
  const History last = std::exchange(
      history,
      {thumbnail_of(frame.guide), cv::Mat(size.height, kEstimateFloats * size.width, CV_32F)});
  const auto alike = [](const cv::Mat& a, const cv::Mat& b) {
    return a.size() == b.size() && a.type() == b.type();
  };
  const auto motion =
      alike(last.estimates, history.estimates) && alike(last.thumbnail, history.thumbnail)
          ? motion_between(last.thumbnail, history.thumbnail, size)
          : std::nullopt;
  if (!motion) return start_afresh(frame, history.estimates);
  const Estimates before = last.estimates.reshape(kEstimateFloats);
  const Carrier carrier(before, *motion);
  const std::optional<ChangeModel> model = change_between(carrier, frame, *motion);
  if (!model) return start_afresh(frame, history.estimates);

  Steadied result{cv::Mat_<float>(size), cv::Mat_<uchar>(size)};
  parallel_for(size.height, [&](int y) {
    auto* estimates = history.estimates.ptr<Estimate>(y);
    float* depths = result.depth[y];
    uchar* bridged = result.bridged[y];
    // The result's row is scratch until its end.
    carrier.carry_row(frame.depth, *model, y, estimates, depths);
    blend_row(frame, *motion, *model, y, estimates, depths);
    for (int x = 0, width = size.width; x < width; ++x) {
      bridged[x] = depths[x];
      depths[x] = estimates[x].mean;
    }
  });
  return result;
}

float noise_bound(const cv::Mat_<float>& samples, const cv::Mat_<float>& confidence) {
  constexpr int kLagsPerWidth = 20;  // Longer than a camera's waves.
  const int lag = std::max(1, samples.cols / kLagsPerWidth);
  std::vector<float> bends;
  for_probes({std::max(samples.cols - 2 * lag, 0), samples.rows}, [&](int x, int y) {
    const auto known = [&](int i) { return confidence.empty() || confidence(y, x + i * lag) > 0; };
    if (known(0) && known(1) && known(2))
      bends.push_back(std::abs(samples(y, x) - 2 * samples(y, x + lag) + samples(y, x + 2 * lag)));
  });
  return bends.size() < kLeastProbes ? INFINITY : robust_deviation(bends);
}

}  // namespace rgif::temporal
