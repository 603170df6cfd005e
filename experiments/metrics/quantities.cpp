#include "metrics/quantities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

using enum Quantity::Better;
using enum Quantity::Pooling;
using enum Quantity::Trait;

Quantity phase(const char* name, const char* words, const char* in_summary) {
  return {.name = name, .words = words, .unit = "s", .traits = kTime, .phase = in_summary};
}

/// The order is that of the columns of scores.csv and timings.csv. A new metric goes after the
/// others, so that an older file has the first columns of a newer one.
const std::vector<Quantity> kQuantities{
    {"psnr_gain", "PSNR gain", "dB", kOfPictures, kHigher, "{:.2f}"},
    {"ssim", "SSIM", "", kOfPictures | kOfLayers | kAlways, kHigher, "{:.4f}"},
    {"mae", "MAE", "", kOfAll | kLength | kAlways | kPixelMean},
    {"mae_rounded", "MAE of the rounded result", "", kOfDepth | kLength | kAlways | kPixelMean},
    {"rmse", "RMSE", "", kOfAll | kLength | kAlways | kPixelRms},
    {"psnr", "PSNR", "dB", kOfAll | kAlways, kHigher, "{:.2f}"},
    {"bad", "Bad pixels", "%", kOfDepth | kAlways | kPixelMean, kLower, "{:.2f}"},
    {"mae_edges", "MAE near depth edges", "", kOfDepth | kLength},
    {"mae_texture", "MAE on textured, smooth depth", "", kOfDepth | kLength},
    {"bad_13", "Pixels over 13 levels off", "%", kOfDepth | kPixelMean, kLower, "{:.2f}"},
    {"flying", "Flying pixels", "%", kOfDepth, kLower, "{:.2f}"},
    {"near_mae_ratio", "MAE left, nearest 25%", "", kOfDepth},
    {"far_mae_ratio", "MAE left, farthest 15%", "", kOfDepth},
    {"near_rmse_ratio", "RMSE left, nearest 25%", "", kOfDepth},
    {"far_rmse_ratio", "RMSE left, farthest 15%", "", kOfDepth},
    {"over_1", "Over 1 off", "%", kOfDepth | kPixelMean, kLower, "{:.2f}"},
    {"roughness_left", "Roughness left", "", kOfDepth, kLower, "{:.3f}", kGeometricMean},
    {"height_kept", "Height kept", "", kOfDepth, kNeither, "{:.3f}", kLeast},
    {"flicker", "Flicker", "", kOfDepth},
    {"change_left", "Change left", "", kOfDepth},
    {"halo", "Halo overshoot", "%", kOfLayers, kLower, "{:.2f}"},
    {"reversal", "Gradient reversal", "%", kOfLayers, kLower, "{:.2f}"},
    {"detail_gain", "Detail, against the ideal", "", kOfLayers, kNeither, "{:.2f}"},
    {"certain_mae_ratio", "MAE of the most certain 80%, over the whole", "", kOfDepth},
    {"expected_mae", "Expected MAE", "", kOfDepth | kLength, kNeither},
    {"certain_calibration", "Error over expected, most certain 80%", "", kOfDepth, kNeither,
     "{:.2f}", kGeometricMean},
    {"doubtful_calibration", "Error over expected, least certain 20%", "", kOfDepth, kNeither,
     "{:.2f}", kGeometricMean},
    {"tmqi", "TMQI", "", kOfLayers, kHigher},
    {"clipped", "Pixels that clip", "%", kOfLayers, kLower, "{:.2f}"},
    {"darkest", "Darkest 0.5%", "", kOfLayers, kNeither, "{:.0f}"},
    {"mse", "MSE", "", kOfDepth | kPixelMean, kLower, "{:.5g}"},
    {"rel", "REL", "", kOfDepth | kPixelMean, kLower, "{:.4f}"},
    {"delta1", "Delta 1", "", kOfDepth | kPixelMean, kHigher},
    {"irmse", "iRMSE", "1/km", kOfDepth | kPixelRms | kInverseDepth | kAllOrNone},
    {"imae", "iMAE", "1/km", kOfDepth | kPixelMean | kInverseDepth | kAllOrNone},
    {"ssim", "SSIM", "",
     kOfDepth},  // Only the place of depth's column; the entry above defines it.
    {"pixels", "Scored pixels", "", kOfDepth, kNeither, "{:.0f}"},
    {"holes_share", "Holes of the truth", "%", kOfDepth, kNeither, "{:.1f}"},
    {"masked_share", "Truth outside the mask or the cap", "%", kOfDepth, kNeither, "{:.1f}"},

    {"seconds", "Time", "s", kTime},
    {"peak_mb", "Peak memory", "MB", 0, kLower, "{:.0f}"},
    phase("set_up_seconds", "Solver set-up", "solver_set_up"),
    phase("solve_seconds", "Solve", "solve"),
    {"solver_iterations", "Solver iterations", "", 0, kNeither, "{:.0f}"},
    {"distance", "Mean distance from the reference", "", kFromReference | kAllOrNone, kNeither,
     "{:.1e}"},
    {"final_change", "Mean change in the last step", "", 0, kLower, "{:.4f}"},
    {"energy_rise", "Largest rise of the energy", "%", 0, kLower, "{:.4f}"},
    {"rebound", "Final MAE above the lowest", "%", 0, kLower, "{:.1f}"},
    {"max_distance", "Greatest distance from the reference", "", kFromReference | kAllOrNone,
     kNeither, "{:.1e}", kGreatest},
    {"seconds_spread", "Spread of the time", "s", kTime, kNeither},
    {"repeats", "Timed runs", "", 0, kNeither, "{:.0f}", kLeast},
    phase("data_term_seconds", "Data term", "data_term"),
    phase("smoothness_seconds", "Smoothness term", "smoothness_term"),
    phase("bandwidth_seconds", "Bandwidth", "bandwidth"),
    phase("first_estimate_seconds", "First estimate", "first_estimate"),
    phase("reading_seconds", "Reading the input", "reading"),
    phase("samples_seconds", "Cleaning the samples", "samples"),
    phase("edges_seconds", "Edges", "edges"),
    phase("planes_seconds", "Planes", "planes"),
    phase("other_seconds", "All else", "other"),
    {"load_seconds", "Loading", "s", kTime, kNeither},
    {"load_mb", "Memory once loaded", "MB", 0, kNeither, "{:.0f}"}};

}  // namespace

