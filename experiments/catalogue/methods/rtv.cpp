#include "baselines/rtv.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method rtv_entry() {
  return {
      .name = "rtv",
      .citation = "Relative total variation: Xu et al. 2012",
      .tasks = {Task::kDetexture},
      .parameters = {Parameter::real("lambda", 0.01, 0, 10, "weight of smoothness"),
                     Parameter::real("sigma", 3, 0.5, 64, "size of the texture"),
                     Parameter::real("sharpness", 0.02, 1e-4, 1, "smaller keeps edges sharper"),
                     Parameter::integer("iterations", 4, 1, 100, "reweightings")},
      .run =
          [](const Call& call) {
            return baselines::relative_total_variation(
                call.input.problem.target,
                {call.values.real("lambda"), call.values.real("sigma"),
                 call.values.real("sharpness"), call.values.integer("iterations")});
          },
  };
}

}  // namespace rgif::experiments::methods
