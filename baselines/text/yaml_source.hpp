#pragma once

#include <optional>
#include <string>

/// What must be checked in a YAML file's text, because yaml-cpp passes over it without a word.
namespace rgif::experiments {

/// The file as UTF-8 without a byte-order mark. Nothing if it is broken UTF-16 or UTF-32.
std::optional<std::string> decoded_yaml(const std::string& bytes);

struct SwallowedText {
  int line = 0;  ///< From 0.
  std::string message;
};

/// Finds a quote that runs over the keys below it, or text after the end of the first document.
/// Throws yaml-cpp's exceptions for other faults.
std::optional<SwallowedText> find_swallowed_text(const std::string& text);

}  // namespace rgif::experiments
