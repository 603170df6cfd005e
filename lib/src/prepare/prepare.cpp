#include "rgif/prepare.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/error.hpp"
#include "rgif/holes.hpp"
#include "rgif/resample.hpp"

namespace rgif {
namespace {

/// Pixels far outside the range that most of their neighbours are not. A small object that is
/// truly far away has company, and stays.
cv::Mat lone_outliers(const cv::Mat& samples, const cv::Mat& known) {
  const cv::Mat wild = ((samples < -128) | (samples > 383)) & known;
  cv::Mat company;
  cv::boxFilter(wild / 255, company, CV_8U, {3, 3}, {-1, -1}, false, cv::BORDER_CONSTANT);
  return wild & (company <= 3);
}

/// Empty if every pixel is known and no map was given.
cv::Mat confidence_of(const cv::Mat& known, const InputOptions& input, const char* name) {
  if (input.confidence.empty() && cv::countNonZero(known) == static_cast<int>(known.total()))
    return {};
  cv::Mat confidence(known.size(), CV_32F, cv::Scalar(1));
  if (!input.confidence.empty()) {
    require_same_size(input.confidence, "confidence map", known, name);
    confidence = normalised_confidence(input.confidence);
  }
  confidence.setTo(0, ~known);
  if (cv::countNonZero(confidence) == 0) {
    reject(
        "the {} has no known pixel: each is NaN, infinite, an invalid value or of zero confidence; "
        "if 0 is a real value, pass --invalid none",
        name);
  }
  return confidence;
}

cv::Mat shrunk(const cv::Mat& guide, cv::Size size) {
  if (guide.size() == size) return guide;
  std::vector<cv::Mat> channels;
  cv::split(guide, channels);
  for (cv::Mat& channel : channels) cv::resize(channel, channel, size, 0, 0, cv::INTER_AREA);
  cv::Mat small;
  cv::merge(channels, small);
  return small;
}

}  // namespace

void require_enlargeable(cv::Size depth, cv::Size guide) {
  if (depth.width > guide.width || depth.height > guide.height) {
    reject(
        "the depth map is {} x {} but the guide is only {} x {}; are the two swapped, or is one "
        "rotated?",
        depth.width, depth.height, guide.width, guide.height);
  }
  // Some one factor must give both sides, to within the rounding of a side and 1%.
  const auto factor_at_least = [](int small, int large) { return large / (small + 1.0) / 1.005; };
  const auto factor_at_most = [](int small, int large) { return large / (small - 1.0) * 1.005; };
  if (factor_at_least(depth.width, guide.width) > factor_at_most(depth.height, guide.height) ||
      factor_at_least(depth.height, guide.height) > factor_at_most(depth.width, guide.width)) {
    reject(
        "the depth map is {} x {} and the guide is {} x {}: their aspect ratios differ; crop or "
        "rotate them to one field of view",
        depth.width, depth.height, guide.width, guide.height);
  }
}

double Prepared::factor() const {
  return std::sqrt(static_cast<double>(problem.target.total()) /
                   static_cast<double>(samples.total()));
}

cv::Mat Prepared::restore(const cv::Mat& result) const {
  cv::Mat image = range.restore(result, original.depth());
  const auto as_result = [&](const cv::Mat& input) {
    cv::Mat converted;
    input.convertTo(converted, image.depth());
    return resize_nearest(converted, image.size());
  };
  if (!kept_holes.empty()) {
    image = image.clone();
    as_result(original).copyTo(image, resize_nearest(kept_holes, image.size()));
  }
  if (!alpha.empty()) cv::merge(std::vector{image, as_result(alpha)}, image);
  return image;
}

bool is_grey(const cv::Mat& image) {
  if (image.channels() != 3 && image.channels() != 4) return image.channels() == 1;
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  // Bytes, not values: NaN is a hole here, and must equal itself.
  const auto same_bytes = [&](const cv::Mat& other) {
    return std::equal(other.datastart, other.dataend, channels[0].datastart);
  };
  return same_bytes(channels[1]) && same_bytes(channels[2]);
}

cv::Mat single_channel_depth(const cv::Mat& depth) {
  if (depth.channels() == 1) return depth;
  if (!is_grey(depth)) {
    reject(
        "the depth map ({} x {}) has {} channels that differ, so it is a colour-mapped picture or "
        "a photograph, and its colours are not distances; pass the one-channel file that it was "
        "drawn from",
        depth.cols, depth.rows, depth.channels());
  }
  cv::Mat first;
  cv::extractChannel(depth, first, 0);
  return first;
}

Prepared prepare_depth(const cv::Mat& depth, const cv::Mat& guide, const InputOptions& input) {
  require_image(depth, "depth map");
  require_image(guide, "guide");
  require_enlargeable(depth.size(), guide.size());
  Prepared prepared;
  prepared.original = single_channel_depth(depth);
  cv::Mat known = known_mask(prepared.original, input.invalid.value_or(std::vector{0.0}));
  if (input.keep_holes) prepared.kept_holes = ~known;
  cv::Mat& confidence = prepared.sample_confidence;
  confidence = confidence_of(known, input, "depth map");
  if (!confidence.empty()) known = confidence > 0;
  const bool own_range = !input.range && depth.depth() != CV_8U;
  prepared.range =
      own_range ? robust_range(prepared.original, known) : input.range.value_or(Range{});
  prepared.samples = prepared.range.normalise(prepared.original);
  if (own_range)
    confidence = confidence_of(known & ~lone_outliers(prepared.samples, known), input, "depth map");

  Problem& problem = prepared.problem;
  problem.guide = normalised_guide(guide);
  if (!confidence.empty()) {
    prepared.samples =
        fill_holes(prepared.samples, confidence, shrunk(problem.guide, depth.size()));
    problem.confidence = resize_nearest(confidence, guide.size());
  }
  problem.target = resize_bicubic(prepared.samples, guide.size());
  return prepared;
}

Prepared prepare_picture(const cv::Mat& picture, const cv::Mat& guide, const InputOptions& input) {
  require_image(picture, "target");
  if (!guide.empty()) require_same_size(picture, "target", guide, "guide");
  Prepared prepared;
  prepared.original = picture;
  if (picture.channels() == 4) {
    prepared.original = cv::Mat(picture.size(), CV_MAKETYPE(picture.depth(), 3));
    cv::mixChannels(picture, prepared.original, {0, 0, 1, 1, 2, 2});
    cv::extractChannel(picture, prepared.alpha, 3);
  }
  const cv::Mat known =
      known_mask(prepared.original, input.invalid.value_or(std::vector<double>{}));
  if (input.keep_holes) prepared.kept_holes = ~known;
  const bool full_scale = picture.depth() == CV_8U || picture.depth() == CV_16U;
  prepared.range = input.range  ? *input.range
                   : full_scale ? picture_range(picture)
                                : robust_range(prepared.original, known);
  prepared.samples = prepared.range.normalise(prepared.original);
  prepared.sample_confidence = confidence_of(known, input, "target");

  Problem& problem = prepared.problem;
  if (!guide.empty()) problem.guide = normalised_guide(guide);
  if (!prepared.sample_confidence.empty()) {
    const cv::Mat colours =
        guide.empty() ? cv::Mat(cv::Mat::zeros(picture.size(), CV_32F)) : problem.guide;
    prepared.samples = fill_holes(prepared.samples, prepared.sample_confidence, colours);
  }
  problem.target = prepared.samples;
  problem.confidence = prepared.sample_confidence;
  if (guide.empty()) problem.guide = problem.target;
  return prepared;
}

}  // namespace rgif
