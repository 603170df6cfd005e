#include "catalogue/method.hpp"
#include "catalogue/model_parameters.hpp"
#include "rgif/presets.hpp"

namespace rgif::experiments::methods {

Method rgif_fast_entry() {
  return {
      .name = "rgif-fast",
      .citation =
          "RGIF on thinned windows throughout, with a fixed bandwidth: a faster, inexact form",
      .tasks = {Task::kUpsample},
      .parameters = model_parameters(),
      .run =
          [](const Call& call) {
            return run_model(call, call.input.problem,
                             with_values(presets::depth_fast(call.input.factor()), call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
      .adapts =
          [](Task, const Values& values) {
            return with_values(presets::depth_fast(1), values).adapt;
          },
  };
}

}  // namespace rgif::experiments::methods
