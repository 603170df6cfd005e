#include "plus/pictures/deblocker.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "plus/pictures/jpeg_planes.hpp"
#include "plus/pictures/shrinkage.hpp"
#include "plus/pictures/within_steps.hpp"

// The constants were tuned on reduced photographs of flash-rooms and middlebury-30, at qualities
// from 10 to 90, and on generated clip art.
namespace rgif::plus {
namespace {

using Steps = Quantisation::Steps;
using LumaChroma = std::vector<cv::Mat>;

/// The error of quantisation, as blocks off its grid see it. It grows more slowly than the steps,
/// since a coefficient that was rounded to 0 was mostly far smaller than its step.
BlockNoise quantisation_noise(const Steps& steps) {
  constexpr double kDeviationAtStepOf1 = 1.06;
  constexpr double kWithCoarseSteps = 0.61;  // Exponents.
  constexpr double kWithOwnStep = 0.3;
  const double coarse = cv::mean(steps.get_minor<3, 3>(0, 0))[0];
  const auto spectrum = [=](std::size_t, cv::Point2d frequency) {
    const double own = steps(std::min(cvRound(frequency.y), 7), std::min(cvRound(frequency.x), 7));
    const double deviation = kDeviationAtStepOf1 * std::pow(coarse, kWithCoarseSteps) *
                             std::pow(own / coarse, kWithOwnStep);
    return static_cast<float>(deviation * deviation);
  };
  return {spectrum, [](const std::vector<float>&) { return 1.0F; }};
}

cv::Mat restore_plane(const cv::Mat& decoded, const Steps& steps, const PaddedChannels& guide) {
  constexpr float kThreshold = 2.7F;
  constexpr float kWienerStrength = 0.68F;
  constexpr double kShareOfFirstPass = 0.4;  // In what the second pass shrinks.
  // Shrinkage keeps each block's mean, so it moves them too little.
  constexpr float kGainOfMeans = 1.5F;
  // No block lies on the JPEG's own grid, where the errors would pass for the picture.
  const std::vector<BlockGrid> grids{{8, 2, 1, 1}, {16, 4, 3, 2}};
  const BlockNoise noise = quantisation_noise(steps);
  const auto held = [&](const PaddedChannels& estimate) -> cv::Mat {
    return decoded + within_steps(estimate[0].inside() - decoded, steps, kGainOfMeans);
  };
  const cv::Mat first =
      held(shrink_blocks({{Padded(decoded)}, guide, noise, {}, kThreshold}, grids));
  const cv::Mat source = decoded + kShareOfFirstPass * (first - decoded);
  return held(
      shrink_blocks({{Padded(source)}, guide, noise, {Padded(first)}, kWienerStrength}, grids));
}

/// Chroma is locally a multiple of luma, which gives it the detail that was not stored.
cv::Mat chroma_with_detail(const cv::Mat& stored, const cv::Mat& small_luma, const cv::Mat& luma,
                           cv::Size cell) {
  constexpr double kWindow = 0.6;  // A Gaussian's sigma, in cells.
  constexpr double kRidge = 40;    // Squared levels.
  if (cell.area() == 1) return stored;
  const auto mean = [](const cv::Mat& image) {
    cv::Mat blurred;
    cv::GaussianBlur(image, blurred, {}, kWindow);
    return blurred;
  };
  const auto enlarged = [&](const cv::Mat& image) {
    return enlarged_chroma(image, cell, luma.size());
  };
  const cv::Mat level = mean(small_luma);
  const cv::Mat slope = mean((mean(small_luma.mul(stored)) - level.mul(mean(stored))) /
                             (mean(small_luma.mul(small_luma)) - level.mul(level) + kRidge));
  return enlarged(stored) + enlarged(slope).mul(luma - enlarged(small_luma));
}

/// A drawing has flat regions and sharp edges, which no DCT makes. So the planes move towards such
/// a version of themselves, as far as that fits the stored coefficients; a photograph's does not.
void flatten_as_far_as_it_fits(const LumaChroma& decoded, const Quantisation& quantisation,
                               LumaChroma& planes) {
  constexpr int kPasses = 3;
  constexpr int kWindow = 7;
  constexpr double kSpatialWidth = 3;
  constexpr double kColourWidth = 30;
  constexpr double kHalfBelief = 0.25;  // The share of the flattening that does not fit.
  cv::Mat picture = from_luma_chroma(planes);
  for (int pass = 0; pass < kPasses; ++pass)
    cv::bilateralFilter(cv::Mat(picture.clone()), picture, kWindow,
                        kColourWidth * picture.channels() / 3, kSpatialWidth);
  LumaChroma flat = to_luma_chroma(picture);
  const cv::Mat held = decoded[0] + within_steps(flat[0] - decoded[0], quantisation.luma);
  const double misfit = cv::norm(flat[0], held, cv::NORM_L2SQR) /
                        std::max(cv::norm(flat[0], planes[0], cv::NORM_L2SQR), 1e-9);
  const double share = 1 / (1 + std::pow(misfit / kHalfBelief, 2));
  flat[0] = held;
  for (std::size_t c = 0; c < planes.size(); ++c) planes[c] += share * (flat[c] - planes[c]);
}

/// The grid's origin is in the corner.
cv::Mat restore_tile(const cv::Mat& on_grid, const Quantisation& quantisation) {
  const cv::Size cell = quantisation.chroma_cell;
  const LumaChroma decoded = to_luma_chroma(on_grid);
  LumaChroma planes{restore_plane(decoded[0], quantisation.luma, {})};
  const cv::Mat small_luma = chroma_means(planes[0], cell);
  for (std::size_t c = 1; c < decoded.size(); ++c) {
    const cv::Mat stored =
        restore_plane(stored_chroma(decoded[c], cell), quantisation.chroma, {Padded(small_luma)});
    planes.push_back(chroma_with_detail(stored, small_luma, planes[0], cell));
  }
  flatten_as_far_as_it_fits(decoded, quantisation, planes);
  for (std::size_t c = 1; c < decoded.size(); ++c) {
    const cv::Mat change = chroma_means(planes[c], cell) - stored_chroma(decoded[c], cell);
    cv::Mat back;
    cv::resize(cut_to_steps(change, quantisation.chroma) - change, back, {}, cell.width,
               cell.height, cv::INTER_NEAREST);
    planes[c] += back(cv::Rect({}, planes[c].size()));
  }
  return from_luma_chroma(planes);
}

// Tiles keep the many intermediate images small, so that their memory is used again. Both are
// whole blocks of chroma.
constexpr int kTileSide = 1408;
constexpr int kTileMargin = 32;

}  // namespace

cv::Mat restore_jpeg(const cv::Mat& picture, const Quantisation& quantisation) {
  // A margin puts the grid's origin in the corner.
  const cv::Size period = quantisation.chroma_cell * int{Steps::rows};
  const cv::Point margin((period.width - quantisation.origin.x) % period.width,
                         (period.height - quantisation.origin.y) % period.height);
  cv::Mat on_grid;
  cv::copyMakeBorder(picture, on_grid, margin.y, 0, margin.x, 0,
                     cv::BORDER_REFLECT | cv::BORDER_ISOLATED);
  const cv::Rect whole({}, on_grid.size());
  const cv::Point rim(kTileMargin, kTileMargin);
  cv::Mat restored(on_grid.size(), on_grid.type());
  for (int y = 0; y < whole.height; y += kTileSide) {
    for (int x = 0; x < whole.width; x += kTileSide) {
      const cv::Rect tile = cv::Rect(x, y, kTileSide, kTileSide) & whole;
      const cv::Rect around = cv::Rect(tile.tl() - rim, tile.br() + rim) & whole;
      restore_tile(on_grid(around).clone(), quantisation)(tile - around.tl())
          .copyTo(restored(tile));
    }
  }
  return restored(cv::Rect(margin, picture.size())).clone();
}

double restoring_bytes(cv::Size size, int channels) {
  constexpr int kSide = kTileSide + 2 * kTileMargin;
  const cv::Size tile(std::min(size.width, kSide), std::min(size.height, kSide));
  return Padded::bytes(size) * 4 * channels + Padded::bytes(tile) * (8 + 5 * channels);
}

}  // namespace rgif::plus
