#include "catalogue/field_parameters.hpp"

namespace rgif::experiments {
namespace {

Parameter parameter_for(const Field& field) {
  if (const auto* const flag = std::get_if<bool*>(&field.value))
    return Parameter::flag(field.name, **flag, field.help);
  if (const auto* const whole = std::get_if<int*>(&field.value)) {
    return Parameter::integer(field.name, **whole, static_cast<int>(field.low),
                              static_cast<int>(field.high), field.help);
  }
  return Parameter::real(field.name, *std::get<double*>(field.value), field.low, field.high,
                         field.help);
}

}  // namespace

std::vector<Parameter> parameters_of(const Fields& fields) {
  std::vector<Parameter> parameters;
  for (const Field& field : fields)
    parameters.emplace_back(parameter_for(field)).advanced = field.advanced;
  return parameters;
}

void assign(const Fields& fields, const Values& values) {
  for (const Field& field : fields) {
    if (!values.has(field.name)) continue;
    if (const auto* const flag = std::get_if<bool*>(&field.value)) {
      **flag = values.flag(field.name);
    } else if (const auto* const whole = std::get_if<int*>(&field.value)) {
      **whole = values.integer(field.name);
    } else {
      *std::get<double*>(field.value) = values.real(field.name);
    }
  }
}

}  // namespace rgif::experiments
