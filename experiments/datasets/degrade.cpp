#include "datasets/degrade.hpp"

#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include "datasets/painting.hpp"
#include "rgif/error.hpp"
#include "rgif/holes.hpp"
#include "rgif/resample.hpp"

namespace rgif::experiments {
namespace {

cv::Mat downsample(const cv::Mat& image, cv::Size size, const std::string& kernel) {
  if (kernel == "nearest") return resize_nearest(image, size);
  if (kernel == "bicubic") return resize_bicubic(image, size);
  cv::Mat small;
  cv::resize(image, small, size, 0, 0, cv::INTER_AREA);
  return small;
}

}  // namespace

cv::Mat degrade_depth(const cv::Mat& truth, cv::Size size, const Damage& damage) {
  const cv::Mat known = known_mask(truth, {0});
  const double centre = cv::mean(truth, known)[0];  // So that floats hold a large offset's detail.
  cv::Mat values;
  cv::Mat weights;
  truth.convertTo(values, CV_32F, 1, -centre);
  known.convertTo(weights, CV_32F, 1.0 / 255);
  const cv::Mat share = downsample(weights, size, damage.kernel);
  cv::RNG random(damage.seed);
  cv::Mat input = downsample(values.setTo(0, ~known), size, damage.kernel) / cv::max(share, 0.5) +
                  gaussian_noise(random, size, 1, damage.noise);
  input.convertTo(input, truth.depth(), 1, centre);
  if (truth.depth() < CV_32F) input.setTo(1, input == 0);
  return input.setTo(0, share < 0.5);
}

cv::Mat degrade_picture(const cv::Mat& truth, const Damage& damage) {
  cv::RNG random(damage.seed);
  cv::Mat input;
  cv::add(truth, gaussian_noise(random, truth.size(), truth.channels(), damage.noise), input, {},
          truth.depth());
  if (damage.quality == 0) return input;
  if (truth.type() != CV_8UC1 && truth.type() != CV_8UC3)
    reject("'quality' needs an 8-bit truth without alpha");
  std::vector<uchar> jpeg;
  cv::imencode(".jpg", input, jpeg, {cv::IMWRITE_JPEG_QUALITY, damage.quality});
  return cv::imdecode(jpeg, cv::IMREAD_UNCHANGED);
}

}  // namespace rgif::experiments
