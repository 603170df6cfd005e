#include "metrics/metrics.hpp"

#include <opencv2/imgproc.hpp>

#include "metrics/edge_profile.hpp"
#include "rgif/error.hpp"
#include "rgif/holes.hpp"
#include "rgif/prepare.hpp"

namespace rgif::experiments {
namespace {

/// Without alpha.
cv::Mat scored_values(const cv::Mat& image) {
  cv::Mat values;
  image.convertTo(values, CV_64F);
  if (image.channels() != 4) return values;
  cv::Mat colours(image.size(), CV_64FC3);
  cv::mixChannels(values, colours, {0, 0, 1, 1, 2, 2});
  return colours;
}

double masked_mean(const cv::Mat& values, const cv::Mat& mask) {
  double sum = 0;
  std::vector<cv::Mat> channels;
  cv::split(values, channels);
  for (const cv::Mat& channel : channels) sum += cv::mean(channel, mask)[0];
  return sum / values.channels();
}

/// Capped at 200 dB, so that a perfect result has a number.
double decibels(double peak, double rmse) {
  return 20 * std::log10(peak / std::max(rmse, 1e-10 * peak));
}

/// Wang et al. 2004: an 11x11 Gaussian window of sigma 1.5, averaged over channels.
double ssim(const cv::Mat& a, const cv::Mat& b, double peak, const cv::Mat& known) {
  const auto local = [](const cv::Mat& image) {
    cv::Mat mean;
    cv::GaussianBlur(image, mean, {11, 11}, 1.5, 1.5, cv::BORDER_REFLECT);
    return mean.reshape(1);
  };
  const cv::Mat mean_a = local(a);
  const cv::Mat mean_b = local(b);
  const cv::Mat product = mean_a.mul(mean_b);
  const cv::Mat squares = mean_a.mul(mean_a) + mean_b.mul(mean_b);
  const double c1 = std::pow(0.01 * peak, 2);
  const double c2 = std::pow(0.03 * peak, 2);
  const cv::Mat above = (2 * product + c1).mul(2 * (local(a.mul(b)) - product) + c2);
  const cv::Mat below = (squares + c1).mul(local(a.mul(a) + b.mul(b)) - squares + c2);
  cv::Mat inside;
  cv::erode(known, inside, cv::Mat::ones(11, 11, CV_8U), {-1, -1}, 1, cv::BORDER_CONSTANT, 0);
  return masked_mean(cv::Mat(above / below).reshape(a.channels()),
                     cv::countNonZero(inside) > 0 ? inside : known);
}

/// Pixels within 3 of a place where the known values of a 3x3 window differ by more than `jump`.
cv::Mat near_jumps(const cv::Mat& values, const cv::Mat& known, double jump) {
  cv::Mat highest = values.clone().setTo(-FLT_MAX, ~known);
  cv::Mat lowest = values.clone().setTo(FLT_MAX, ~known);
  cv::dilate(highest, highest, {});
  cv::erode(lowest, lowest, {});
  cv::Mat near = highest - lowest > jump;
  cv::dilate(near, near, cv::Mat::ones(5, 5, CV_8U));
  return near & known;
}

void add_depth_scores(const cv::Mat& result, const cv::Mat& truth, const cv::Mat& known,
                      const cv::Mat& guide, double level, Scores& scores) {
  const cv::Mat error = cv::abs(result - truth);
  cv::Mat_<double> rounded = result.clone();
  for (int y = 0; y < rounded.rows; ++y) {
    for (double* value = rounded[y]; value < rounded[y] + rounded.cols; ++value)
      *value = std::nearbyint(*value);
  }
  scores["mae_rounded"] = masked_mean(cv::abs(rounded - truth), known);
  scores["bad"] = masked_mean(error > level, known) / 2.55;
  const cv::Mat edges = near_jumps(truth, known, 4 * level);
  if (cv::countNonZero(edges) > 0) scores["mae_edges"] = masked_mean(error, edges);
  if (guide.empty()) return;
  cv::Mat grey = normalised_guide(guide);
  cv::transform(grey, grey, cv::Mat(1, grey.channels(), CV_32F, cv::Scalar(1.0 / grey.channels())));
  const cv::Mat texture = near_jumps(grey, known, 30) & ~edges;
  if (cv::countNonZero(texture) > 0) scores["mae_texture"] = masked_mean(error, texture);
}

}  // namespace

Names metrics_of(Task task) {
  if (task == Task::kUpsample)
    return {"mae", "mae_rounded", "rmse", "psnr", "bad", "mae_edges", "mae_texture"};
  if (task == Task::kEnhance || task == Task::kTonemap)
    return {"psnr", "ssim", "mae", "rmse", "halo", "reversal", "detail_gain"};
  return {"psnr", "psnr_gain", "ssim", "mae", "rmse"};
}

Scores score(Task task, const cv::Mat& result, const Reference& reference) {
  const bool depth = task == Task::kUpsample;
  require_image(result, "result");
  require_same_size(result, "result", reference.truth, "truth");
  const cv::Mat stored_truth = depth ? single_channel_depth(reference.truth) : reference.truth;
  const cv::Mat known = known_mask(
      stored_truth, reference.invalid.value_or(depth ? std::vector{0.0} : std::vector<double>{}));
  if (cv::countNonZero(known) == 0)
    reject("the truth has no known pixel; if 0 is a real value, pass --invalid none");
  const cv::Mat truth = scored_values(stored_truth).setTo(0, ~known);
  const cv::Mat values =
      scored_values(depth ? single_channel_depth(result) : result).setTo(0, ~known);
  if (values.channels() != truth.channels())
    reject("the result has {} channels and the truth has {}", values.channels(), truth.channels());
  if (!all_finite(values))
    reject("the result is NaN or infinite where the truth is known; fill its holes first");

  Range range = stored_truth.depth() == CV_8U || !depth ? picture_range(stored_truth)
                                                        : robust_range(truth, known);
  if (task == Task::kTonemap && stored_truth.depth() >= CV_32F) range = {0, 1};
  const double peak = range.high - range.low;
  const auto rmse_of = [&](const cv::Mat& image) {
    return cv::norm(image, truth, cv::NORM_L2, known) /
           std::sqrt(1.0 * cv::countNonZero(known) * truth.channels());
  };
  Scores scores{{"mae", masked_mean(cv::abs(values - truth), known)}, {"rmse", rmse_of(values)}};
  scores["psnr"] = decibels(peak, scores["rmse"]);
  if (depth) {
    add_depth_scores(values, truth, known, reference.guide, peak / 255, scores);
    return scores;
  }
  scores["ssim"] = ssim(values, truth, peak, known);
  if (task == Task::kEnhance || task == Task::kTonemap) {
    scores.merge(edge_profile_scores(values, truth));
  } else if (reference.input.size() == truth.size() &&
             reference.input.type() == reference.truth.type()) {
    scores["psnr_gain"] = scores["psnr"] - decibels(peak, rmse_of(scored_values(reference.input)));
  }
  return scores;
}

}  // namespace rgif::experiments
