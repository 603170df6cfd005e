#pragma once

#include <string>
#include <string_view>

/// A message that names an option spells it as its reader would write it.
namespace rgif {

enum class Caller {
  kLibrary,  ///< C++: fields. The default.
  kCommand,  ///< Flags.
  kPython,   ///< Keywords.
  kConfig,   ///< The harness: keys of a YAML file.
};

/// Says, once for the process, who reads its errors and notes.
void set_caller(Caller caller);
Caller caller();

/// One piece of advice in each caller's words, each a whole clause: "pass --stretch".
struct Advice {
  std::string_view field;
  std::string_view flag;
  std::string_view keyword;
  std::string_view key;  ///< Empty: as `flag`.
};

/// The clause for the present caller.
std::string advise(const Advice& advice);

}  // namespace rgif
