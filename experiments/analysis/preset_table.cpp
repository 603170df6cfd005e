#include "analysis/preset_table.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "rgif/presets.hpp"

namespace rgif::experiments {
namespace {

/// NaN where a parameter has no effect.
std::vector<double> parameters_of(const Options& preset) {
  return {preset.alpha,
          static_cast<double>(preset.r_d),
          static_cast<double>(preset.r_s),
          preset.r_d > 0 ? preset.sigma_d : NAN,
          preset.sigma_s,
          preset.sigma_g,
          preset.lambda_d,
          preset.lambda_s,
          preset.adapt ? preset.beta : NAN,
          preset.adapt ? preset.tau : NAN};
}

/// One value if all the presets share it, and else each one's.
std::string values_text(const std::vector<Options>& presets, std::size_t parameter) {
  Names texts;
  for (const Options& preset : presets) {
    const double value = parameters_of(preset)[parameter];
    texts.push_back(std::isnan(value)   ? "-"
                    : std::isinf(value) ? "∞"
                                        : fmt::format("{:.3g}", value));
  }
  if (std::ranges::count(texts, texts[0]) == std::ssize(texts)) return texts[0];
  return fmt::format("{}", fmt::join(texts, " / "));
}

}  // namespace

Table preset_table() {
  using presets::depth;
  using presets::tonemap;
  const std::vector<std::pair<std::string, std::vector<Options>>> applications{
      {"Depth at 2x / 4x / 8x / 16x", {depth(2), depth(4), depth(8), depth(16)}},
      {"Flash and no flash", {presets::flash()}},
      {"Detail enhancement", {presets::detail()}},
      {"Tone mapping, layers 1 / 2 / 3", {tonemap(0), tonemap(1), tonemap(2)}},
      {"Texture smoothing", {presets::texture()}},
      {"Clip art", {presets::clipart()}}};
  Table table{
      .header = {"Application", "α", "r_d", "r_s", "σ_d", "σ_s", "σ_g", "λ_d", "λ_s", "β", "τ"}};
  for (const auto& [name, own] : applications) {
    std::vector<Cell>& row = table.rows.emplace_back(1, Cell{name});
    for (std::size_t i = 0; i + 1 < table.header.size(); ++i) row.push_back({values_text(own, i)});
  }
  return table;
}

}  // namespace rgif::experiments
