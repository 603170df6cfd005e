#pragma once

#include <string>
#include <vector>

namespace rgif {

/// What a run has to tell its user, in sentences. The library itself prints nothing.
struct Remarks {
  std::vector<std::string> notes;     ///< How the input was read.
  std::vector<std::string> warnings;  ///< A guess or a loss that may make the result wrong.
};

}  // namespace rgif
