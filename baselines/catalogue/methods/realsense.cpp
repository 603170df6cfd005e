#include "rivals/realsense.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method realsense_entry() {
  return approximated(
      rival("realsense",
            "librealsense's spatial filter and hole filling, from its documentation; no guide",
            {Task::kUpsample}, baselines::realsense_chain));
}

}  // namespace rgif::methods
