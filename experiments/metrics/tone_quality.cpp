// TMQI is from Yeganeh and Wang, "Objective quality assessment of tone-mapped images", 2013.
#include "metrics/tone_quality.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/prepare/depth_channels.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::experiments {
namespace {

using Luminance = cv::Mat_<double>;
constexpr int kToneWindow = 11;
constexpr std::array kScaleWeights{0.0448, 0.2856, 0.3001, 0.2363, 0.1333};

Luminance luminance_of(const cv::Mat& colours) {
  cv::Mat values;
  colours.convertTo(values, CV_64F);
  if (values.channels() == 3) cv::transform(values, values, cv::Matx13d(0.0722, 0.7152, 0.2126));
  return values;
}

/// The share of viewers who see a deviation, by Mannos and Sakrison's contrast sensitivity.
double visibility(double deviation, double cycles_per_degree) {
  const double scaled = 0.114 * cycles_per_degree;
  const double sensitivity = 260 * (0.0192 + scaled) * std::exp(-std::pow(scaled, 1.1));
  const double threshold = 128 / (1.4 * sensitivity);
  return std::erfc(3 * (1 - deviation / threshold) / std::numbers::sqrt2) / 2;
}

double fidelity_at_scale(const Luminance& scene, const Luminance& shown, double cycles_per_degree) {
  const auto local = [](const cv::Mat& image) -> Luminance {
    cv::Mat mean;
    cv::GaussianBlur(image, mean, {kToneWindow, kToneWindow}, 1.5);
    const cv::Point margin(kToneWindow / 2, kToneWindow / 2);
    return mean(cv::Rect(margin, cv::Point(image.size()) - margin));
  };
  const Luminance scene_mean = local(scene);
  const Luminance shown_mean = local(shown);
  const Luminance scene_variance = local(scene.mul(scene)) - scene_mean.mul(scene_mean);
  const Luminance shown_variance = local(shown.mul(shown)) - shown_mean.mul(shown_mean);
  const Luminance covariance = local(scene.mul(shown)) - scene_mean.mul(shown_mean);
  double sum = 0;
  for (int i = 0; i < static_cast<int>(covariance.total()); ++i) {
    const double scene_deviation = std::sqrt(std::max(scene_variance(i), 0.0));
    const double shown_deviation = std::sqrt(std::max(shown_variance(i), 0.0));
    const double there = visibility(scene_deviation, cycles_per_degree);
    const double seen = visibility(shown_deviation, cycles_per_degree);
    // In a flat, bright region, rounding would take the covariance beyond its bound.
    const double bound = scene_deviation * shown_deviation;
    sum += (2 * there * seen + 0.01) / (there * there + seen * seen + 0.01) *
           (std::clamp(covariance(i), -bound, bound) + 10) / (bound + 10);
  }
  return sum / static_cast<double>(covariance.total());
}

double structural_fidelity(Luminance scene, Luminance shown) {
  cv::normalize(scene, scene, 0, std::exp2(32) - 1, cv::NORM_MINMAX);
  double fidelity = 1;
  double cycles_per_degree = 16;
  for (const double weight : kScaleWeights) {
    fidelity *= std::pow(std::max(fidelity_at_scale(scene, shown, cycles_per_degree), 0.0), weight);
    cycles_per_degree /= 2;
    const cv::Size half = scene.size() / 2;
    for (Luminance* image : {&scene, &shown})
      cv::resize((*image)(cv::Rect({}, half * 2)).clone(), *image, half, 0, 0, cv::INTER_AREA);
  }
  return fidelity;
}

/// How likely its brightness and its contrast are among photographs, over the likeliest.
double naturalness(const Luminance& shown) {
  // The authors' program fills the last blocks with zeros.
  const auto missing = [](int length) {
    return (kToneWindow - length % kToneWindow) % kToneWindow;
  };
  Luminance padded;
  cv::copyMakeBorder(shown, padded, 0, missing(shown.rows), 0, missing(shown.cols),
                     cv::BORDER_CONSTANT, 0);
  std::vector<double> deviations;
  for (int y = 0; y < padded.rows; y += kToneWindow) {
    for (int x = 0; x < padded.cols; x += kToneWindow) {
      cv::Scalar mean;
      cv::Scalar deviation;
      cv::meanStdDev(padded(cv::Rect(x, y, kToneWindow, kToneWindow)), mean, deviation);
      deviations.push_back(deviation[0]);
    }
  }
  // A beta distribution of 4.4 and 10.1, and a Gaussian.
  const auto density = [](double x) { return std::pow(x, 3.4) * std::pow(1 - x, 9.1); };
  const double contrast = std::min(cv::mean(deviations)[0] / 64.29, 1.0);
  const double brightness = (cv::mean(shown)[0] - 115.94) / 27.99;
  return density(contrast) / density(3.4 / 12.5) * std::exp(-brightness * brightness / 2);
}

}  // namespace

Scores tone_scores(const cv::Mat& shown, const cv::Mat& radiance) {
  cv::Mat bytes;
  without_alpha(shown).convertTo(bytes, CV_8U, 255);
  const Luminance luminance = luminance_of(bytes);
  cv::Mat unclipped;
  cv::inRange(bytes, cv::Scalar::all(0), cv::Scalar::all(254), unclipped);
  std::vector<double> levels(luminance.begin(), luminance.end());
  const auto darkest = levels.begin() + std::ssize(levels) / 200;
  std::ranges::nth_element(levels, darkest);
  Scores scores{{"clipped", 100 * cv::mean(~unclipped)[0] / 255}, {"darkest", *darkest}};
  if (std::min(bytes.rows, bytes.cols) >= kToneWindow << (kScaleWeights.size() - 1)) {
    const double fidelity =
        structural_fidelity(luminance_of(usable_radiance(radiance)), luminance.clone());
    scores["tmqi"] =
        0.8012 * std::pow(fidelity, 0.3046) + 0.1988 * std::pow(naturalness(luminance), 0.7088);
  }
  return scores;
}

}  // namespace rgif::experiments
