#include "rivals/adaptive_manifolds.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method adaptive_manifolds_entry() {
  return rival("adaptive-manifolds", "Adaptive manifolds: Gastal and Oliveira 2012, from OpenCV",
               {Task::kEnhance}, baselines::adaptive_manifolds);
}

}  // namespace rgif::methods
