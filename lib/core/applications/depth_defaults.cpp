#include "core/applications/depth_defaults.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "rgif/presets.hpp"

namespace rgif {
namespace {

struct TunedRow {
  InputClass kind;
  double factor;
  double alpha;
  int r_d;
  int r_s;
  double sigma_g;
  double lambda_d;
  double lambda_s;
  double feedback;
};

/// A copy of `rgif-defaults` in configs/methods, which this library cannot read. A test of the
/// catalogue compares the two.
constexpr TunedRow kTunedRows[] = {
    {InputClass::kClean, 1, 0.1545, 1, 1, 10.23, 6.74, 8, 1},
    {InputClass::kClean, 2, 0.2669, 2, 1, 20, 4.382, 20, 1},
    {InputClass::kClean, 4, 0.1546, 1, 3, 12.64, 4.484, 18.08, 1},
    {InputClass::kClean, 8, 0.4237, 0, 2, 8.601, 9.567, 10.66, 1},
    {InputClass::kClean, 16, 0.3678, 0, 4, 8.276, 11.88, 11.65, 1},
    {InputClass::kLightNoise, 1, 0.8226, 1, 1, 3, 4.662, 3, 0},
    {InputClass::kLightNoise, 2, 0.3288, 2, 4, 5.436, 11.69, 3.501, 0},
    {InputClass::kLightNoise, 4, 0.1496, 1, 4, 8.215, 6.623, 18.74, 0},
    {InputClass::kLightNoise, 8, 0.2291, 0, 3, 7.252, 10.99, 13.43, 0.5},
    {InputClass::kLightNoise, 16, 0.3716, 0, 4, 8.386, 10.2, 11.06, 1},
    {InputClass::kSparse, 1, 0.07039, 1, 1, 11.6, 11.94, 12.15, 1},
    {InputClass::kVerySparse, 1, 0.00989, 2, 1, 15.39, 8.813, 4.36, 1},
};

/// The windows are small, so a few steps on whole ones cost less than the paper's row.
constexpr int kTunedSteps = 4;
/// Tighter than the paper's row has it, since a small window takes longer to cross a hole.
constexpr double kTunedTolerance = 0.1;

}  // namespace

RgifSetup depth_defaults(InputClass kind, double factor) {
  Options options = presets::depth(factor);
  if (kind == InputClass::kNoisy) return {.layers = {options}};
  const TunedRow& row = *std::ranges::min_element(kTunedRows, {}, [&](const TunedRow& other) {
    return std::pair(other.kind != kind, std::abs(std::log(other.factor / factor)));
  });
  options.alpha = row.alpha;
  options.r_d = row.r_d;
  options.r_s = row.r_s;
  options.sigma_g = row.sigma_g;
  options.lambda_d = row.lambda_d;
  options.lambda_s = row.lambda_s;
  options.adapt = false;
  options.warm_up = 0;
  options.max_iterations = kTunedSteps;
  options.rough_tolerance = kTunedTolerance;
  return {.layers = {options}, .feedback = row.feedback};
}

}  // namespace rgif
