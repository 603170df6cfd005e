#include "rivals/ar.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method ar_entry() {
  return rival("ar", "Colour-guided autoregressive model: Yang et al. 2014", {Task::kUpsample},
               baselines::autoregressive);
}

}  // namespace rgif::methods
