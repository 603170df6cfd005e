#include "catalogue/methods/plus_entry.hpp"

namespace rgif::methods {

Method rgif_plus_fast_entry() {
  return plus_method("rgif-plus-fast", "rgif-plus on a short schedule, for video rate", true);
}

}  // namespace rgif::methods
