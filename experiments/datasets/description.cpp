#include "datasets/description.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "config/conventions.hpp"

namespace rgif::experiments {
namespace {

/// So that a dataset of hundreds of scenes does not bury its table.
std::string first_few(const Names& names, std::size_t most) {
  if (names.size() <= most) return fmt::format("{}", fmt::join(names, ", "));
  return fmt::format("{} and {} more", fmt::join(std::span(names).first(most), ", "),
                     names.size() - most);
}

std::string how_inputs_are_made(const Degradation& made, Task task) {
  const Damage& damage = made.damage;
  Names steps;
  if (task == Task::kUpsample)
    steps.push_back(damage.kernel + (contains({"first", "last"}, damage.kernel) ? "-pixel" : "") +
                    " downsampling");
  if (made.noises != std::vector{0.0}) {
    steps.push_back(
        fmt::format("Gaussian noise of sigma {}{}, seed {}", fmt::join(made.noises, ", "),
                    damage.noise_power == 0
                        ? ""
                        : fmt::format(" times the depth to the power {}", damage.noise_power),
                    fmt::join(made.seeds, ", ")));
  } else if (task == Task::kUpsample) {
    steps.emplace_back("no noise");
  }
  if (damage.noise_length > 0)
    steps.push_back(fmt::format("in waves of {} samples", damage.noise_length));
  if (damage.points > 0)
    steps.push_back(fmt::format("only {} samples kept, at random places", damage.points));
  if (made.qualities != std::vector{0})
    steps.push_back(fmt::format("JPEG quality {}", fmt::join(made.qualities, ", ")));
  if (!damage.round) steps.emplace_back("not rounded");
  return fmt::format("{}", fmt::join(steps, ", "));
}

std::string how_results_are_scored(const Manifest& manifest) {
  const Conventions& rules = manifest.conventions;
  Names parts;
  if (!rules.unit.empty()) parts.push_back("in " + rules.unit);
  if (const Border& border = rules.border; border.narrowest() < border.widest()) {
    parts.push_back(fmt::format(
        "without {} pixels at the top, {} at the bottom, {} on the left and {} on the right",
        border.top, border.bottom, border.left, border.right));
  } else if (border.widest() > 0) {
    parts.push_back(fmt::format("without a border of {} pixels", border.widest()));
  }
  const auto is_mask = [](const auto& file) { return file.first.starts_with("mask"); };
  if (std::ranges::any_of(manifest.scenes, [&](const auto& scene) {
        return std::ranges::any_of(scene.second, is_mask);
      }))
    parts.emplace_back("where the mask is not 0");
  if (rules.max_depth)
    parts.push_back(
        fmt::format("where the truth is at most {} in the files' values", *rules.max_depth));
  if (rules.holes) {
    parts.push_back(rules.holes->empty() ? "with 0 a value like any other"
                                         : fmt::format("where the truth is not {}",
                                                       fmt::join(*rules.holes, " or ")));
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace

std::string describe_dataset(const DatasetSpec& dataset, const Manifest& manifest, Task task) {
  constexpr std::size_t kMostScenes = 12;
  std::string note =
      fmt::format("{}{}scenes {}.", manifest.credit, manifest.credit.empty() ? "" : "; ",
                  first_few(keys_of(manifest.scenes), kMostScenes));
  const auto add = [&](const std::string& start, const std::string& text) {
    if (!text.empty()) note += fmt::format(" {} {}.", start, text);
  };
  Names tuning = manifest.tuning_scenes;
  std::erase_if(tuning, [&](const std::string& scene) { return !manifest.scenes.contains(scene); });
  add("Tuning scenes:",
      tuning.size() == manifest.scenes.size() ? "all of these" : first_few(tuning, kMostScenes));
  if (!manifest.skipped.empty()) note += " " + describe_skipped(manifest.skipped);
  if (!manifest.caveat.empty()) note += " " + manifest.caveat + ".";
  if (dataset.standardise)
    note +=
        " The truth is cut to a multiple of 16, scaled to 255, and filled before it is sampled.";
  if (dataset.photographs) {
    add("Its photographs are", task == Task::kDenoise
                                   ? "the guides and, under a generated light, the truths"
                                   : "the truths");
  }
  if (dataset.luma) note += " The truths are the pictures' luma by BT.601, from 16 to 235.";
  if (dataset.shadows) note += " The guides have generated shadows.";
  if (dataset.shrink > 1) add("Shrunk", fmt::format("{} times", dataset.shrink));
  if (dataset.crops != std::vector{0})
    add("Central crops of side", fmt::format("{}", fmt::join(dataset.crops, ", ")));
  if (dataset.frames > 1) add("Each has", fmt::format("{} frames", dataset.frames));
  if (dataset.flat) note += " Its flat rectangles are model-labelled.";
  if (dataset.matcher) add("Inputs:", "OpenCV's semi-global matcher on the two views");
  add("Inputs:",
      dataset.degradation ? how_inputs_are_made(*dataset.degradation, task) : manifest.degradation);
  add("Aligned on the guide:", manifest.conventions.align);
  add("Scored", how_results_are_scored(manifest));
  return note;
}

std::string describe_skipped(const Names& files) {
  constexpr std::size_t kMostFiles = 6;
  return fmt::format("SKIPPED, as their names fit no scene: {}.", first_few(files, kMostFiles));
}

}  // namespace rgif::experiments
