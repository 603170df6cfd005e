#include "metrics/metrics.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/depth_channels.hpp"
#include "core/prepare/holes.hpp"
#include "metrics/calibration.hpp"
#include "metrics/depth_metrics.hpp"
#include "metrics/edge_profile.hpp"
#include "metrics/flatness.hpp"
#include "metrics/relative_errors.hpp"
#include "metrics/steadiness.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/prepare.hpp"
#include "rgif/units.hpp"

namespace rgif::experiments {
namespace {

/// Without alpha.
cv::Mat scored_values(const cv::Mat& image) {
  cv::Mat values;
  without_alpha(image).convertTo(values, CV_64F);
  return values;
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

/// The known pixels whose whole SSIM window is known.
cv::Mat whole_windows(const cv::Mat& known) {
  cv::Mat inside;
  cv::erode(known, inside, cv::Mat::ones(11, 11, CV_8U), {-1, -1}, 1, cv::BORDER_CONSTANT, 0);
  return inside;
}

/// Wang et al. 2004: an 11x11 Gaussian window of sigma 1.5, averaged over channels.
double ssim(const cv::Mat& a, const cv::Mat& b, double peak, const cv::Mat& centres) {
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
  return masked_mean(cv::Mat(above / below).reshape(a.channels()), centres);
}

/// The image without its border, if it has the truth's size; otherwise nothing.
cv::Mat without_border(const cv::Mat& image, const Reference& reference) {
  const Border& border = reference.border;
  if (image.size() != reference.truth.size()) return {};
  return image(cv::Range(border.top, image.rows - border.bottom),
               cv::Range(border.left, image.cols - border.right))
      .clone();
}

/// The part of the reference that is scored, with depth in one channel.
Reference scored_part(Task task, const Reference& reference) {
  const cv::Size size = reference.truth.size();
  const Border& border = reference.border;
  if (border.narrowest() < 0 || 0L + border.left + border.right >= size.width ||
      0L + border.top + border.bottom >= size.height)
    reject("a border of {} pixels does not fit a truth of {} x {}; use 0 to {}", border.widest(),
           size.width, size.height, (std::min(size.width, size.height) - 1) / 2);
  Reference part = reference;
  for (cv::Mat* image : {&part.truth, &part.input, &part.guide, &part.uncertainty, &part.mask})
    *image = without_border(*image, reference);
  if (task == Task::kUpsample) part.truth = single_channel_depth(part.truth);
  return part;
}

/// The pixels of the truth that are no holes.
cv::Mat measured_pixels(Task task, const Reference& part) {
  cv::Mat measured = known_mask(part.truth, task == Task::kUpsample
                                                ? hole_marks(part.truth, part)
                                                : part.invalid.value_or(std::vector<double>()));
  if (cv::countNonZero(measured) == 0)
    reject("the truth has no known pixel; if 0 is a real value, {}", advice::kNoHoleMarks);
  return measured;
}

/// Those of them that the mask and the cap leave.
cv::Mat scored_pixels(const cv::Mat& measured, const Reference& part) {
  cv::Mat scored = measured.clone();
  if (!part.mask.empty()) scored &= part.mask != 0;
  if (part.max_depth) scored &= part.truth <= *part.max_depth;
  if (cv::countNonZero(scored) == 0)
    reject(
        "the mask and 'max_depth' leave no pixel to score; a mask is 0 where nothing is scored, "
        "and "
        "'max_depth' is in the files' own values");
  return scored;
}

/// How many pixels count, and why the others do not.
Scores coverage_scores(const cv::Mat& measured, const cv::Mat& scored) {
  const auto all = static_cast<double>(measured.total());
  const double known = cv::countNonZero(measured);
  const double counted = cv::countNonZero(scored);
  Scores scores{{"pixels", counted}, {"holes_share", 100 * (all - known) / all}};
  if (counted < known) scores["masked_share"] = 100 * (known - counted) / all;
  return scores;
}

ImagePair compare(Task task, const cv::Mat& result, const Reference& part, const cv::Mat& known) {
  const bool depth = task == Task::kUpsample;
  const cv::Mat truth = scored_values(part.truth).setTo(0, ~known);
  const cv::Mat values =
      scored_values(depth ? single_channel_depth(result) : result).setTo(0, ~known);
  if (values.channels() != truth.channels())
    reject("the result has {} channels and the truth has {}", values.channels(), truth.channels());
  if (!all_finite(values))
    reject("the result is NaN or infinite where the truth is known; fill its holes first");
  return {values, truth, known};
}

double rms_difference(const cv::Mat& image, const ImagePair& compared) {
  return cv::norm(image, compared.truth, cv::NORM_L2, compared.known) /
         std::sqrt(1.0 * cv::countNonZero(compared.known) * compared.truth.channels());
}

/// Adds the metrics that depend on the truth's range, which are also the slow ones.
void add_ranged_scores(Task task, const ImagePair& compared, const Reference& part,
                       Scores& scores) {
  const bool depth = task == Task::kUpsample;
  Range range = part.truth.depth() == CV_8U || !depth
                    ? picture_range(part.truth)
                    : robust_range(compared.truth, compared.known);
  if (task == Task::kTonemap && part.truth.depth() >= CV_32F) range = {0, 1};
  const double peak = range.high - range.low;
  scores["psnr"] = decibels(peak, scores["rmse"]);
  // A sparse truth has no whole window, and so no SSIM. A tiny picture is scored all the same.
  if (const cv::Mat centres = whole_windows(compared.known); cv::countNonZero(centres) > 0) {
    scores["ssim"] = ssim(compared.result, compared.truth, peak, centres);
  } else if (!depth) {
    scores["ssim"] = ssim(compared.result, compared.truth, peak, compared.known);
  }
  if (depth) return scores.merge(depth_scores(compared, part, peak / 255));
  if (task == Task::kEnhance || task == Task::kTonemap) {
    scores.merge(edge_profile_scores(compared.result, compared.truth));
  } else if (!part.input.empty() && part.input.type() == part.truth.type()) {
    scores["psnr_gain"] =
        scores["psnr"] - decibels(peak, rms_difference(scored_values(part.input), compared));
  }
}

}  // namespace

std::vector<double> hole_marks(const cv::Mat& depth, const Reference& reference) {
  return reference.invalid ? *reference.invalid : default_invalid(depth);
}

Scores score(Task task, const cv::Mat& result, const Reference& reference, const Names& needed) {
  require_image(result, "result");
  if (reference.frames.kind != Frames::Kind::kSingle) {
    require_same_size(result, "result", reference.guide, "guide");
    if (!all_finite(result)) reject("the result is NaN or infinite; fill its holes first");
    return reference.frames.kind == Frames::Kind::kFlat
               ? flatness_scores(single_channel_depth(result), reference)
               : recording_scores(single_channel_depth(result), reference);
  }
  require_same_size(result, "result", reference.truth, "truth");
  const Reference part = scored_part(task, reference);
  const cv::Mat measured = measured_pixels(task, part);
  const ImagePair compared =
      compare(task, without_border(result, reference), part, scored_pixels(measured, part));
  Scores scores{{"mae", masked_mean(cv::abs(compared.result - compared.truth), compared.known)},
                {"rmse", rms_difference(compared.result, compared)}};
  if (task == Task::kUpsample) {
    scores["mse"] = std::pow(reference.unit_scale * scores["rmse"], 2);
    scores.merge(coverage_scores(measured, compared.known));
    scores.merge(relative_scores(compared, reference.metres));
  }
  const auto missing = [&](const std::string& name) { return !scores.contains(name); };
  if (needed.empty() || std::any_of(needed.begin(), needed.end(), missing))
    add_ranged_scores(task, compared, part, scores);
  if (!part.uncertainty.empty()) scores.merge(calibration_scores(compared, part.uncertainty));
  for (auto& [name, value] : scores) {
    if (quantity(name).has(Quantity::kLength)) value *= reference.unit_scale;
  }
  return scores;
}

}  // namespace rgif::experiments
