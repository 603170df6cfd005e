#include "catalogue/methods/model_entry.hpp"
#include "rgif/presets.hpp"

namespace rgif::methods {

Method rgif_fast_entry() {
  return {
      .name = "rgif-fast",
      .citation =
          "RGIF on thinned windows throughout, with a fixed bandwidth: a faster, inexact form",
      .tasks = {Task::kUpsample},
      .parameters = model_parameters(),
      .make =
          [](const Setup& setup) {
            return make_model({.layers = {presets::depth_fast(setup.factor)}}, setup);
          },
  };
}

}  // namespace rgif::methods
