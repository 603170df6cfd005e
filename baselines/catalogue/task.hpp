#pragma once

#include <string>

#include "catalogue/text/words.hpp"
#include "core/pipeline/task.hpp"
#include "rgif/error.hpp"

namespace rgif {
inline namespace catalogue {

/// In the order of the enumerators.
const Names& task_names();
const std::string& name_of(Task task);

/// Throws `InputError`.
Task task_named(const std::string& name);

}  // namespace catalogue
}  // namespace rgif
