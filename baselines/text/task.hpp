#pragma once

#include "text/words.hpp"

namespace rgif::experiments {

enum class Task { kFilter, kUpsample, kDenoise, kEnhance, kTonemap, kDetexture, kDejpeg };

/// In the order of the enumerators. They are also the commands of `rgif`.
inline const Names& task_names() {
  static const Names names{"filter",  "upsample",  "denoise", "enhance",
                           "tonemap", "detexture", "dejpeg"};
  return names;
}

inline const std::string& name_of(Task task) { return task_names()[static_cast<int>(task)]; }

/// Throws `InputError`.
Task task_named(const std::string& name);

}  // namespace rgif::experiments
