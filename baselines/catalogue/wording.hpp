#pragma once

#include <string>
#include <string_view>

#include "rgif/remarks.hpp"

/// The library's advice in the words of each front end.
namespace rgif::inline catalogue {

enum class Spelling {
  kFlags,     ///< The `rgif` command's.
  kKeywords,  ///< Python's.
  kKeys,      ///< Those of the harness and its configs.
};

/// Clauses like those of `rgif::advice`, for what only the front ends offer.
namespace front_end_advice {

inline constexpr std::string_view kOutput = "name an output file";
inline constexpr std::string_view kFormat = "set FileJob::format";
inline constexpr std::string_view kUseDepth = "rgif::depth would";
inline constexpr std::string_view kUseUpsample = "use rgif::upsample";

}  // namespace front_end_advice

std::string spelled(std::string message, Spelling spelling);
Remarks spelled(Remarks remarks, Spelling spelling);

}  // namespace rgif::inline catalogue
