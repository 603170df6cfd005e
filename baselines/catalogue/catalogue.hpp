#pragma once

#include "catalogue/method.hpp"

namespace rgif {
inline namespace catalogue {

/// Sorted by name.
const std::vector<Method>& all_methods();

/// These throw an `InputError` with a suggestion.
const Method& find_method(const std::string& name, Task task);
/// The method of a user who names none. On pictures it is our own, unless a setting is one of
/// RGIF's or the user asks for what only its engine has, such as a first estimate.
std::string default_method(Task task, const Settings& settings, bool for_engine);
const Parameter& find_parameter(const Method& method, const std::string& name);
/// The settings in their canonical spelling.
Settings checked_settings(const Method& method, const Settings& settings);

/// The method's defaults, under its tuned values for the task, the factor and the class of input
/// that `settings` name, under `settings`.
Settings complete_settings(const Method& method, Task task, double factor,
                           const Settings& settings);

/// The method's name, or a label for it, marked if the method is an approximation.
std::string honest_label(const Method& method, const std::string& label);

}  // namespace catalogue
}  // namespace rgif
