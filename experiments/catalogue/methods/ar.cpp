#include "baselines/ar.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method ar_entry() {
  return {
      .name = "ar",
      .citation = "Colour-guided autoregressive model: Yang et al. 2014",
      .tasks = {Task::kUpsample},
      .parameters =
          {Parameter::real("mu", 0.1, 1e-5, 1e4, "weight of the samples"),
           Parameter::real("sigma_depth", 4, 0.1, 1e4, "s1, width of the bicubic-depth weight"),
           Parameter::real("sigma_colour", 6.668, 0.1, 1e4, "s2, width of the patch weight"),
           Parameter::real("sigma_shape", 0.1, 0.01, 1e4, "s4, width of the patch's shape kernel"),
           Parameter::flag("sum_before_squaring", true, "as the released program does"),
           Parameter::real("tolerance", 2e-3, 1e-9, 1, "of the linear solve"),
           Parameter::integer("solver_iterations", 600, 1, 100000, "most iterations of the solve")},
      .run =
          [](const Call& call) {
            return baselines::autoregressive(
                call.input, {call.values.real("mu"), call.values.real("sigma_depth"),
                             call.values.real("sigma_colour"), call.values.real("sigma_shape"),
                             call.values.flag("sum_before_squaring"), call.values.real("tolerance"),
                             call.values.integer("solver_iterations")});
          },
  };
}

}  // namespace rgif::experiments::methods
