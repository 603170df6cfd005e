#include "metrics/flatness.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/holes.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

constexpr double kHeightInRoughnesses = 8;
constexpr int kSquaresAcross = 16;  // The raised square's side is this part of the image's width.
constexpr int kQuadricTerms = 6;

cv::Mat_<double> inverse_of(const cv::Mat& depth) {
  cv::Mat values;
  depth.convertTo(values, CV_64F);
  return 1 / cv::max(values, 1e-9);
}

cv::Rect central_square(cv::Rect flat, int side) {
  side = std::max(side, 1);
  return cv::Rect((flat.tl() + flat.br()) / 2 - cv::Point(side, side) / 2, cv::Size(side, side)) &
         flat;
}

/// The RMS residual of a quadric, and not of a plane, since a lens warps a plane.
double roughness(const cv::Mat_<double>& inverse, const cv::Mat& measured) {
  std::vector<cv::Point> pixels;
  cv::findNonZero(measured, pixels);
  const int count = static_cast<int>(pixels.size());
  if (count <= kQuadricTerms) reject("its flat rectangle has only {} measured pixels", count);
  cv::Mat_<cv::Vec<double, kQuadricTerms>> terms(count, 1);
  cv::Mat_<double> values(count, 1);
  for (int i = 0; i < count; ++i) {
    const double x = 1.0 * pixels[i].x / inverse.cols - 0.5;
    const double y = 1.0 * pixels[i].y / inverse.rows - 0.5;
    terms(i) = {1, x, y, x * x, x * y, y * y};
    values(i) = inverse(pixels[i]);
  }
  cv::Mat quadric;
  cv::solve(terms.reshape(1), values, quadric, cv::DECOMP_SVD | cv::DECOMP_NORMAL);
  return cv::norm(terms.reshape(1) * quadric, values) / std::sqrt(count);
}

}  // namespace

cv::Mat raised_copy(const cv::Mat& depth, cv::Rect flat, const std::vector<double>& holes) {
  if (flat.empty() || (flat & cv::Rect({}, depth.size())) != flat)
    reject("its flat rectangle does not lie within its {} x {} pixels", depth.cols, depth.rows);
  const cv::Mat measured = known_mask(depth, holes);
  const double height = kHeightInRoughnesses * roughness(inverse_of(depth(flat)), measured(flat));
  const cv::Rect square = central_square(flat, depth.cols / kSquaresAcross);
  cv::Mat nearer;
  cv::Mat(1 / (inverse_of(depth(square)) + height)).convertTo(nearer, depth.type());
  cv::Mat raised = depth.clone();
  nearer.copyTo(raised(square), measured(square));
  return raised;
}

Scores flatness_scores(const cv::Mat& result, const Reference& reference) {
  const cv::Rect flat = cv::boundingRect(reference.truth);
  const cv::Mat input = reference.frames.at(reference.input, 1);
  const cv::Mat measured = known_mask(input, hole_marks(input, reference));
  const cv::Mat raised = inverse_of(reference.frames.at(result, 0));
  const cv::Mat plain = inverse_of(reference.frames.at(result, 1));
  const double before = roughness(inverse_of(input(flat)), measured(flat));
  if (before == 0) return {};
  const cv::Rect top = central_square(flat, input.cols / kSquaresAcross / 2);
  return {{"roughness_left", roughness(plain(flat), measured(flat)) / before},
          {"height_kept",
           cv::mean(raised(top) - plain(top), measured(top))[0] / (kHeightInRoughnesses * before)}};
}

}  // namespace rgif::experiments
