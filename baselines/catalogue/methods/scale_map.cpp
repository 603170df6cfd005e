#include "rivals/scale_map.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method scale_map_entry() {
  return approximated(rival(
      "scale-map", "Cross-field restoration by a scale map: Yan et al. 2013, Shen et al. 2015",
      {Task::kDenoise, Task::kUpsample}, baselines::scale_map));
}

}  // namespace rgif::methods
