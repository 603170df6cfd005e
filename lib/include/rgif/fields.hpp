#pragma once

#include <variant>
#include <vector>

#include "rgif/error.hpp"

/// Internal. An options struct lists its numbers and switches once, in a function `fields_of`.
/// Its `validate()` and the command line's parameters are both made from that list.
namespace rgif {

struct Field {
  const char* name;
  std::variant<double*, int*, bool*> value;  ///< The member, whose initialiser is the default.
  double low;
  double high;
  const char* help;
  bool advanced = false;  ///< A constant of the model, which listings fold away.
};
using Fields = std::vector<Field>;

inline Field flag_field(const char* name, bool& value, const char* help) {
  return {name, &value, 0, 1, help};
}

/// Throws an `InputError` that names the first field outside its range.
template <class AnyOptions>
void validate_fields(AnyOptions options) {
  for (const Field& field : fields_of(options)) {
    const double value =
        std::visit([](const auto* member) { return static_cast<double>(*member); }, field.value);
    if (!(value >= field.low && value <= field.high))
      reject("{} is {}; use a value from {} to {}", field.name, value, field.low, field.high);
  }
}

struct Options;
struct SolverOptions;
Fields fields_of(Options& options);
Fields fields_of(SolverOptions& options);

}  // namespace rgif
