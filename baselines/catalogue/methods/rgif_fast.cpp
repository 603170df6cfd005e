#include "catalogue/methods/model_entry.hpp"
#include "catalogue/tuned_for.hpp"
#include "core/applications/depth_defaults.hpp"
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
            // The other classes have small windows already.
            const InputClass kind = class_in(setup.values.settings());
            return make_model(kind == InputClass::kNoisy
                                  ? RgifSetup{.layers = {presets::depth_fast(setup.factor)}}
                                  : depth_defaults(kind, setup.factor),
                              setup);
          },
  };
}

}  // namespace rgif::methods
