#include "depth/temporal/motion.hpp"

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

#include "core/prepare/guide_values.hpp"
#include "plus/linear_step.hpp"
#include "rgif/runtime.hpp"

namespace rgif::temporal {
namespace {

constexpr int kThumbnailSide = 320;  ///< The longer side is brought to between this and twice this.
constexpr int kLeastSide = 32;       ///< DIS needs room for its patches.
constexpr int kPatch = 9;       ///< Pixels of the thumbnail; a mean over so many hides the noise.
constexpr float kStill = 0.2F;  ///< Less is the flow's own noise, which would blur a still scene.

using Flow = cv::Mat_<cv::Vec2f>;

cv::Mat grey_of(cv::Mat image) {
  if (image.channels() == 3) cv::cvtColor(image, image, cv::COLOR_BGR2GRAY);
  return image;
}

Flow flow_between(const cv::Mat& from, const cv::Mat& to) {
  const auto dis = cv::DISOpticalFlow::create(cv::DISOpticalFlow::PRESET_ULTRAFAST);
  // A large thumbnail is matched at half its size, for speed.
  const bool large = std::max(from.cols, from.rows) >= kThumbnailSide;
  dis->setFinestScale(large && std::min(from.cols, from.rows) >= 2 * kLeastSide ? 1 : 0);
  cv::Mat flow;
  dis->calc(from, to, flow);
  return flow;
}

cv::Mat mean_in_square(const cv::Mat& image, int side) {
  cv::Mat mean;
  cv::boxFilter(image, mean, CV_32F, {side, side});
  return mean;
}

cv::Mat along(const cv::Mat& image, const Flow& flow) {
  Flow places(flow.size());
  for (int y = 0; y < flow.rows; ++y) {
    for (int x = 0; x < flow.cols; ++x) places(y, x) = flow(y, x) + cv::Vec2f(x, y);
  }
  cv::Mat moved;
  cv::remap(image, moved, places, {}, cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  return moved;
}

/// How far two grey pictures differ around each pixel, apart from a smooth change of light.
cv::Mat mismatch(const cv::Mat& a, const cv::Mat& b) {
  cv::Mat difference;
  cv::subtract(a, b, difference, cv::noArray(), CV_32F);
  return mean_in_square(cv::abs(difference - mean_in_square(difference, kPatch)), kPatch);
}

/// From 0 to 1: how clearly the mismatch `worse` exceeds the noise that `best` shows.
cv::Mat clearly_above(const cv::Mat& worse, const cv::Mat& best) {
  constexpr double kNoiseFactor = 1.5;
  constexpr double kNoiseFloor = 0.5;  // Levels.
  return cv::min(cv::max(worse / (kNoiseFactor * best + kNoiseFloor) - 1, 0), 0.5) * 2;
}

/// On a blank surface the flow is noise, in square blocks. So it counts only where the picture
/// would show a wrong one. Under a camera that stands, it must also explain more than standing
/// does; under one that moves, a blank surface moves with what is around it.
void keep_proven_flow(const cv::Mat& earlier, const cv::Mat& now, Flow& flow) {
  // The camera stands if this share of the texture does, whatever the rest is doing.
  constexpr double kStandingShare = 0.3;
  const cv::Mat unexplained = mismatch(along(earlier, flow), now);
  cv::Mat shifted;
  cv::copyMakeBorder(now({1, 1, now.cols - 1, now.rows - 1}), shifted, 0, 1, 0, 1,
                     cv::BORDER_REPLICATE);
  // Where the flow leaves more than is usual, that is its own failure and no noise.
  const cv::Mat noise = cv::min(unexplained, cv::mean(unexplained)[0]);
  const cv::Mat textured = clearly_above(mismatch(shifted, now), noise);
  std::array<cv::Mat, 2> parts;
  cv::split(flow, parts.data());
  cv::Mat speed;
  cv::magnitude(parts[0], parts[1], speed);
  const double texture = cv::sum(textured)[0];
  if (cv::sum(textured.clone().setTo(0, speed > kStill))[0] >= kStandingShare * texture) {
    cv::Mat moves = clearly_above(mismatch(earlier, now), unexplained);
    cv::dilate(moves, moves, cv::Mat::ones(kPatch, kPatch, CV_8U));
    moves = mean_in_square(moves, kPatch);
    for (cv::Mat& part : parts) part = part.mul(moves);
  } else {
    constexpr double kBlankWeight =
        0.01;  // So that a wide blank wall has the mean of its own flow.
    const cv::Mat weight = textured + kBlankWeight;
    constexpr int kAround = 3 * kPatch;
    const cv::Mat total = mean_in_square(mean_in_square(weight, kAround), kAround);
    for (cv::Mat& part : parts) {
      const cv::Mat around =
          mean_in_square(mean_in_square(part.mul(weight), kAround), kAround) / total;
      part = around + textured.mul(part - around);
    }
  }
  cv::merge(parts.data(), parts.size(), flow);
}

}  // namespace

cv::Mat thumbnail_of(const cv::Mat& guide) {
  cv::Mat colour = guide;
  if (guide.type() != CV_8UC1 && guide.type() != CV_8UC3)
    displayed_colours(guide).convertTo(colour, CV_8U);
  if (colour.channels() != 1 && colour.channels() != 3) cv::extractChannel(colour, colour, 0);
  const int step = std::max(1, std::max(guide.cols, guide.rows) / kThumbnailSide);
  cv::Mat thumbnail;
  cv::resize(colour, thumbnail,
             {std::max(guide.cols / step, kLeastSide), std::max(guide.rows / step, kLeastSide)}, 0,
             0, cv::INTER_AREA);
  return thumbnail;
}

std::optional<Motion> motion_between(const cv::Mat& before, const cv::Mat& now, cv::Size frame) {
  // A change of exposure is neither motion nor a new thing.
  cv::Scalar mean;
  cv::Scalar contrast;
  cv::meanStdDev(now, mean, contrast);
  cv::Mat earlier;
  before.convertTo(earlier, -1, (cv::sum(mean)[0] + 1) / (cv::sum(cv::mean(before))[0] + 1));

  const cv::Mat grey = grey_of(now);
  const cv::Mat earlier_grey = grey_of(earlier);
  Motion motion{flow_between(grey, earlier_grey)};
  keep_proven_flow(earlier_grey, grey, motion.flow);
  for (cv::Vec2f& flow : motion.flow) {
    if (!(flow.dot(flow) > kStill * kStill)) flow = {};
  }
  cv::Mat change;
  cv::absdiff(along(earlier, motion.flow), now, change);
  cv::multiply(motion.flow, cv::Scalar(1.0 * frame.width / now.cols, 1.0 * frame.height / now.rows),
               motion.flow);

  // In levels of 255, summed over the channels. The flow leaves a share of the contrast
  // unexplained, which grows as it fails; a blank wall has no contrast but its noise.
  constexpr double kCutShare = 0.35;  // Of the contrast. A frame that leaves more is a cut.
  constexpr double kLeastCut = 10;    // For each channel, as is the next.
  constexpr float kColourNoise = 4;
  const int channels = now.channels();
  const auto usual = static_cast<float>(cv::sum(cv::mean(change))[0]);
  const auto cut =
      static_cast<float>(std::max(kCutShare * cv::sum(contrast)[0], kLeastCut * channels));
  if (usual >= cut) return std::nullopt;
  const float trust = plus::LinearStep{.zero_at = cut, .one_at = cut / 2}.at(usual);
  const float tolerance = usual + kColourNoise * channels;
  const plus::LinearStep same_colour{.zero_at = 2 * tolerance, .one_at = tolerance};
  cv::Mat_<float> match(now.size());
  parallel_for(now.rows, [&](int y) {
    for (int x = 0; x < now.cols; ++x) {
      const uchar* pixel = change.ptr(y, x);
      const int sum = channels == 3 ? pixel[0] + pixel[1] + pixel[2] : pixel[0];
      match(y, x) = trust * same_colour.at(sum);
    }
  });
  cv::resize(match, motion.match, frame);
  return motion;
}

}  // namespace rgif::temporal
