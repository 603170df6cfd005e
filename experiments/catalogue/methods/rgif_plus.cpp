#include "catalogue/method.hpp"
#include "rgif/plus.hpp"

namespace rgif::experiments::methods {

Method rgif_plus_entry() {
  return {
      .name = "rgif-plus",
      .citation = "This project's extension of RGIF: a data term on the samples, then a plane fit",
      .tasks = {Task::kUpsample},
      .parameters = {Parameter::real("noise", {}, 0, 255,
                                     "of the samples, on the 0..255 scale; estimated if not given"),
                     Parameter::real("smoothness", 1, 0, 1000,
                                     "factor on the weight of smoothness"),
                     Parameter::flag("fit_samples", true, "compare area means with the samples"),
                     Parameter::flag("detect_points", true, "tell point samples from area means"),
                     Parameter::flag("anneal", true, "lower the bandwidth step by step"),
                     Parameter::integer("plane_scales", 4, 0, 6, "window sizes of the plane fit")},
      .run =
          [](const Call& call) {
            const Values& values = call.values;
            const auto noise =
                values.has("noise") ? std::optional(values.real("noise")) : std::nullopt;
            return upsample_plus(call.input,
                                 {noise, values.real("smoothness"), values.flag("fit_samples"),
                                  values.flag("detect_points"), values.flag("anneal"),
                                  values.integer("plane_scales"), call.controls.memory_limit});
          },
  };
}

}  // namespace rgif::experiments::methods
