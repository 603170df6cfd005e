#include "io/guide_turn.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/holes.hpp"
#include "io/orientation.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// Edges are compared at about this width, at which a few pixels of misalignment do not matter.
constexpr double kWorkingSide = 128;
/// Neighbouring cells of an edge map are alike; about so many count as one observation.
constexpr double kCellsForOneObservation = 10;
/// By so many standard errors must one way's correlation exceed the other's.
constexpr double kDecidingErrors = 3;
/// Shapes that differ by less than this part of their aspect ratio are one shape.
constexpr double kSameShape = 0.05;

ImageFile as_stored(ImageFile file) {
  // A quarter turn is undone by the opposite one, and each other orientation by itself.
  const int inverse = file.orientation == 6 ? 8 : file.orientation == 8 ? 6 : file.orientation;
  file.image = turned_upright(file.image, inverse);
  file.holes = turned_upright(file.holes, inverse);
  file.orientation = 1;
  return file;
}

bool same_shape(const ImageFile& input, const ImageFile& guide) {
  return std::abs(input.image.size().aspectRatio() / guide.image.size().aspectRatio() - 1) <
         kSameShape;
}

/// The mean over each cell's known pixels, for each channel; NaN where there is none.
cv::Mat cell_means(const cv::Mat& image, const cv::Mat& known, cv::Size cells) {
  cv::Mat values;
  image.convertTo(values, CV_32F);
  values.setTo(0, ~known);
  cv::Mat weights(values.size(), values.type());
  weights.reshape(1).setTo(1);
  weights.setTo(0, ~known);
  cv::resize(values, values, cells, 0, 0, cv::INTER_AREA);
  cv::resize(weights, weights, cells, 0, 0, cv::INTER_AREA);
  return values / weights;
}

/// The root of the differences to the right and below, so that no single edge decides.
cv::Mat edge_strength(const cv::Mat& means) {
  const cv::Rect first(0, 0, means.cols - 1, means.rows - 1);
  const cv::Mat steps = cv::abs(means(first + cv::Point(1, 0)) - means(first)) +
                        cv::abs(means(first + cv::Point(0, 1)) - means(first));
  cv::Mat strength;
  cv::reduce(steps.reshape(1, first.area()), strength, 1, cv::REDUCE_SUM);
  cv::sqrt(strength, strength);
  return strength;
}

/// The correlation of the two images' edges, in standard errors.
double edge_agreement(const cv::Mat& input, const cv::Mat& guide) {
  const cv::Mat known = known_mask(input, {0});
  const double share = cv::countNonZero(known) / static_cast<double>(known.total());
  // Scattered samples need cells that each hold a few.
  const double scale = std::min(kWorkingSide / std::max(input.cols, input.rows),
                                share > 0.5 ? 1 : std::sqrt(share / 2));
  const cv::Size cells(cvRound(scale * input.cols), cvRound(scale * input.rows));
  if (std::min(cells.width, cells.height) < 2) return 0;
  const cv::Mat ours = edge_strength(cell_means(input, known, cells));
  const cv::Mat theirs = edge_strength(cell_means(guide, finite_mask(guide), cells));

  const cv::Mat both = finite_mask(ours) & finite_mask(theirs);
  cv::Scalar our_mean;
  cv::Scalar our_spread;
  cv::Scalar their_mean;
  cv::Scalar their_spread;
  cv::meanStdDev(ours, our_mean, our_spread, both);
  cv::meanStdDev(theirs, their_mean, their_spread, both);
  const double covariance = cv::mean(ours.mul(theirs), both)[0] - our_mean[0] * their_mean[0];
  const double spreads = our_spread[0] * their_spread[0];
  return spreads > 0
             ? covariance / spreads * std::sqrt(cv::countNonZero(both) / kCellsForOneObservation)
             : 0;
}

}  // namespace

bool only_one_is_turned(const ImageFile& input, const ImageFile& guide) {
  return !input.image.empty() && !guide.image.empty() &&
         (input.orientation == 1) != (guide.orientation == 1);
}

std::optional<Turn> matching_turn(const ImageFile& input, const ImageFile& guide, bool stretched) {
  const ImageFile stored_input = as_stored(input);
  const ImageFile stored_guide = as_stored(guide);
  if (const bool fits = same_shape(stored_input, stored_guide);
      !stretched && fits != same_shape(input, guide))
    return fits ? Turn::kAsStored : Turn::kAsShown;
  // An anticorrelation is no evidence for the other way.
  const double shown = std::max(0.0, edge_agreement(input.image, guide.image));
  const double stored = std::max(0.0, edge_agreement(stored_input.image, stored_guide.image));
  if (std::abs(shown - stored) < kDecidingErrors) return std::nullopt;
  return shown > stored ? Turn::kAsShown : Turn::kAsStored;
}

void line_up(ImageFile& input, ImageFile& guide, std::optional<Turn> turn, Remarks& remarks) {
  const std::string tagged = (input.orientation == 1 ? guide : input).name;
  const std::string plain = (input.orientation == 1 ? input : guide).name;
  if (!turn) {
    throw UnknownTurn(fmt::format(
        "{} has an EXIF rotation tag but {} has none, and nothing tells which way the two line up; "
        "if they do so as they are stored, {}; if as a viewer shows them, {}",
        tagged, plain, advice::kAsStored, advice::kAsShown));
  }
  remarks.notes.push_back(
      fmt::format("{} lines up with {} {} that file's EXIF rotation tag, and so does the result",
                  plain, tagged, turn == Turn::kAsShown ? "with" : "without"));
  if (turn == Turn::kAsShown) return;
  input = as_stored(input);
  guide = as_stored(guide);
}

}  // namespace rgif
