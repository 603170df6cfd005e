#include "rivals/guided.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method guided_entry() {
  return rival("guided", "Guided filter: He, Sun and Tang 2013",
               {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance},
               baselines::guided_filter);
}

}  // namespace rgif::methods
