#include "plus/pictures/find_quantisation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "plus/pictures/dct_basis.hpp"
#include "plus/pictures/jpeg_planes.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using Steps = Quantisation::Steps;
constexpr int kBlockSide = 8;

// The examples of ITU-T T.81, Annex K, of which most programs use a multiple.
constexpr std::array<float, Steps::channels> kUsualLuma{
    16, 11, 10, 16, 24,  40,  51,  61,  12, 12, 14, 19, 26,  58,  60,  55,
    14, 13, 16, 24, 40,  57,  69,  56,  14, 17, 22, 29, 51,  87,  80,  62,
    18, 22, 37, 56, 68,  109, 103, 77,  24, 35, 55, 64, 81,  104, 113, 92,
    49, 64, 78, 87, 103, 121, 120, 101, 72, 92, 95, 98, 112, 100, 103, 99};
constexpr std::array<float, Steps::channels> kUsualChroma{
    17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99, 24, 26, 56, 99, 99, 99,
    99, 99, 47, 66, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99,
    99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99};

/// The coefficients of up to about `most` blocks of the grid, spread over the plane.
std::vector<Steps> blocks_on_grid(const cv::Mat& plane, cv::Point origin, int most) {
  static const Steps basis(DctBasis<kBlockSide>().forward.data());
  const cv::Size count((plane.cols - origin.x) / kBlockSide, (plane.rows - origin.y) / kBlockSide);
  std::vector<Steps> blocks;
  const double step = std::max(1.0, 1.0 * count.area() / most);
  for (int n = 0; !count.empty() && n * step < count.area(); ++n) {
    const int i = static_cast<int>(n * step);
    Steps block;
    plane(cv::Rect(origin + cv::Point(i % count.width, i / count.width) * kBlockSide,
                   cv::Size(kBlockSide, kBlockSide)))
        .copyTo(block);
    blocks.push_back(basis * block * basis.t());
  }
  return blocks;
}

/// The grid on which the coefficients are sparsest, since many were rounded to 0.
cv::Point sparsest_origin(const cv::Mat& luma) {
  std::array<double, Steps::channels> costs{};
  parallel_for(Steps::channels, [&](int i) {
    // Each grid gets the same count of blocks, at nearly the same places.
    const cv::Rect part = cv::Rect(i % kBlockSide, i / kBlockSide, luma.cols - kBlockSide + 1,
                                   luma.rows - kBlockSide + 1);
    for (const Steps& block :
         part.empty() ? std::vector<Steps>() : blocks_on_grid(luma(part), {}, 400)) {
      for (const float value : block.val) costs[i] += value * value / (1 + value * value);
    }
  });
  const auto best = static_cast<int>(std::ranges::min_element(costs) - costs.begin());
  return {best % kBlockSide, best / kBlockSide};
}

struct StepFit {
  float step = 1;
  double evidence = 0;  ///< The logarithm of how much likelier the values are with it than without.
};

/// `deviation` is that of a coefficient from its multiple, by the rounding of the pixels.
StepFit fit_step(const std::vector<float>& magnitudes, double deviation) {
  constexpr double kSpoilt = 0.3;  // The share of blocks that clipping may have moved.
  StepFit best;
  for (int step = 2; step < 256; ++step) {
    const double peak = (1 - kSpoilt) * step / (deviation * std::sqrt(2 * std::numbers::pi));
    double evidence = 0;
    for (const float magnitude : magnitudes) {
      const double off =
          (magnitude - step * std::max(1, cvRound(magnitude / static_cast<float>(step)))) /
          deviation;
      // A value that is far below the step is the zero of a spoilt block, and says little.
      const double background = magnitude < static_cast<float>(step) / 8 ? 2 * kSpoilt : kSpoilt;
      evidence += std::log(background + (std::abs(off) > 5 ? 0 : peak * std::exp(-off * off / 2)));
    }
    if (evidence > best.evidence) best = {static_cast<float>(step), evidence};
  }
  return best;
}

