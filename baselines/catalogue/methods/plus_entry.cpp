#include "catalogue/methods/plus_entry.hpp"

#include <memory>
#include <string>
#include <vector>

#include "catalogue/field_parameters.hpp"
#include "plus/option_fields.hpp"
#include "plus/plus_algorithm.hpp"

namespace rgif::methods {
namespace {

std::vector<Parameter> plus_parameters() {
  std::vector<Parameter> parameters = parameters_of<PlusOptions>();
  for (const bool dropped : {false, true}) {
    for (const std::string& name : dropped ? dropped_plus_number_names() : plus_number_names()) {
      parameters.push_back(Parameter::real(name.c_str(), {}, 1 / PlusOptions::kMaxScaling,
                                           PlusOptions::kMaxScaling,
                                           "factor on this fitted number"));
      parameters.back().advanced = true;
      parameters.back().dropped = dropped;
    }
  }
  return parameters;
}

PlusOptions plus_options(const Setup& setup, bool fast) {
  PlusOptions options;
  if (setup.controls.cloud) options.edges = Edges::kSharp;
  assign(fields_of(options), setup.values);
  for (const std::string& name : plus_number_names()) {
    if (setup.values.has(name)) options.scaling[name] = setup.values.real(name);
  }
  options.fast = fast;
  options.memory_limit = setup.controls.memory_limit;
  return options;
}

}  // namespace

Method plus_method(const char* name, const char* citation, bool fast) {
  return {
      .name = name,
      .citation = citation,
      .tasks = {Task::kUpsample},
      .parameters = plus_parameters(),
      .make =
          [fast](const Setup& setup) {
            return std::make_unique<PlusAlgorithm>(plus_options(setup, fast));
          },
  };
}

}  // namespace rgif::methods
