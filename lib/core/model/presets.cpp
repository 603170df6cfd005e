#include "rgif/presets.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "rgif/error.hpp"

namespace rgif::presets {
namespace {

/// Throughout the table, each spatial sigma equals its radius.
Options table_row(double alpha, int r_d, int r_s, double sigma_g, double lambda_d,
                  double lambda_s) {
  Options options;
  options.alpha = alpha;
  options.r_d = r_d;
  options.r_s = r_s;
  options.sigma_d = std::max(r_d, 1);
  options.sigma_s = r_s;
  options.sigma_g = sigma_g;
  options.lambda_d = lambda_d;
  options.lambda_s = lambda_s;
  // Run to convergence, the model flattens a photograph into a poster.
  options.max_iterations = 3;
  options.rough_tolerance = 0.1;
  return options;
}

Options sharing_weights(Options options) {
  options.share_weights = true;
  return options;
}

std::vector<std::pair<std::string, Options>> all_presets() {
  return {{"depth", depth(8)},    {"depth-2x", depth(2)},   {"depth-4x", depth(4)},
          {"depth-8x", depth(8)}, {"depth-16x", depth(16)}, {"flash", flash()},
          {"detail", detail()},   {"tonemap", tonemap(1)},  {"texture", texture()},
          {"clipart", clipart()}};
}

}  // namespace

Options depth(double factor) {
  if (!(factor > 0)) reject("the factor is {}; use a positive number", factor);
  constexpr std::array kAlphas{0.6, 0.8, 0.9, 0.93};
  const double position = std::clamp(std::log2(factor) - 1, 0.0, 3.0);
  const int below = std::min(static_cast<int>(position), 2);
  Options options = table_row(std::lerp(kAlphas.at(below), kAlphas.at(below + 1), position - below),
                              7, 7, 10, 7, 7);
  options.adapt = true;
  options.warm_up = 7;
  options.max_iterations = 1;
  // The next reweighting undoes most of what an exact solve would add.
  options.rough_tolerance = 0.3;
  return options;
}

Options depth_fast(double factor) {
  Options options = depth(factor);
  options.adapt = false;
  options.stride_d = factor < 6 ? 3 : 4;
  options.stride_s = 4;
  options.warm_up = 0;
  // With a fixed bandwidth, the error is near its lowest after a few rough steps.
  options.max_iterations = 4;
  options.rough_tolerance = 0.4;
  return options;
}

Options flash() { return table_row(0.7, 1, 4, 5, 5, 5); }

Options detail() { return table_row(0.8, 0, 3, 10, kInfinity, 10); }

Options tonemap(int layer) {
  if (layer < 0 || layer > 2) reject("the tone-mapping layer is {}; use 0, 1 or 2", layer);
  Options options = table_row(std::array{1.0 / 9, 1.0 / 2, 8.0 / 9}.at(layer), 1, 6, 20, 20, 20);
  options.max_iterations = 2;
  return options;
}

Options texture() {
  Options options = table_row(0.9, 5, 5, 15, 10, 10);
  options.max_iterations = 5;
  return options;
}

Options clipart() { return texture(); }

Options denoise() { return sharing_weights(table_row(0.2, 1, 4, 4, 30, 14)); }

Options enhance() { return table_row(0.8, 0, 3, 3, kInfinity, 5); }

Options gentle_tonemap(int layer) {
  Options options = tonemap(layer);
  options.r_d = 0;
  options.sigma_g = 4;
  return options;
}

Options detexture() {
  Options options = sharing_weights(table_row(0.85, 5, 5, 30, 22, 9));
  options.max_iterations = 5;
  return options;
}

Options dejpeg() { return sharing_weights(table_row(0.6, 5, 5, 9, 10, 6)); }

Options named(std::string_view name) {
  for (const auto& [known, options] : all_presets()) {
    if (known == name) return options;
  }
  // Not fmt::join, in which GCC 12 sees an overflow that is not there.
  std::string choices;
  for (const std::string& known : names()) choices += (choices.empty() ? "" : ", ") + known;
  reject("there is no preset '{}'; use one of {}", name, choices);
}

std::vector<std::string> names() {
  std::vector<std::string> list;
  for (const auto& preset : all_presets()) list.push_back(preset.first);
  return list;
}

}  // namespace rgif::presets
