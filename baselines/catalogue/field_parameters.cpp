#include "catalogue/field_parameters.hpp"

#include <algorithm>

namespace rgif {
inline namespace catalogue {
namespace {

Parameter parameter_of(const Field& field) {
  if (const auto* const choice = std::get_if<Choice>(&field.value))
    return Parameter::choice(field.name, {choice->names.begin(), choice->names.end()}, field.help);
  if (const auto* const flag = std::get_if<bool*>(&field.value))
    return Parameter::flag(field.name, **flag, field.help);
  if (const auto* const whole = std::get_if<int*>(&field.value)) {
    return Parameter::integer(field.name, **whole, static_cast<int>(field.low),
                              static_cast<int>(field.high), field.help);
  }
  return Parameter::real(field.name, number_in(field), field.low, field.high, field.help);
}

}  // namespace

std::vector<Parameter> parameters_of(const Fields& fields) {
  std::vector<Parameter> parameters;
  for (const Field& field : fields)
    parameters.emplace_back(parameter_of(field)).advanced = field.advanced;
  return parameters;
}

std::vector<Parameter> without_defaults(std::vector<Parameter> parameters) {
  for (Parameter& parameter : parameters) parameter.initial.clear();
  return parameters;
}

void assign(const Fields& fields, const Values& values) {
  for (const Field& field : fields) {
    if (!values.has(field.name)) continue;
    if (const auto* const choice = std::get_if<Choice>(&field.value)) {
      const auto named = std::ranges::find(choice->names, values.text(field.name));
      choice->set(static_cast<int>(named - choice->names.begin()));
    } else {
      const bool is_flag = std::holds_alternative<bool*>(field.value);
      set_number(field, is_flag ? values.flag(field.name) : values.real(field.name));
    }
  }
}

}  // namespace catalogue
}  // namespace rgif
