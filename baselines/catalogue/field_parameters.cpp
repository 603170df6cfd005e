#include "catalogue/field_parameters.hpp"

namespace rgif::experiments {

std::vector<Parameter> parameters_of(const Fields& fields) {
  std::vector<Parameter> parameters;
  for (const auto& [name, value, low, high, help, advanced] : fields) {
    if (const auto* const flag = std::get_if<bool*>(&value)) {
      parameters.push_back(Parameter::flag(name, **flag, help));
    } else if (const auto* const whole = std::get_if<int*>(&value)) {
      parameters.push_back(
          Parameter::integer(name, **whole, static_cast<int>(low), static_cast<int>(high), help));
    } else {
      parameters.push_back(Parameter::real(name, *std::get<double*>(value), low, high, help));
    }
    parameters.back().advanced = advanced;
  }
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
