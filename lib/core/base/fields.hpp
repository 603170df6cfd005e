#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "rgif/error.hpp"

/// An options struct lists its parameters once, in a function `fields_of`. Its `validate()`, the
/// command line, the configs and Python are all made from that list.
namespace rgif {

/// A member that is an enumeration.
struct Choice {
  std::span<const std::string_view> names;  ///< In the order of the enumerators.
  void* member;
  int (*read)(const void* member);
  void (*write)(void* member, int index);

  [[nodiscard]] int get() const { return read(member); }
  void set(int index) const { write(member, index); }
};

struct Field {
  const char* name;
  /// The member, whose initialiser is the default. An empty optional follows from the input.
  std::variant<double*, int*, bool*, std::optional<double>*, Choice> value;
  double low;
  double high;
  const char* help;
  bool advanced = false;  ///< A constant of the model, which listings fold away.
};
using Fields = std::vector<Field>;

inline Field flag_field(const char* name, bool& value, const char* help) {
  return {name, &value, 0, 1, help};
}

template <class Enum>
Field choice_field(const char* name, Enum& value, std::span<const std::string_view> names,
                   const char* help) {
  const auto read = [](const void* member) {
    return static_cast<int>(*static_cast<const Enum*>(member));
  };
  const auto write = [](void* member, int index) {
    *static_cast<Enum*>(member) = static_cast<Enum>(index);
  };
  return {name, Choice{names, &value, read, write}, 0, static_cast<double>(names.size() - 1), help};
}

/// The member's value; for a choice, its place among the names.
std::optional<double> number_in(const Field& field);
void set_number(const Field& field, double number);

/// Throws an `InputError` that names the first field outside its range.
void require_in_range(const Fields& fields);

template <class AnyOptions>
void validate_fields(AnyOptions options) {
  require_in_range(fields_of(options));
}

struct Options;
struct SolverOptions;
Fields fields_of(Options& options);
Fields fields_of(SolverOptions& options);

}  // namespace rgif
