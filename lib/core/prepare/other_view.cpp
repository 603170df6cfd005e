#include "core/prepare/other_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <opencv2/imgproc.hpp>
#include <optional>
#include <vector>

#include "core/prepare/resample.hpp"
#include "rgif/advice.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// Edges are compared in cells, of which the longer side has so many. A camera's depth edges are
/// no more exact. With under a third as many, too few edges remain to rule out chance.
constexpr int kViewCells = 160;
constexpr int kFewestViewCells = 48;
constexpr std::size_t kMostEdgeCells = 1000;

/// Zooms from 0.58 to 1.72, in steps that move no cell by more than two.
constexpr double kZoomStep = 1.025;
constexpr int kZoomSteps = 22;
/// In cells: the shifts that are tried, and those of a map that counts as registered.
constexpr int kViewReach = 12;
constexpr int kRegisteredReach = 3;
/// A moving camera's frames lag by this much, and a calibration may be off by so many zoom steps.
constexpr int kExcusableShift = 8;
constexpr int kExcusableZoomSteps = 2;

// In deviations of all the scores. Between unrelated scenes, the best one reaches about 5.
constexpr double kPlainMatch = 6;
constexpr double kPlainLead = 3;
constexpr double kMatchAsTheyLie = 4;  ///< Of only a few shifts, whose best is less by chance.
/// A match in one corner may be that of two objects which only look alike.
constexpr double kMostOfAQuarter = 0.6;

/// An edge's strength, at twice its angle so that the sign of its contrast does not matter. The
/// product of two is positive if they are parallel, and 0 on average if they are unrelated.
using EdgeField = cv::Mat_<cv::Vec2f>;

cv::Mat local_mean(const cv::Mat& image, int side) {
  cv::Mat mean;
  cv::blur(image, mean, {side, side});
  return mean;
}

struct Gradient {
  explicit Gradient(const cv::Mat& image) {
    cv::Sobel(image, x, CV_32F, 1, 0, 3, 0.25);
    cv::Sobel(image, y, CV_32F, 0, 1, 3, 0.25);
  }
  [[nodiscard]] cv::Mat energy() const { return x.mul(x) + y.mul(y); }
  [[nodiscard]] EdgeField at_twice_the_angle(const cv::Mat& weight) const {
    cv::Mat field;
    cv::merge(std::vector<cv::Mat>{(x.mul(x) - y.mul(y)).mul(weight), x.mul(y, 2).mul(weight)},
              field);
    return field;
  }
  cv::Mat x;
  cv::Mat y;
};

/// Each edge counts by how it stands out from those around it, so that texture counts for little.
EdgeField guide_edges(const cv::Mat& guide, cv::Size cells) {
  constexpr double kFaintEnergy = 25;  // Of a contrast of 5 levels.
  std::vector<cv::Mat> channels;
  cv::split(resize_area(guide, cells), channels);
  const std::vector<Gradient> gradients(channels.begin(), channels.end());
  cv::Mat energy = cv::Mat::zeros(cells, CV_32F);
  for (const Gradient& gradient : gradients) energy += gradient.energy();
  const cv::Mat weight = 1 / (energy + local_mean(energy, 9) + kFaintEnergy * guide.channels());
  cv::Mat field = cv::Mat::zeros(cells, CV_32FC2);
  for (const Gradient& gradient : gradients) field += gradient.at_twice_the_angle(weight);
  return field - local_mean(field, 11);
}

