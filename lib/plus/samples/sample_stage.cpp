#include "plus/samples/sample_stage.hpp"

#include "core/prepare/map_rows.hpp"
#include "core/prepare/sampler.hpp"
#include "plus/reading/guide_fit.hpp"

namespace rgif::plus {

SampleStage::SampleStage(cv::Size samples, std::size_t colours) : seeds_(samples, colours) {
  for (Plane* plane : {&depth_, &filled_, &trust_, &scratch_}) *plane = Plane({samples, kMaxReach});
}

void SampleStage::judge(Observation& seen, const Planes& guide) {
  guide_ = seen.at_full_size() ? &guide : &reduced_guide_;
  if (!seen.at_full_size()) {
    if (reduced_guide_.empty())
      reduced_guide_ = zero_planes(depth_.grid(), static_cast<int>(guide.size()));
    const Sampler sampler(seen.sampling, seen.samples.size(), seen.start.size());
    for (std::size_t c = 0; c < guide.size(); ++c)
      sampler.sample(guide[c].view(), reduced_guide_[c].view());
  }
  const float relief = std::min(seen.typical(), seen.high - seen.low);
  tolerance_ = std::hypot(2 * seen.whole_noise(), 0.02F * relief) + 1e-3F;
  seeds_.plant(seen, *guide_, tolerance_);
  if (seen.outliers) return;

  // A reduced map has lone samples wherever the scene has something thin.
  const float speckled = seen.at_full_size() ? seeds_.speckled() : 0;
  // Clean depth under a guide that does not fit has stray jumps too, but none of a matcher's other
  // marks: shared noise; or speckles or holes, and next to no white noise.
  const float known = seen.confidence.empty() || !seen.at_full_size()
                          ? 1
                          : static_cast<float>(cv::countNonZero(seen.confidence)) /
                                static_cast<float>(seen.samples.total());
  const float broken = std::max(fade(speckled, 0, 0.0005F), fade(known, 0.98F, 0.96F));
  const float matched =
      std::max(seen.shared.weight, broken * fade(seen.noise.sigma / tolerance_, 0.15F, 0.08F));
  const float stray = matched == 0 ? 0
                                   : stray_jumps(seen.samples, seen.confidence, *guide_,
                                                 2 * tolerance_, seen.shared.weight);
  seen.outliers = seen.dense() * std::max(matched * stray, fade(speckled, 0.004F, 0.008F));
  // Distances in coarse steps of disparity are a structured-light camera's. Its edges are not fat,
  // and stray because its colour camera is out of step, so the guide must not move them.
  if (seen.inversion && seen.outliers > 0)
    *seen.outliers *= 1 - 0.7F * only_single_steps(seen.samples, seen.confidence);
}

/// A sample that is less sure than the others counts less. A hole's guess counts whole.
void SampleStage::set_trust(const cv::Mat& confidence) {
  if (confidence.empty()) {
    trust_.view() = 1;
    return;
  }
  const auto usual = static_cast<float>(cv::sum(confidence)[0] / cv::countNonZero(confidence));
  map_rows(confidence, confidence, trust_.view(),
           [usual](float own, float) { return own == 0 ? 1 : std::min(own / usual, 1.0F); });
}

void SampleStage::clean(Observation& seen, const Schedule& schedule) {
  if (schedule.drop_mismatches && seen.outliers > 0 && seen.dense() > 0) {
    drop_mismatches(seen);
    seeds_.plant(seen, *guide_, tolerance_);
  }
  parallel_for(seen.samples.rows, [&](int y) {
    std::copy_n(seen.samples.ptr<float>(y), seen.samples.cols, depth_.row(y));
    std::fill_n(filled_.row(y), seen.samples.cols, 0.0F);
  });
  seeds_.doubt(seen);
  fill_from_planes(seen);
  if (seen.outliers > 0 || seen.shared.weight > 0) set_trust(seen.confidence);
  outvote(seen, schedule);
  level_waves(seen, schedule);

  seen.samples = depth_.view();
  if (seen.sparse() > 0 && seen.at_full_size()) seen.on_planes = filled_.view();
  if (seen.confidence.empty() || seen.sparse() > 0) return;
  static constexpr float kOfAPlane = 0.5F;  // The confidence of a plane's value in a hole.
  map_rows(seen.confidence, filled_.view(), filled_.view(),
           [](float own, float filled) { return own + filled * (kOfAPlane - own); });
  seen.confidence = filled_.view();
}

}  // namespace rgif::plus
