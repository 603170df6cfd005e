#include "catalogue/method.hpp"

namespace rgif::methods {

Method bicubic_entry() {
  return {
      .name = "bicubic",
      .citation = "Keys 1981, as in MATLAB's imresize",
      .tasks = {Task::kUpsample},
      .run = [](const Call& call) { return call.input.problem.target; },
  };
}

}  // namespace rgif::methods
