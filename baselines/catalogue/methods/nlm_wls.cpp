#include "rivals/nlm_wls.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method nlm_wls_entry() {
  return approximated(rival("nlm-wls", "Non-local weighted least squares: Park et al. 2011",
                            {Task::kUpsample}, baselines::nlm_wls));
}

}  // namespace rgif::methods
