#include "catalogue/plus_parameters.hpp"

#include <algorithm>

namespace rgif::experiments {
namespace {

template <std::size_t Count>
Parameter choice_among(const char* name, const std::array<std::string_view, Count>& names,
                       const char* help) {
  return Parameter::choice(name, {names.begin(), names.end()}, help);
}

template <class Enum, std::size_t Count>
void read_choice(const Values& values, const char* name,
                 const std::array<std::string_view, Count>& names, Enum& field) {
  if (values.has(name))
    field =
        static_cast<Enum>(std::find(names.begin(), names.end(), values.text(name)) - names.begin());
}

}  // namespace

std::vector<Parameter> plus_parameters() {
  const PlusOptions initial;
  return {
      choice_among("sampling", kSamplingNames, "how each sample was made; default auto"),
      choice_among("edges", kEdgesNames, "sharp leaves no flying pixels; default soft"),
      Parameter::real("noise", {}, 0, 255,
                      "of the samples, on the 0..255 scale; estimated if not given"),
      Parameter::real("smoothness", initial.smoothness, 0, 1000,
                      "factor on the weight of smoothness"),
      Parameter::flag("fit_samples", initial.fit_samples, "fit the samples, not their enlargement"),
      Parameter::flag("detect_points", initial.detect_points, "false makes auto mean area"),
      Parameter::flag("anneal", initial.anneal, "sharpen the penalty step by step"),
      Parameter::integer("plane_scales", initial.plane_scales, 0, 6,
                         "window sizes of the plane fit")};
}

PlusOptions plus_options(const Values& values, bool fast, std::size_t memory_limit) {
  PlusOptions options;
  if (values.has("noise")) options.noise = values.real("noise");
  options.smoothness = values.real("smoothness");
  options.fit_samples = values.flag("fit_samples");
  options.detect_points = values.flag("detect_points");
  options.anneal = values.flag("anneal");
  options.plane_scales = values.integer("plane_scales");
  options.memory_limit = memory_limit;
  read_choice(values, "sampling", kSamplingNames, options.sampling);
  read_choice(values, "edges", kEdgesNames, options.edges);
  options.fast = fast;
  return options;
}

}  // namespace rgif::experiments
