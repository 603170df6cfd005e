#pragma once

#include <optional>
#include <string>
#include <string_view>

/// The words in a key, however its tool joins them: fx_rgb, RadialDistortion, K2.
namespace rgif::calibration {

/// The words of `text`, each before a dot, without those that any camera's keys may have.
std::string distinctive_words(std::string_view text);

/// The distinctive words of `key` around the first of `spellings` that it has.
///
/// Spellings stand between spaces, in lower case and without punctuation. Each is looked for as
/// whole words of the key: `dist` in `distL`, but not in `distance`. After * it may be part of a
/// word, after ^ it must come first, and after = it must stand alone.
std::optional<std::string> words_around(std::string_view key, std::string_view spellings);
/// Whether `text` has one of these spellings.
bool mentions(std::string_view text, std::string_view spellings);

}  // namespace rgif::calibration
