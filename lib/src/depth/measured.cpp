#include "depth/measured.hpp"

#include <cmath>

#include "prepare/measure_depth.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {

double mean_of(const MeasuredDepth& measured) {
  return cv::mean(measured.values, finite_mask(measured.values))[0];
}

double hole_share_of(const Prepared& prepared) {
  double share = 0;
  for (const HoleShare& holes : prepared.holes) share += holes.share;
  return share;
}

MeasuredDepth measured_depth(const cv::Mat& depth, const InputOptions& input) {
  const Prepared prepared = measure_depth(depth, input);
  MeasuredDepth measured{
      .range = prepared.range, .hole_share = hole_share_of(prepared), .notes = prepared.notes};
  prepared.original.convertTo(measured.values, CV_32F);
  if (!prepared.sample_confidence.empty())
    measured.values.setTo(NAN, prepared.sample_confidence == 0);
  if (!input.confidence.empty()) measured.confidence = prepared.sample_confidence;
  return measured;
}

double units_per_metre_of(const MeasuredDepth& measured, int type, const Rig& rig,
                          Remarks& remarks) {
  if (rig.units_per_metre) return *rig.units_per_metre;
  const std::optional<Camera>& sensor = rig.depth_camera ? rig.depth_camera : rig.camera;
  if (type < CV_32F && sensor && sensor->units_per_metre) return *sensor->units_per_metre;
  const std::string cure =
      advise({"set Rig::units_per_metre", "pass --units-per-metre", "pass units_per_metre="});
  if (type == CV_16U) {
    remarks.notes.push_back(fmt::format(
        "16-bit depth is taken for millimetres, which makes its mean {:.3g} m; if that is wrong "
        "(KITTI has 256 units a metre, TUM 5000), {}",
        mean_of(measured) / 1000, cure));
    return 1000;
  }
  if (type < CV_32F) {
    reject("the depth map's type does not tell its unit; {} (1000 for millimetres)", cure);
  }
  // Few sensors measure beyond this many metres, or nearer than as many millimetres.
  constexpr float kFarthestInMetres = 100;
  if (cv::countNonZero(measured.values > kFarthestInMetres) >
      9 * cv::countNonZero(measured.values <= kFarthestInMetres)) {
    reject(
        "nearly all depths are above {}, so these floats may not be metres; {} (1 for metres, "
        "1000 for millimetres)",
        kFarthestInMetres, cure);
  }
  remarks.notes.push_back(fmt::format("float depth is taken for metres; if it is not, {}", cure));
  return 1;
}

double hole_mark(const cv::Mat& depth, const InputOptions& input) {
  if (!all_finite(depth)) return NAN;
  if (!input.invalid) return 0;
  return input.invalid->empty() ? NAN : input.invalid->front();
}

}  // namespace rgif
