#include "catalogue/plus_parameters.hpp"

namespace rgif::experiments::methods {

Method rgif_plus_fast_entry() {
  return {
      .name = "rgif-plus-fast",
      .citation = "rgif-plus on a short schedule, for video rate",
      .tasks = {Task::kUpsample},
      .parameters = plus_parameters(),
      .run = [](const Call& call) { return run_plus(call, true); },
  };
}

}  // namespace rgif::experiments::methods
