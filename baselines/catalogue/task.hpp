#pragma once

#include <algorithm>

#include "catalogue/text/words.hpp"
#include "rgif/error.hpp"

namespace rgif::inline catalogue {

enum class Task { kFilter, kUpsample, kDenoise, kEnhance, kTonemap, kDetexture, kDejpeg };

/// In the order of the enumerators. They are also the commands of `rgif`.
inline const Names& task_names() {
  static const Names names{"filter",  "upsample",  "denoise", "enhance",
                           "tonemap", "detexture", "dejpeg"};
  return names;
}

inline const std::string& name_of(Task task) { return task_names()[static_cast<int>(task)]; }

/// Throws `InputError`.
inline Task task_named(const std::string& name) {
  const auto found = std::find(task_names().begin(), task_names().end(), name);
  if (found == task_names().end())
    reject("there is no task '{}'; {}", name, suggestion(name, task_names()));
  return static_cast<Task>(found - task_names().begin());
}

}  // namespace rgif::inline catalogue
