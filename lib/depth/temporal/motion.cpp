#include "depth/temporal/motion.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

#include "plus/linear_step.hpp"
#include "rgif/runtime.hpp"
#include "rgif/units.hpp"

namespace rgif::temporal {
namespace {

constexpr int kThumbnailSide = 320;  ///< The longer side is brought to between this and twice this.
constexpr int kLeastSide = 32;       ///< DIS needs room for its patches.

cv::Mat_<cv::Vec2f> flow_between(const cv::Mat& from, const cv::Mat& to) {
  const auto grey = [](cv::Mat image) {
    if (image.channels() == 3) cv::cvtColor(image, image, cv::COLOR_BGR2GRAY);
    return image;
  };
  const auto dis = cv::DISOpticalFlow::create(cv::DISOpticalFlow::PRESET_ULTRAFAST);
  // A large thumbnail is matched at half its size, for speed.
  const bool large = std::max(from.cols, from.rows) >= kThumbnailSide;
  dis->setFinestScale(large && std::min(from.cols, from.rows) >= 2 * kLeastSide ? 1 : 0);
  cv::Mat flow;
  dis->calc(grey(from), grey(to), flow);
  return flow;
}

/// On a blank wall the flow is noise. So if most of what could show a motion shows none, the camera
/// stands, and a pixel moves only near a place that the flow explains better than standing does.
/// `change` is what the flow leaves unexplained.
void drop_flow_of_a_still_camera(const cv::Mat& earlier, const cv::Mat& now, cv::Mat& change,
                                 cv::Mat& flow) {
  constexpr int kCell = 8;  // Pixels of the thumbnail; a mean over so many hides the noise.
  // A cell moves if standing leaves this much more than the flow does: a factor, and levels.
  constexpr double kNoiseFactor = 1.5;
  constexpr double kNoiseFloor = 1;
  // If over a third of the textured cells move, the camera does.
  constexpr int kTexturedPerMoving = 3;
  const auto in_cells = [&](const cv::Mat& difference) {
    cv::Mat cells;
    cv::resize(difference, cells, now.size() / kCell, 0, 0, cv::INTER_AREA);
    if (cells.channels() == 3) cv::cvtColor(cells, cells, cv::COLOR_BGR2GRAY);
    return cells;
  };
  const cv::Mat noise = in_cells(change) * kNoiseFactor + kNoiseFloor;
  const cv::Rect inner(0, 0, now.cols - 1, now.rows - 1);
  cv::Mat standing;
  cv::Mat shifted;
  cv::absdiff(earlier, now, standing);
  cv::absdiff(now(inner), now(inner + cv::Point(1, 1)), shifted);
  cv::Mat moves = in_cells(standing) > noise;
  if (kTexturedPerMoving * cv::countNonZero(moves) > cv::countNonZero(in_cells(shifted) > noise))
    return;
  cv::dilate(moves, moves, {});
  cv::Mat stands;
  cv::resize(~moves, stands, now.size(), 0, 0, cv::INTER_NEAREST);
  flow.setTo(0, stands);
  standing.copyTo(change, stands);
}

}  // namespace

cv::Mat thumbnail_of(const cv::Mat& guide) {
  cv::Mat colour = guide;
  if (guide.type() != CV_8UC1 && guide.type() != CV_8UC3)
    normalised_guide(guide).convertTo(colour, CV_8U);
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

  Motion motion{flow_between(now, earlier)};
  cv::Mat_<cv::Vec2f> places(now.size());
  const cv::Vec2f scale(1.0F * frame.width / now.cols, 1.0F * frame.height / now.rows);
  parallel_for(now.rows, [&](int y) {
    constexpr float kStill = 0.2F;  // Less is the flow's own noise, which would blur a still scene.
    for (int x = 0; x < now.cols; ++x) {
      cv::Vec2f& flow = motion.flow(y, x);
      if (!(flow.dot(flow) > kStill * kStill)) flow = {};
      places(y, x) = flow + cv::Vec2f(x, y);
      flow = flow.mul(scale);
    }
  });
  cv::Mat change;
  cv::remap(earlier, change, places, {}, cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  cv::absdiff(change, now, change);
  drop_flow_of_a_still_camera(earlier, now, change, motion.flow);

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
