#include "rivals/fgs.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method fgs_entry() {
  return rival("fgs", "Fast global smoother: Min et al. 2014, from OpenCV",
               {Task::kUpsample, Task::kDenoise}, baselines::fast_global_smoother);
}

}  // namespace rgif::methods
