#include "catalogue/plus_parameters.hpp"

namespace rgif::methods {

Method rgif_plus_entry() {
  return {
      .name = "rgif-plus",
      .citation = "This project's extension of RGIF: it models how the samples were made",
      .tasks = {Task::kUpsample},
      .parameters = plus_parameters(),
      .run = [](const Call& call) { return run_plus(call, false); },
  };
}

Method rgif_plus_fast_entry() {
  return {
      .name = "rgif-plus-fast",
      .citation = "rgif-plus on a short schedule, for video rate",
      .tasks = {Task::kUpsample},
      .parameters = plus_parameters(),
      .run = [](const Call& call) { return run_plus(call, true); },
  };
}

}  // namespace rgif::methods
