#include "rivals/bilateral_solver.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method bilateral_solver_entry() {
  return rival("bilateral-solver", "Fast bilateral solver: Barron and Poole 2016",
               {Task::kUpsample}, baselines::bilateral_solver);
}

}  // namespace rgif::methods
