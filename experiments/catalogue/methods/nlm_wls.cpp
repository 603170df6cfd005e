#include "baselines/nlm_wls.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method nlm_wls_entry() {
  return {
      .name = "nlm-wls",
      .citation = "Non-local weighted least squares: Park et al. 2011",
      .tasks = {Task::kUpsample},
      .parameters = {Parameter::real("local", 0.2, 0, 1e3, "weight of the four-neighbour term"),
                     Parameter::real("nonlocal", 0.1, 0, 1e3, "weight of the 11x11 term"),
                     Parameter::real("sigma_colour", 15, 0.1, 1e4, "width of the colour weight"),
                     Parameter::real("sigma_depth", 15, 0.1, 1e4,
                                     "width of the bicubic-depth weight"),
                     Parameter::real("edge_scale", 2, 0.01, 1e3,
                                     "guide gradient at which the Gaussians narrow")},
      .run =
          [](const Call& call) {
            return baselines::nlm_wls(
                call.input, {call.values.real("local"), call.values.real("nonlocal"),
                             call.values.real("sigma_colour"), call.values.real("sigma_depth"),
                             call.values.real("edge_scale")});
          },
      .approximation = true,
  };
}

}  // namespace rgif::experiments::methods
