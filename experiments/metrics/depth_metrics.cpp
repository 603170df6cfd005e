#include "metrics/depth_metrics.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/prepare/holes.hpp"
#include "rgif/prepare.hpp"

namespace rgif::experiments {
namespace {

constexpr double kEdgeJump = 4;      // Levels between neighbours that make a depth edge.
constexpr double kTextureJump = 30;  // The same for the guide's brightness.
constexpr double kToFMarkBad = 13;   // The threshold of Ham et al.'s 8-bit ToFMark, in levels.
constexpr int kFlyingReach = 3;      // Pixels within which a value must match some true one ...
constexpr double kFlyingGap = 4;     // ... to this many levels,
constexpr double kFlyingEdge = 12;   // where the true ones span more than this.
constexpr double kNearShare = 0.25;  // Of the pixels, by their true value.
constexpr double kFarShare = 0.15;

double percent_of(const cv::Mat& chosen, const cv::Mat& among) {
  return 100.0 * cv::countNonZero(chosen & among) / cv::countNonZero(among);
}

/// The greatest less the least of the known values within `reach` of each pixel.
cv::Mat local_span(const cv::Mat& values, const cv::Mat& known, int reach) {
  const cv::Mat window = cv::Mat::ones(2 * reach + 1, 2 * reach + 1, CV_8U);
  cv::Mat highest = values.clone().setTo(-FLT_MAX, ~known);
  cv::Mat lowest = values.clone().setTo(FLT_MAX, ~known);
  cv::dilate(highest, highest, window);
  cv::erode(lowest, lowest, window);
  return highest - lowest;
}

/// Pixels within 3 of a place where the known values of a 3x3 window differ by more than `jump`.
cv::Mat near_jumps(const cv::Mat& values, const cv::Mat& known, double jump) {
  cv::Mat near = local_span(values, known, 1) > jump;
  cv::dilate(near, near, cv::Mat::ones(5, 5, CV_8U));
  return near & known;
}

cv::Mat rounded(const cv::Mat& image) {
  cv::Mat_<double> whole = image.clone();
  for (double& value : std::span(whole[0], whole.total())) value = std::nearbyint(value);
  return whole;
}

/// Whether the result at `pixel` is within `gap` of a true value nearby.
bool lies_on_a_surface(const ImagePair& compared, cv::Point pixel, double gap) {
  const cv::Rect window = cv::Rect(pixel - cv::Point(kFlyingReach, kFlyingReach),
                                   cv::Size(2 * kFlyingReach + 1, 2 * kFlyingReach + 1)) &
                          cv::Rect({}, compared.truth.size());
  const double value = compared.result.at<double>(pixel);
  for (int y = window.y; y < window.br().y; ++y) {
    for (int x = window.x; x < window.br().x; ++x) {
      if (compared.known.at<uchar>(y, x) != 0 &&
          std::abs(compared.truth.at<double>(y, x) - value) <= gap)
        return true;
    }
  }
  return false;
}

void add_flying(const ImagePair& compared, double level, Scores& scores) {
  std::vector<cv::Point> near_edges;
  cv::findNonZero((local_span(compared.truth, compared.known, kFlyingReach) > kFlyingEdge * level) &
                      compared.known,
                  near_edges);
  if (near_edges.empty()) return;
  const auto flying = std::count_if(near_edges.begin(), near_edges.end(), [&](cv::Point pixel) {
    return !lies_on_a_surface(compared, pixel, kFlyingGap * level);
  });
  scores["flying"] = 100.0 * static_cast<double>(flying) / static_cast<double>(near_edges.size());
}

/// How much of a full-size input's error is left, among the nearest and the farthest pixels.
void add_error_ratios(const ImagePair& compared, const Reference& reference, Scores& scores) {
  if (reference.input.size() != compared.truth.size() || !is_grey(reference.input)) return;
  cv::Mat input = single_channel_depth(reference.input);
  const cv::Mat both = known_mask(input, hole_marks(input, reference)) & compared.known;
  input.convertTo(input, CV_64F);
  std::vector<cv::Point> pixels;
  cv::findNonZero(both, pixels);
  if (pixels.empty()) return;
  std::vector<double> depths;
  depths.reserve(pixels.size());
  for (const cv::Point pixel : pixels) depths.push_back(compared.truth.at<double>(pixel));
  const auto quantile = [&](double share) {
    const auto place = depths.begin() + std::lround(share * static_cast<double>(depths.size() - 1));
    std::nth_element(depths.begin(), place, depths.end());
    return *place;
  };
  const auto add = [&](const std::string& part, const cv::Mat& mask) {
    for (const auto& [name, norm] : {std::pair("mae", cv::NORM_L1), {"rmse", cv::NORM_L2}}) {
      if (const double before = cv::norm(input, compared.truth, norm, mask); before > 0)
        scores[part + "_" + name + "_ratio"] =
            cv::norm(compared.result, compared.truth, norm, mask) / before;
    }
  };
  add("near", (compared.truth <= quantile(kNearShare)) & both);
  add("far", (compared.truth >= quantile(1 - kFarShare)) & both);
}

}  // namespace

Scores depth_scores(const ImagePair& compared, const Reference& reference, double level) {
  const auto& [result, truth, known] = compared;
  const cv::Mat error = cv::abs(result - truth);
  const cv::Mat rounded_error = cv::abs(rounded(result) - truth);
  // Rounding means nothing to a truth in, say, metres.
  const bool whole_truth = reference.truth.depth() < CV_32F;
  Scores scores{
      {"mae_rounded", cv::mean(rounded_error, known)[0]},
      {"bad", percent_of(error > level, known)},
      {"over_1", percent_of(error * reference.unit_scale > 1, known)},
      {"bad_13", percent_of((whole_truth ? rounded_error : error) > kToFMarkBad * level, known)}};
  add_flying(compared, level, scores);
  add_error_ratios(compared, reference, scores);

  const cv::Mat edges = near_jumps(truth, known, kEdgeJump * level);
  if (cv::countNonZero(edges) > 0) scores["mae_edges"] = cv::mean(error, edges)[0];
  if (reference.guide.size() != truth.size()) return scores;
  cv::Mat grey = normalised_guide(reference.guide);
  cv::transform(grey, grey, cv::Mat(1, grey.channels(), CV_32F, cv::Scalar(1.0 / grey.channels())));
  const cv::Mat texture = near_jumps(grey, known, kTextureJump) & ~edges;
  if (cv::countNonZero(texture) > 0) scores["mae_texture"] = cv::mean(error, texture)[0];
  return scores;
}

}  // namespace rgif::experiments
