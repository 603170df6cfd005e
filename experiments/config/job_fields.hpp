#pragma once

#include <map>
#include <string>
#include <string_view>

#include "catalogue/text/words.hpp"

namespace rgif::experiments {

/// What tells a job from the others: dataset, scene, factor, noise, quality, seed, crop, frames,
/// method, variant, split, approximation, and each parameter that its config sets.
using Fields = std::map<std::string, std::string>;

/// The fields that the harness itself gives.
inline const Names kOwnFields{"dataset", "scene",  "factor", "crop",    "noise", "quality",
                              "seed",    "frames", "method", "variant", "split", "approximation"};

/// Those that name its case, and not its method.
inline Fields case_fields_of(Fields job) {
  std::erase_if(job, [](const auto& entry) {
    return !contains({"dataset", "scene", "factor", "crop", "noise", "quality", "seed"},
                     entry.first);
  });
  return job;
}

/// What follows the label of an approximated method, wherever it is printed.
inline constexpr std::string_view kApproximationMark = " (approximation)";

/// A field's value as it is printed; empty if there is no such field.
inline std::string shown_value(const Fields& fields, const std::string& name) {
  if (!fields.contains(name)) return "";
  std::string value = fields.at(name);
  if ((name != "method" && name != "variant") || !fields.contains("approximation")) return value;
  // A variant is the label and then the grid point. A label may say it in its own words.
  const std::string& label = fields.at("method");
  if (label.find("approx") == std::string::npos) value.insert(label.size(), kApproximationMark);
  return value;
}

}  // namespace rgif::experiments
