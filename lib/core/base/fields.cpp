#include "core/base/fields.hpp"

#include <type_traits>

namespace rgif {

std::optional<double> number_in(const Field& field) {
  return std::visit(
      []<class Member>(const Member& member) -> std::optional<double> {
        if constexpr (std::is_same_v<Member, Choice>) {
          return member.get();
        } else {
          return *member;
        }
      },
      field.value);
}

void set_number(const Field& field, double number) {
  std::visit(
      [number]<class Member>(const Member& member) {
        if constexpr (std::is_same_v<Member, Choice>) {
          member.set(static_cast<int>(number));
        } else {
          *member = static_cast<std::remove_pointer_t<Member>>(number);
        }
      },
      field.value);
}

void require_in_range(const Fields& fields) {
  for (const Field& field : fields) {
    const std::optional<double> value = number_in(field);
    if (value && !(*value >= field.low && *value <= field.high))
      reject("{} is {}; use a value from {} to {}", field.name, *value, field.low, field.high);
  }
}

}  // namespace rgif
