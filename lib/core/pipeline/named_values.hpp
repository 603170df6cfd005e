#pragma once

#include <string>

#include "core/base/fields.hpp"
#include "rgif/algorithm.hpp"

namespace rgif {

/// What the fields hold. An optional one that is not set is left out.
NamedValues values_in(const Fields& fields);

/// As `--set` takes it. A number has the shortest text that reads back the same.
std::string value_text(const NamedValues::mapped_type& value);

/// "a=1 b=true"
std::string values_text(const NamedValues& values);

}  // namespace rgif
