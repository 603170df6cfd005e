#include "rivals/disparity.hpp"

#include <cmath>

namespace rgif::baselines {

Fields with_camera_fields(Fields own, StereoCamera& camera) {
  own.push_back({"baseline", &camera.baseline, 0, 10,
                 "of the camera, in metres; 0 if the input is disparity in pixels"});
  own.push_back({"units_per_metre", &camera.units_per_metre, 0, 1e9,
                 "of the input; 0 takes millimetres if its mean is over 100, else metres"});
  return own;
}

Disparity::Disparity(const Prepared& input, const StereoCamera& camera)
    : range_(input.range),
      confidence_(input.sample_confidence),
      filled_(range_.restore(input.samples, CV_32F)) {
  constexpr double kFocalPerWidth = 0.714;  // 1 / (2 tan 35 degrees)
  constexpr double kMostMetres = 100;       // A greater mean is taken for millimetres.
  constexpr double kMillimetresPerMetre = 1000;
  if (camera.baseline == 0 || cv::countNonZero(filled_ <= 0) > 0) return;
  const double units_per_metre = camera.units_per_metre > 0           ? camera.units_per_metre
                                 : cv::mean(filled_)[0] > kMostMetres ? kMillimetresPerMetre
                                                                      : 1;
  product_ = kFocalPerWidth * filled_.cols * camera.baseline * units_per_metre;
  filled_ = cv::Mat(product_ / filled_);
}

cv::Mat_<float> Disparity::measured() const {
  cv::Mat disparity = filled_.clone();
  if (!confidence_.empty()) disparity.setTo(std::nan(""), confidence_ <= 0);
  return disparity;
}

cv::Mat Disparity::completed(const cv::Mat& disparity) const {
  cv::Mat whole = filled_.clone();
  disparity.copyTo(whole, finite_mask(disparity));
  return whole;
}

cv::Mat Disparity::levels(const cv::Mat& disparity) const {
  return range_.normalise(product_ > 0 ? cv::Mat(product_ / disparity) : disparity);
}

}  // namespace rgif::baselines