float scaled_step(float usual, float scale) {
  return std::clamp(std::round(usual * scale), 1.0F, 255.0F);
}

struct TableFit {
  Steps steps = Steps::ones();
  double evidence = 0;
};

/// A step that the values do not show, since all were rounded to 0, is the usual table's, scaled as
/// the others are.
TableFit fit_table(const std::vector<Steps>& blocks, const Steps& usual, double deviation) {
  constexpr double kClearEvidence = 12;  // Among 254 steps, chance hardly gives so much.
  constexpr std::size_t kEnoughValues = 300;
  std::array<StepFit, Steps::channels> fits;
  parallel_for(Steps::channels, [&](int i) {
    std::vector<float> magnitudes;
    for (const Steps& block : blocks) {
      if (std::abs(block.val[i]) > 4 * deviation && magnitudes.size() < kEnoughValues)
        magnitudes.push_back(std::abs(block.val[i]));
    }
    // Repeated blocks, as a drawing has, are one piece of evidence.
    std::ranges::sort(magnitudes);
    magnitudes.erase(std::unique(magnitudes.begin(), magnitudes.end()), magnitudes.end());
    if (i > 0) fits[i] = fit_step(magnitudes, deviation);
  });
  TableFit table;
  std::vector<float> scales;
  for (int i = 0; i < Steps::channels; ++i) {
    if (fits[i].evidence < kClearEvidence) continue;
    scales.push_back(fits[i].step / usual.val[i]);
    table.evidence += fits[i].evidence;
  }
  constexpr std::size_t kLeastSteps = 3;
  if (scales.size() < kLeastSteps) return {};
  std::ranges::sort(scales);
  for (int i = 0; i < Steps::channels; ++i) {
    table.steps.val[i] = fits[i].evidence >= kClearEvidence
                             ? fits[i].step
                             : scaled_step(usual.val[i], scales[scales.size() / 2]);
  }
  return table;
}

}  // namespace

std::optional<Quantisation> find_quantisation(const cv::Mat& picture) {
  constexpr int kEnoughBlocks = 3000;
  constexpr double kLumaDeviation = 0.45;
  constexpr double kChromaDeviation = 0.7;
  const std::vector<cv::Mat> planes = to_luma_chroma(picture);
  Quantisation found{.origin = sparsest_origin(planes[0])};
  const TableFit luma = fit_table(blocks_on_grid(planes[0], found.origin, kEnoughBlocks),
                                  Steps(kUsualLuma.data()), kLumaDeviation);
  if (luma.evidence == 0) return std::nullopt;
  found.luma = luma.steps;
  if (planes.size() != 3) return found;
  // Chroma too plain to show its steps is taken to be compressed in the usual way.
  found.chroma_cell = {2, 2};
  for (int i = 0; i < Steps::channels; ++i)
    found.chroma.val[i] = scaled_step(kUsualChroma[i], found.luma(0, 0) / kUsualLuma[0]);
  double best = 0;
  for (const cv::Size cell : {cv::Size(1, 1), cv::Size(2, 1), cv::Size(1, 2), cv::Size(2, 2)}) {
    std::vector<Steps> blocks;
    for (int c = 1; c < 3; ++c) {
      const cv::Mat on_grid = planes[c](cv::Rect(found.origin, cv::Point(planes[c].size())));
      for (const Steps& block : blocks_on_grid(stored_chroma(on_grid, cell), {}, kEnoughBlocks / 2))
        blocks.push_back(block);
    }
    const TableFit chroma = fit_table(blocks, Steps(kUsualChroma.data()), kChromaDeviation);
    // With the wrong cell, the few values of plain chroma fit some small steps by chance.
    constexpr float kFinestChroma = 0.7F;  // Of luma's step.
    if (chroma.evidence <= best || chroma.steps(0, 1) < kFinestChroma * found.luma(0, 1)) continue;
    best = chroma.evidence;
    found.chroma = chroma.steps;
    found.chroma_cell = cell;
  }
  return found;
}

}  // namespace rgif::plus
