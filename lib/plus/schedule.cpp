#include "plus/schedule.hpp"

#include <algorithm>

namespace rgif::plus {

Schedule schedule_of(const PlusOptions& options) {
  Schedule schedule = options.fast ? kFastSchedule : kFullSchedule;
  schedule.plane_scales =
      options.fast ? std::min(options.plane_scales, schedule.plane_scales) : options.plane_scales;
  return schedule;
}

}  // namespace rgif::plus
