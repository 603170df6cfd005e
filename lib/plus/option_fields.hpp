#pragma once

#include "core/base/fields.hpp"
#include "rgif/plus.hpp"

namespace rgif {

Fields fields_of(PlusOptions& options);

}  // namespace rgif
