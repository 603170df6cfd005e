#include "plus/samples/sample_stage.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/map_rows.hpp"
#include "plus/constants.hpp"
#include "plus/samples/hole_planes.hpp"
#include "plus/samples/mismatches.hpp"
#include "plus/samples/seeds.hpp"
#include "plus/samples/vote.hpp"
#include "plus/samples/waves.hpp"
#include "plus/shared_sampler.hpp"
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

/// Whether it has no chroma.
bool may_be_infrared(const Planes& guide) {
  return std::all_of(guide.begin() + 1, guide.end(),
                     [](const Plane& chroma) { return cv::norm(chroma.view(), cv::NORM_INF) < 1; });
}

float deviation_of(const Plane& plane) {
  cv::Scalar mean;
  cv::Scalar deviation;
  cv::meanStdDev(plane.view(), mean, deviation);
  return static_cast<float>(deviation[0]);
}

}  // namespace

SampleStage::SampleStage(cv::Size samples, std::size_t colours)
    : maps_{SeedGrid(samples, colours)} {
  for (Plane* plane : {&maps_.depth, &maps_.filled, &maps_.trust, &maps_.scratch})
    *plane = Plane({samples, kMaxReach});
}

Planes& SampleStage::own_guide(std::size_t colours) {
  if (own_guide_.empty()) own_guide_ = zero_planes(maps_.depth.grid(), static_cast<int>(colours));
  return own_guide_;
}

void SampleStage::load_guide(const Observation& observation, const Planes& guide) {
  constexpr int kWiderThanADot = 5;  // Pixels.
  maps_.guide = maps_.surface_colours = &guide;
  if (!observation.at_full_size()) {
    Planes& reduced = own_guide(guide.size());
    const auto sampler =
        shared_sampler(observation.sampling, observation.samples.size(), observation.start.size());
    for (std::size_t c = 0; c < guide.size(); ++c)
      sampler->sample(guide[c].view(), reduced[c].view());
    maps_.guide = maps_.surface_colours = &reduced;
  } else if (observation.from_camera() > 0 && !observation.confidence.empty() &&
             may_be_infrared(guide)) {
    Planes& opened = own_guide(guide.size());
    cv::morphologyEx(guide.front().view(), opened.front().view(), cv::MORPH_OPEN,
                     cv::Mat::ones(kWiderThanADot, kWiderThanADot, CV_8U));
    maps_.surface_colours = &opened;
  }
}

void SampleStage::clean(Observation& observation, const Planes& guide, const Schedule& schedule) {
  load_guide(observation, guide);
  maps_.tolerance = surface_tolerance(observation);
  maps_.seeds.plant(observation, *maps_.surface_colours, maps_.tolerance);
  maps_.contrast = deviation_of(maps_.seeds.planes.colours.front());
  if (schedule.drop_mismatches && observation.outliers > 0 && observation.dense() > 0) {
    drop_mismatches(maps_, observation);
    maps_.seeds.plant(observation, *maps_.surface_colours, maps_.tolerance);
  }
  parallel_for(observation.samples.rows, [&](int y) {
    std::copy_n(observation.samples.ptr<float>(y), observation.samples.cols, maps_.depth.row(y));
    std::fill_n(maps_.filled.row(y), observation.samples.cols, 0.0F);
  });
  // A reduced map has lone samples wherever the scene has something thin.
  if (observation.may_have_speckles && observation.at_full_size() && observation.dense() > 0)
    mend_speckles(observation, maps_);
  maps_.seeds.doubt(observation);
  fill_from_planes(observation, maps_);
  const bool has_filled_holes = !observation.confidence.empty() && observation.from_camera() > 0;
  if (has_filled_holes || observation.outliers > 0 || observation.shared.weight > 0)
    set_trust(observation.confidence, maps_.trust);
  if (has_filled_holes) vote_in_holes(observation, maps_);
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
