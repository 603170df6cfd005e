#include "rivals/reinhard.hpp"

#include <cmath>
#include <opencv2/photo.hpp>

#include "rgif/tonemap.hpp"
#include "rivals/common.hpp"

namespace rgif::baselines {

Fields fields_of(ReinhardOptions& options) {
  return {{"gamma", &options.gamma, 0.1, 10, "of the display"}};
}

void ReinhardOptions::validate() const { validate_fields(*this); }

cv::Mat reinhard(const cv::Mat& radiance, const ReinhardOptions& options, double exposure,
                 double saturation) {
  options.validate();
  const cv::Mat usable = usable_radiance(radiance);
  cv::Mat mapped;
  cv::createTonemapReinhard(static_cast<float>(options.gamma))
      ->process(three_channels(usable), mapped);
  // OpenCV shifts the least radiance to 0, so the darkest pixels come out as 0 / 0.
  double least = 0;
  cv::minMaxLoc(usable.reshape(1), &least);
  cv::Mat darkest;
  cv::inRange(usable, cv::Scalar::all(least), cv::Scalar::all(least), darkest);
  mapped.setTo(0, darkest);
  const cv::Mat grey = three_channels(channel_mean(mapped));
  mapped = std::exp2(exposure) * (grey + saturation * (mapped - grey));
  return display_ready(usable.channels() == 1 ? channel_mean(mapped) : mapped, radiance);
}

}  // namespace rgif::baselines
