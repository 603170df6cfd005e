#include "metrics/quantities.hpp"

#include <cmath>

#include "metrics/metrics.hpp"

namespace rgif::experiments {
namespace {

using enum Quantity::Better;

const std::vector<Quantity> kMetrics{
    {"mae", "MAE"},
    {"mae_rounded", "MAE of the rounded result"},
    {"rmse", "RMSE"},
    {"psnr", "PSNR (dB)", kHigher, "{:.2f}"},
    {"psnr_gain", "PSNR gain (dB)", kHigher, "{:.2f}"},
    {"ssim", "SSIM", kHigher, "{:.4f}"},
    {"bad", "Bad pixels (%)", kLower, "{:.2f}"},
    {"mae_edges", "MAE near depth edges"},
    {"mae_texture", "MAE on textured, smooth depth"},
    {"bad_13", "Pixels over 13 levels off (%)", kLower, "{:.2f}"},
    {"flying", "Flying pixels (%)", kLower, "{:.2f}"},
    {"near_mae_ratio", "MAE left, nearest 25%"},
    {"far_mae_ratio", "MAE left, farthest 15%"},
    {"near_rmse_ratio", "RMSE left, nearest 25%"},
    {"far_rmse_ratio", "RMSE left, farthest 15%"},
    {"over_1", "Over 1 off (%)", kLower, "{:.2f}"},
    {"roughness_left", "Roughness left", kLower, "{:.3f}", Quantity::Pooling::kGeometricMean},
    {"height_kept", "Height kept", kNeither, "{:.3f}", Quantity::Pooling::kLeast},
    {"flicker", "Flicker"},
    {"change_left", "Change left"},
    {"halo", "Halo overshoot (%)", kLower, "{:.2f}"},
    {"reversal", "Gradient reversal (%)", kLower, "{:.2f}"},
    {"detail_gain", "Detail, against the ideal", kNeither, "{:.2f}"}};

const std::vector<Quantity> kRunQuantities{
    {"seconds", "Time (s)"},
    {"peak_mb", "Peak memory (MB)", kLower, "{:.0f}"},
    {"set_up_seconds", "Solver set-up (s)"},
    {"solve_seconds", "Solve (s)"},
    {"solver_iterations", "Solver iterations", kNeither, "{:.0f}"},
    {"distance", "Mean distance from the reference", kNeither, "{:.1e}"},
    {"final_change", "Mean change in the last step", kLower, "{:.4f}"},
    {"energy_rise", "Largest rise of the energy (%)", kLower, "{:.4f}"},
    {"rebound", "Final MAE above the lowest (%)", kLower, "{:.1f}"}};

}  // namespace

std::string Quantity::text(double value) const { return fmt::format(fmt::runtime(format), value); }

double Quantity::pooled(const std::vector<double>& values, bool geometric) const {
  if (pooling == Pooling::kLeast) return *std::min_element(values.begin(), values.end());
  geometric = geometric || pooling == Pooling::kGeometricMean;
  double sum = 0;
  for (const double value : values) sum += geometric ? std::log(value) : value;
  const double mean = sum / static_cast<double>(values.size());
  return geometric ? std::exp(mean) : mean;
}

const Quantity& quantity(const std::string& name) {
  for (const auto* list : {&kMetrics, &kRunQuantities}) {
    for (const Quantity& known : *list) {
      if (known.name == name) return known;
    }
  }
  reject("there is no metric '{}'; docs/metrics.md lists them", name);
}

Names quantities_of(Task task) {
  Names names = metrics_of(task);
  for (const Quantity& known : kRunQuantities) names.push_back(known.name);
  return names;
}

}  // namespace rgif::experiments
