#include "plus/pictures/guide_shift.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kReach = 4;  // One more than can be found, for the parabola.
constexpr int kPatch = 16;
using Fits = cv::Matx<double, 2 * kReach + 1, 2 * kReach + 1>;

/// A band-pass, which leaves out both the light and most of the noise.
cv::Mat edges_of(const cv::Mat& part) {
  cv::Mat fine;
  cv::Mat coarse;
  cv::GaussianBlur(part, fine, {5, 5}, 0.8);
  cv::GaussianBlur(part, coarse, {9, 9}, 2);
  return fine - coarse;
}

/// For each shift, how much of the patch's edges a multiple of the guide's explains. The multiple
/// may be negative, as in the near infrared.
Fits fits_of(const cv::Mat& picture, const cv::Mat& guide, cv::Point corner) {
  const cv::Mat own = edges_of(picture(cv::Rect(corner, cv::Size(kPatch, kPatch))));
  const cv::Mat_<float> other = edges_of(guide(cv::Rect(
      corner - cv::Point(kReach, kReach), cv::Size(kPatch + 2 * kReach, kPatch + 2 * kReach))));
  Fits fits;
  for (int i = 0; i < Fits::channels; ++i) {
    float product = 0;
    float power = 1;  // A guide that is flat to within a level explains nothing.
    for (int y = 0; y < kPatch; ++y) {
      const auto* row = own.ptr<float>(y);
      const float* moved = &other(y + i / Fits::cols, i % Fits::cols);
#pragma omp simd reduction(+ : product, power)
      for (int x = 0; x < kPatch; ++x) {
        product += row[x] * moved[x];
        power += moved[x] * moved[x];
      }
    }
    fits.val[i] = product * product / power;
  }
  // By the root, so that a few strong edges do not decide alone.
  return fits * (1 / std::sqrt(own.dot(own) + 1));
}

double parabola_peak(double before, double at, double after) {
  const double bend = 2 * at - before - after;
  return bend > 0 ? (after - before) / (2 * bend) : 0;
}

}  // namespace

cv::Point2d guide_shift(const cv::Mat& picture, const cv::Mat& guide) {
  constexpr double kEnoughPatches = 600;
  constexpr double kClearlyBetter = 1.05;
  const int step =
      std::max(kPatch, cvCeil(std::sqrt(static_cast<double>(picture.total()) / kEnoughPatches)));
  std::vector<cv::Point> corners;
  for (int y = kReach; y + kPatch + kReach <= picture.rows; y += step) {
    for (int x = kReach; x + kPatch + kReach <= picture.cols; x += step) corners.emplace_back(x, y);
  }
  std::vector<Fits> each(corners.size());
  parallel_for(static_cast<int>(corners.size()),
               [&](int i) { each[i] = fits_of(picture, guide, corners[i]); });
  Fits fits;
  for (const Fits& patch : each) fits += patch;
  cv::Point best;
  cv::minMaxLoc(fits, nullptr, nullptr, nullptr, &best);
  const auto [x, y] = best;
  // A peak on the rim is no peak.
  if (!cv::Rect(1, 1, 2 * kReach - 1, 2 * kReach - 1).contains(best) ||
      fits(y, x) <= kClearlyBetter * fits(kReach, kReach))
    return {};
  return {x - kReach + parabola_peak(fits(y, x - 1), fits(y, x), fits(y, x + 1)),
          y - kReach + parabola_peak(fits(y - 1, x), fits(y, x), fits(y + 1, x))};
}

cv::Mat shifted_back(const cv::Mat& guide, cv::Point2d shift) {
  cv::Mat moved;
  cv::warpAffine(guide, moved, cv::Matx23d(1, 0, shift.x, 0, 1, shift.y), guide.size(),
                 cv::INTER_CUBIC | cv::WARP_INVERSE_MAP, cv::BORDER_REFLECT);
  return moved;
}

}  // namespace rgif::plus
