#pragma once

#include <algorithm>

#include "catalogue/parameters.hpp"
#include "rgif/fields.hpp"

/// Parameters made from the list that an options struct keeps of its own fields, and the way back.
namespace rgif::experiments {

/// Each field's present value is its default.
std::vector<Parameter> parameters_of(const Fields& fields);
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

/// For an enumeration, with its names in the order of its enumerators.
template <class NameList>
Parameter choice_of(const char* name, const NameList& names, const char* help) {
  return Parameter::choice(name, {names.begin(), names.end()}, help);
}

template <class NameList, class Enum>
void assign_choice(const char* name, const NameList& names, Enum& field, const Values& values) {
  if (!values.has(name)) return;
  field =
      static_cast<Enum>(std::find(names.begin(), names.end(), values.text(name)) - names.begin());
}

}  // namespace rgif::experiments
