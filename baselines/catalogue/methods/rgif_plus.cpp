#include "catalogue/methods/plus_entry.hpp"

namespace rgif::methods {

Method rgif_plus_entry() {
  return plus_method(
      "rgif-plus", "This project's extension of RGIF: it models how the samples were made", false);
}

}  // namespace rgif::methods
