#include "rivals/bilateral.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method bilateral_entry() {
  return rival("bilateral",
               "Bilateral filter, joint if there is a guide: Tomasi and Manduchi 1998, from OpenCV",
               {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance},
               baselines::joint_bilateral);
}

}  // namespace rgif::methods
