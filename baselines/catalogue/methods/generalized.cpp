#include "rivals/generalized.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method generalized_entry() {
  return rival("generalized",
               "Generalized smoothing: Liu et al. 2020, with its authors' parameters",
               {Task::kUpsample}, baselines::generalized_smoothing);
}

}  // namespace rgif::methods