/// The mean of each cell's samples. An empty cell takes the nearest one's, and not the guide's
/// advice, since a camera's jumps mostly lie in its holes. `far_from_samples` is a mask.
cv::Mat depth_in_cells(const cv::Mat& samples, const cv::Mat& confidence, cv::Size cells,
                       cv::Mat& far_from_samples) {
  if (confidence.empty()) return resize_area(samples, cells);
  const cv::Mat shares = resize_area(confidence, cells);
  const cv::Mat empty = shares <= 0;
  cv::Mat weighted = samples.mul(confidence);
  cv::Mat_<float> means = resize_area(weighted.setTo(0, confidence == 0), cells) / shares;
  cv::Mat distances;
  cv::Mat_<int> labels;
  cv::distanceTransform(empty, distances, labels, cv::DIST_L2, cv::DIST_MASK_3,
                        cv::DIST_LABEL_PIXEL);
  far_from_samples = distances > 2.5;
  std::vector<float> by_label(means.total() + 1);
  for (int i = 0; i < cells.area(); ++i) {
    if (empty.at<uchar>(i) == 0) by_label[labels(i)] = means(i);
  }
  std::ranges::transform(labels, means.begin(), [&](int label) { return by_label[label]; });
  return means;
}

struct EdgeCell {
  cv::Point2d from_centre;
  cv::Vec2f edge;
};

/// The cells whose gradient most exceeds the slope around them.
std::vector<EdgeCell> depth_edges(const cv::Mat& samples, const cv::Mat& confidence,
                                  cv::Size cells) {
  constexpr double kFaintEnergy = 4;  // Of a jump of 2 levels.
  cv::Mat unknown;
  const Gradient gradient(depth_in_cells(samples, confidence, cells, unknown));
  const cv::Mat excess = cv::max(gradient.energy() - gradient.x.mul(local_mean(gradient.x, 7)) -
                                     gradient.y.mul(local_mean(gradient.y, 7)),
                                 0);
  cv::Mat strength = excess / (excess + local_mean(excess, 7) + kFaintEnergy);
  if (!unknown.empty()) strength.setTo(0, unknown);
  const EdgeField field = gradient.at_twice_the_angle(strength / (gradient.energy() + 1e-6));
  std::vector<cv::Point> places;
  cv::findNonZero(strength, places);
  const std::size_t count = std::min({places.size(), kMostEdgeCells, field.total() / 8});
  std::ranges::nth_element(places, places.begin() + static_cast<std::ptrdiff_t>(count),
                           std::greater(), [&](cv::Point at) { return strength.at<float>(at); });
  places.resize(count);
  std::vector<EdgeCell> edges;
  edges.reserve(count);
  for (const cv::Point at : places)
    edges.push_back({{at.x + (1.0 - cells.width) / 2, at.y + (1.0 - cells.height) / 2}, field(at)});
  return edges;
}

cv::Size unpadded_size(const EdgeField& padded) {
  return padded.size() - cv::Size(kViewReach, kViewReach) * 2;
}

/// The guide's cell that it falls in under a zoom, if any.
std::optional<cv::Point> zoomed(const EdgeCell& cell, double zoom, const EdgeField& padded) {
  const cv::Size cells = unpadded_size(padded);
  const cv::Point at(cvFloor(zoom * cell.from_centre.x + cells.width / 2.0),
                     cvFloor(zoom * cell.from_centre.y + cells.height / 2.0));
  return cv::Rect({}, cells).contains(at) ? std::optional(at) : std::nullopt;
}

/// The match of the two sets of edges under a zoom, for each shift. `padded` has a border of zeros.
cv::Mat match_under(double zoom, const std::vector<EdgeCell>& edges, const EdgeField& padded) {
  constexpr int kSide = 2 * kViewReach + 1;
  cv::Mat_<float> sums = cv::Mat::zeros(kSide, kSide, CV_32F);
  EdgeField placed = cv::Mat::zeros(unpadded_size(padded), CV_32FC2);
  for (const EdgeCell& cell : edges) {
    const std::optional<cv::Point> at = zoomed(cell, zoom, padded);
    if (!at) continue;
    const cv::Vec2f edge = cell.edge;
    placed(*at) += edge;
    for (int y = 0; y < kSide; ++y) {
      const auto* theirs = padded.ptr<float>(at->y + y, at->x);
      float* row = sums[y];
      for (std::ptrdiff_t x = 0; x < kSide; ++x)
        row[x] += edge[0] * theirs[2 * x] + edge[1] * theirs[2 * x + 1];
    }
  }
  // What chance gives grows with the edges in view, and with how closely they are packed.
  cv::GaussianBlur(placed, placed, {5, 5}, 1);
  return sums / std::hypot(cv::norm(placed), 1);
}

