#include "plus/observation.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/noise.hpp"

#include "rgif/resample.hpp"

namespace rgif {
namespace {

/// Whether most large jumps go from one sample straight to the next. Area means would put a mixed
/// sample between the two surfaces, and the largest step would be about 3/4 of the jump.
bool are_point_samples(const cv::Mat& samples, double noise) {
  int sharp_less_mixed = 0;
  for (const cv::Mat_<float>& lines : {cv::Mat_<float>(samples), cv::Mat_<float>(samples.t())}) {
    for (int y = 0; y < lines.rows; ++y) {
      for (const float* at = lines[y]; at + 3 < lines[y] + lines.cols; ++at) {
        const float jump = std::abs(at[3] - at[0]);
        const float step = std::abs(at[2] - at[1]);
        if (jump < 15 + 5 * noise ||
            step < std::max(std::abs(at[1] - at[0]), std::abs(at[3] - at[2])))
          continue;
        sharp_less_mixed += step > 0.88F * jump ? 1 : -1;
      }
    }
  }
  return sharp_less_mixed > 0;
}

}  // namespace

Observation::Observation(const Prepared& prepared, const PlusOptions& options)
    : input(prepared),
      weight(prepared.samples.size(), CV_32F, cv::Scalar(1)),
      spacing(prepared.factor()),
      fit_samples_(options.fit_samples) {
  if (!input.sample_confidence.empty()) {
    // Scattered samples act as a coarser grid; a hole among dense ones does not. The density
    // around the known samples tells the two apart.
    cv::Mat around;
    cv::blur(input.sample_confidence, around, {31, 31});
    const cv::Mat known = input.sample_confidence > 0;
    const double density = cv::mean(around, known)[0];
    weight = input.sample_confidence / density;
    scatter_ = std::sqrt(cv::mean(input.sample_confidence, known)[0] / density);
    spacing *= scatter_;
  }
  const double noise =
      options.noise ? *options.noise : estimate_noise(input.samples, input.sample_confidence);
  noise_scale = std::hypot(noise, std::pow(spacing, 0.3)) / 5;
  points_ = options.detect_points && are_point_samples(input.samples, noise);
}

cv::Mat Observation::sampled(const cv::Mat& image) const {
  return points_ ? resize_nearest(image, weight.size()) : cell_means(image);
}

cv::Mat Observation::cell_means(const cv::Mat& image) const {
  cv::Mat means;
  cv::resize(image, means, weight.size(), 0, 0, cv::INTER_AREA);
  return means;
}

cv::Mat Observation::spread(const cv::Mat& cells) const {
  cv::Mat pixels;
  if (scatter_ > 1.5) cv::GaussianBlur(cells, pixels, {}, 0.4 * scatter_);
  cv::resize(pixels.empty() ? cells : pixels, pixels, input.problem.target.size(), 0, 0,
             cv::INTER_LINEAR);
  return pixels;
}

cv::Mat Observation::pull(const cv::Mat& estimate) const {
  if (!fit_samples_) return spread(weight).mul(input.problem.target - estimate);
  return spread(weight.mul(input.samples - sampled(estimate)));
}

}  // namespace rgif
