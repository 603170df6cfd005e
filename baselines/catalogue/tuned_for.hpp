#pragma once

#include "catalogue/method.hpp"
#include "core/prepare/input_class.hpp"

/// The parameter `tuned_for`, which picks a method's defaults by the class of a depth map.
namespace rgif {
inline namespace catalogue {

inline constexpr const char* kTunedFor = "tuned_for";

Parameter tuned_for_parameter();

/// Whether the class is left for the input to decide.
bool follows_input(const Method& method, Task task, const Settings& settings);

/// The class that the settings name. Until one is known, it is that of the paper's benchmark.
InputClass class_in(const Settings& settings);

/// The settings with that class named, for values that were tuned together and must not be mixed
/// with those of another class.
Settings with_fixed_class(const Method& method, Task task, Settings settings);

}  // namespace catalogue
}  // namespace rgif