/// The share of a match that the quarter of the map with the most of it has.
double share_of_best_quarter(double zoom, cv::Point place, const std::vector<EdgeCell>& edges,
                             const EdgeField& padded) {
  std::array<double, 4> sums{};
  for (const EdgeCell& cell : edges) {
    if (const std::optional<cv::Point> at = zoomed(cell, zoom, padded))
      sums.at((cell.from_centre.x > 0 ? 1 : 0) + (cell.from_centre.y > 0 ? 2 : 0)) +=
          cell.edge.dot(padded(*at + place));
  }
  return std::ranges::max(sums) / std::accumulate(sums.begin(), sums.end(), 0.0);
}

double greatest_near_centre(const cv::Mat& scores, int reach) {
  const cv::Range near(kViewReach - reach, kViewReach + reach + 1);
  double greatest = 0;
  cv::minMaxLoc(scores(near, near), nullptr, &greatest);
  return greatest;
}

double deviation_of(const cv::Mat& scores) {
  return cv::norm(scores) / std::sqrt(static_cast<double>(scores.total()));
}

}  // namespace

void require_one_view(const cv::Mat& samples, const cv::Mat& confidence, const cv::Mat& guide) {
  const double scale = std::min(1.0, 1.0 * kViewCells / std::max(samples.cols, samples.rows));
  const cv::Size cells(cvRound(scale * samples.cols), cvRound(scale * samples.rows));
  if (std::min(cells.width, cells.height) < kFewestViewCells) return;
  const std::vector<EdgeCell> edges = depth_edges(samples, confidence, cells);
  EdgeField padded;
  cv::copyMakeBorder(guide_edges(guide, cells), padded, kViewReach, kViewReach, kViewReach,
                     kViewReach, cv::BORDER_CONSTANT);
  // Most maps match as they lie, and are spared the search.
  const cv::Mat unzoomed = match_under(1, edges, padded);
  if (greatest_near_centre(unzoomed, kRegisteredReach) >= kMatchAsTheyLie * deviation_of(unzoomed))
    return;

  std::vector<cv::Mat> by_zoom(2 * kZoomSteps + 1);
  parallel_for(2 * kZoomSteps + 1, [&](int index) {
    by_zoom[index] = match_under(std::pow(kZoomStep, index - kZoomSteps), edges, padded);
  });
  double as_they_lie = 0;
  for (int index = kZoomSteps - 1; index <= kZoomSteps + 1; ++index)
    as_they_lie = std::max(as_they_lie, greatest_near_centre(by_zoom[index], kRegisteredReach));
  cv::Mat all;
  cv::vconcat(by_zoom, all);
  double best = 0;
  cv::Point at;
  cv::minMaxLoc(all, nullptr, &best, nullptr, &at);
  const int steps = at.y / all.cols - kZoomSteps;
  const cv::Point shift(at.x - kViewReach, at.y % all.cols - kViewReach);
  const bool excusable =
      std::abs(steps) <= kExcusableZoomSteps && cv::norm(shift) <= kExcusableShift;
  const double deviation = deviation_of(all);
  if (excusable || best < kPlainMatch * deviation || best - as_they_lie <= kPlainLead * deviation)
    return;
  const double zoom = std::pow(kZoomStep, steps);
  if (share_of_best_quarter(zoom, {at.x, at.y % all.cols}, edges, padded) > kMostOfAQuarter) return;
  throw OtherView(fmt::format(
      "the depth map is not registered to the guide: their edges match only if it is scaled by "
      "{:.2f} and moved by {},{} pixels. If they come from two cameras, {}, or have the camera's "
      "software align them; to take both as they are, {}",
      zoom, shift.x * guide.cols / cells.width, shift.y * guide.rows / cells.height,
      advice::kWholeRig, advice::kAsAligned));
}

}  // namespace rgif
