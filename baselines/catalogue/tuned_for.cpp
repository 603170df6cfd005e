#include "catalogue/tuned_for.hpp"

#include <algorithm>

namespace rgif {
inline namespace catalogue {
namespace {

constexpr const char* kFromTheInput = "auto";

bool names_a_class(const Settings& settings) {
  return settings.contains(kTunedFor) && settings.at(kTunedFor) != kFromTheInput;
}

}  // namespace

Parameter tuned_for_parameter() {
  Names choices{kFromTheInput};
  choices.insert(choices.end(), kInputClassNames.begin(), kInputClassNames.end());
  return Parameter::choice(kTunedFor, choices,
                           "the kind of depth whose defaults are taken; auto measures it");
}

bool follows_input(const Method& method, Task task, const Settings& settings) {
  // A preset gives every value itself.
  return task == Task::kUpsample && !names_a_class(settings) && !settings.contains("preset") &&
         std::ranges::count(method.parameters, kTunedFor, &Parameter::name) > 0;
}

InputClass class_in(const Settings& settings) {
  if (!names_a_class(settings)) return InputClass::kNoisy;
  const std::string name = tuned_for_parameter().canonical(settings.at(kTunedFor));
  return static_cast<InputClass>(std::ranges::find(kInputClassNames, name) -
                                 kInputClassNames.begin());
}

Settings with_fixed_class(const Method& method, Task task, Settings settings) {
  if (follows_input(method, task, settings)) settings[kTunedFor] = name_of(class_in({}));
  return settings;
}

}  // namespace catalogue
}  // namespace rgif
