#pragma once

#include <string>

#include "catalogue/method.hpp"

/// What a config may `set`, or vary in a `grid`, for any method of the catalogue, besides its own
/// parameters.
namespace rgif::experiments {

inline const Names kRunSettingNames{"threads", "initial"};

struct RunSettings {
  int threads = 0;                  ///< 0: those of the run.
  const Method* initial = nullptr;  ///< Whose result is the first estimate.
};

/// The one spelling of a valid value. Each throws `InputError`.
std::string canonical_threads(const std::string& value);
std::string canonical_run_setting(const std::string& name, const std::string& value,
                                  const Method& method, Task task);

/// Takes them out of `settings`, whose values must be canonical.
RunSettings take_run_settings(Settings& settings, Task task);
/// The same for the one that a Python function has too.
int take_threads(Settings& settings);

}  // namespace rgif::experiments
