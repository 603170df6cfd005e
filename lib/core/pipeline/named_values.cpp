#include "core/pipeline/named_values.hpp"

#include <fmt/format.h>

#include <optional>
#include <variant>

namespace rgif {

NamedValues values_in(const Fields& fields) {
  NamedValues values;
  for (const Field& field : fields) {
    if (const auto* const choice = std::get_if<Choice>(&field.value)) {
      values[field.name] = std::string(choice->names[choice->get()]);
    } else if (const auto* const flag = std::get_if<bool*>(&field.value)) {
      values[field.name] = **flag;
    } else if (const std::optional<double> number = number_in(field)) {
      values[field.name] = *number;
    }
  }
  return values;
}

std::string value_text(const NamedValues::mapped_type& value) {
  return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

std::string values_text(const NamedValues& values) {
  std::string text;
  for (const auto& [name, value] : values)
    text += fmt::format("{}{}={}", text.empty() ? "" : " ", name, value_text(value));
  return text;
}

}  // namespace rgif
