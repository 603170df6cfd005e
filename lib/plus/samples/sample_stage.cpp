#include "plus/samples/sample_stage.hpp"

#include <algorithm>
#include <cmath>

#include "core/prepare/map_rows.hpp"
#include "core/prepare/sampler.hpp"
#include "plus/constants.hpp"
#include "plus/samples/hole_planes.hpp"
#include "plus/samples/mismatches.hpp"
#include "plus/samples/outliers.hpp"
#include "plus/samples/seeds.hpp"
#include "plus/samples/vote.hpp"
#include "plus/samples/waves.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Depths within this are on one surface: what the noise explains, and a share of the relief.
float surface_tolerance(const Observation& observation) {
  constexpr float kSigmas = 2;
  constexpr float kShareOfRelief = 0.02F;
  constexpr float kLeastTolerance = 1e-3F;  // For a flat input without noise.
  const float relief = std::min(observation.typical_distance(), observation.high - observation.low);
  return std::hypot(kSigmas * observation.total_noise(), kShareOfRelief * relief) + kLeastTolerance;
}

/// A sample that is less sure than the others counts less. A hole's guess counts whole.
void set_trust(const cv::Mat& confidence, Plane& trust) {
  if (confidence.empty()) {
    trust.view() = 1;
    return;
  }
  const auto usual = static_cast<float>(cv::sum(confidence)[0] / cv::countNonZero(confidence));
  map_rows(confidence, confidence, trust.view(),
           [usual](float own, float) { return own == 0 ? 1 : std::min(own / usual, 1.0F); });
}

}  // namespace

SampleStage::SampleStage(cv::Size samples, std::size_t colours)
    : maps_{SeedGrid(samples, colours)} {
  for (Plane* plane : {&maps_.depth, &maps_.filled, &maps_.trust, &maps_.scratch})
    *plane = Plane({samples, kMaxReach});
}

void SampleStage::judge(Observation& observation, const Planes& guide) {
  maps_.guide = observation.at_full_size() ? &guide : &reduced_guide_;
  if (!observation.at_full_size()) {
    if (reduced_guide_.empty())
      reduced_guide_ = zero_planes(maps_.depth.grid(), static_cast<int>(guide.size()));
    const Sampler sampler(observation.sampling, observation.samples.size(),
                          observation.start.size());
    for (std::size_t c = 0; c < guide.size(); ++c)
      sampler.sample(guide[c].view(), reduced_guide_[c].view());
  }
  maps_.tolerance = surface_tolerance(observation);
  maps_.seeds.plant(observation, *maps_.guide, maps_.tolerance);
  if (!observation.outliers) observation.outliers = estimate_outliers(observation, maps_);
}

void SampleStage::clean(Observation& observation, const Schedule& schedule) {
  if (schedule.drop_mismatches && observation.outliers > 0 && observation.dense() > 0) {
    drop_mismatches(maps_, observation);
    maps_.seeds.plant(observation, *maps_.guide, maps_.tolerance);
  }
  parallel_for(observation.samples.rows, [&](int y) {
    std::copy_n(observation.samples.ptr<float>(y), observation.samples.cols, maps_.depth.row(y));
    std::fill_n(maps_.filled.row(y), observation.samples.cols, 0.0F);
  });
  maps_.seeds.doubt(observation);
  fill_from_planes(observation, maps_);
  if (observation.outliers > 0 || observation.shared.weight > 0)
    set_trust(observation.confidence, maps_.trust);
  outvote(observation, schedule, maps_);
  level_waves(observation, schedule, maps_);

  observation.samples = maps_.depth.view();
  if (observation.sparse() > 0 && observation.at_full_size())
    observation.on_planes = maps_.filled.view();
  if (observation.confidence.empty() || observation.sparse() > 0) return;
  static constexpr float kOfAPlane = 0.5F;  // The confidence of a plane's value in a hole.
  map_rows(observation.confidence, maps_.filled.view(), maps_.filled.view(),
           [](float own, float filled) { return own + filled * (kOfAPlane - own); });
  observation.confidence = maps_.filled.view();
}

}  // namespace rgif::plus
