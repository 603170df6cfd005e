#include "rivals/weighted_median.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method weighted_median_entry() {
  return rival("weighted-median", "Joint weighted median: Zhang, Xu and Jia 2014, from OpenCV",
               {Task::kDejpeg}, baselines::weighted_median);
}

}  // namespace rgif::methods