std::string Quantity::text(double value) const { return fmt::format(fmt::runtime(format), value); }

double Quantity::pooled(const std::vector<double>& values, bool geometric) const {
  if (pooling == Pooling::kLeast) return *std::min_element(values.begin(), values.end());
  if (pooling == Pooling::kGreatest) return *std::max_element(values.begin(), values.end());
  geometric = geometric || pooling == Pooling::kGeometricMean;
  double sum = 0;
  for (const double value : values) sum += geometric ? std::log(value) : value;
  const double mean = sum / static_cast<double>(values.size());
  return geometric ? std::exp(mean) : mean;
}

double Quantity::over_all_pixels(const std::vector<double>& values,
                                 const std::vector<double>& pixels) const {
  const double power = has(kPixelRms) ? 2 : 1;
  double sum = 0;
  double count = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    sum += pixels[i] * std::pow(values[i], power);
    count += pixels[i];
  }
  return std::pow(sum / count, 1 / power);
}

const Quantity& quantity(const std::string& name) {
  const auto found = std::ranges::find(kQuantities, name, &Quantity::name);
  if (found == kQuantities.end())
    reject("there is no metric '{}'; docs/metrics.md lists them", name);
  return *found;
}

bool is_time(const std::string& name) {
  const auto found = std::ranges::find(kQuantities, name, &Quantity::name);
  return found != kQuantities.end() && found->has(kTime);
}

Names metrics_of(Task task) {
  const Quantity::Trait family = task == Task::kUpsample                            ? kOfDepth
                                 : task == Task::kEnhance || task == Task::kTonemap ? kOfLayers
                                                                                    : kOfPictures;
  Names names{family == kOfDepth ? "mae" : "psnr"};
  for (const Quantity& known : kQuantities) {
    if (known.has(family) && known.name != names.front()) names.push_back(known.name);
  }
  return names;
}

Names run_quantities() {
  Names names;
  for (const Quantity& known : kQuantities) {
    if (!known.has(kOfAll)) names.push_back(known.name);
  }
  return names;
}

Names phase_quantities() {
  Names names;
  for (const Quantity& known : kQuantities) {
    if (!known.phase.empty()) names.push_back(known.name);
  }
  return names;
}

Names quantities_of(Task task) {
  Names names = metrics_of(task);
  for (const std::string& name : run_quantities()) names.push_back(name);
  return names;
}

}  // namespace rgif::experiments
