#include "rivals/rolling_guidance.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method rolling_guidance_entry() {
  return rival("rolling-guidance", "Rolling guidance filter: Zhang et al. 2014", {Task::kDetexture},
               baselines::rolling_guidance);
}

}  // namespace rgif::methods
