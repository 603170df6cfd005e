#pragma once

#include <vector>

#include "catalogue/parameters.hpp"
#include "core/base/fields.hpp"

/// Parameters made from the list that an options struct keeps of its own fields, and the way back.
namespace rgif {
inline namespace catalogue {

/// The present value of each number and switch is its default.
std::vector<Parameter> parameters_of(const Fields& fields);

/// For parameters whose defaults follow from the task or the input.
std::vector<Parameter> without_defaults(std::vector<Parameter> parameters);

/// Sets the fields that `values` has.
void assign(const Fields& fields, const Values& values);

template <class AnyOptions>
std::vector<Parameter> parameters_of() {
  AnyOptions defaults;
  return parameters_of(fields_of(defaults));
}

template <class AnyOptions>
AnyOptions options_from(const Values& values) {
  AnyOptions options;
  assign(fields_of(options), values);
  return options;
}

}  // namespace catalogue
}  // namespace rgif
