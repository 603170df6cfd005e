#include "rivals/jbu.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method jbu_entry() {
  return rival("jbu", "Joint bilateral upsampling: Kopf et al. 2007", {Task::kUpsample},
               baselines::jbu);
}

}  // namespace rgif::methods
