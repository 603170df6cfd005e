#include "catalogue/methods/rgdr_entry.hpp"

namespace rgif::methods {

Method rgdr_entry() {
  return {
      .name = "rgdr",
      .citation = "Robust colour-guided depth restoration: Liu et al. 2017",
      .tasks = {Task::kUpsample, Task::kDetexture},
      .parameters = rgdr_parameters(),
      .run = [](const Call& call) { return run_rgdr(call, call.input.problem); },
  };
}

}  // namespace rgif::methods
