#pragma once

#include <string>

#include "catalogue/text/words.hpp"

namespace rgif::experiments {

/// Why a number may differ from that of a fresh run. Whatever shows the number shows this too.
struct Marks {
  bool older_code = false;
  bool unchecked = false;  ///< From a release that kept no `Provenance`.

  [[nodiscard]] bool any() const { return older_code || unchecked; }
  bool operator==(const Marks&) const = default;
  Marks& operator|=(const Marks& other);

  /// "older code", "unchecked", both, or nothing.
  [[nodiscard]] std::string text() const;
  /// The same to follow a label, as in " (unchecked)".
  [[nodiscard]] std::string suffix() const { return any() ? " (" + text() + ")" : ""; }
  /// A sentence on what each mark means.
  [[nodiscard]] Names explanations() const;
};

}  // namespace rgif::experiments
