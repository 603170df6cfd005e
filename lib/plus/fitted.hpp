#pragma once

/// The numbers behind the constants. `make fit` searches them, and writes fitted.cpp.
namespace rgif::plus {

/// A row for each constant: its base value, and the factor on it for each unit of each condition,
/// or a dash. The columns come in several blocks, each under a heading of its own.
extern const char* const kFittedText;

}  // namespace rgif::plus
