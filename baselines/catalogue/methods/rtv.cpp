#include "rivals/rtv.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method rtv_entry() {
  return rival("rtv", "Relative total variation: Xu et al. 2012", {Task::kDetexture},
               baselines::relative_total_variation);
}

}  // namespace rgif::methods
