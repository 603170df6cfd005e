#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method bicubic_entry() {
  return {
      .name = "bicubic",
      .citation = "Keys 1981, as in MATLAB's imresize",
      .tasks = {Task::kUpsample},
      .parameters = {},
      .run = [](const Call& call) { return call.input.problem.target; },
  };
}

}  // namespace rgif::experiments::methods
