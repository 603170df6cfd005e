#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method l0_entry() {
  return {
      .name = "l0",
      .citation = "L0 gradient minimisation: Xu et al. 2011, from OpenCV",
      .tasks = {Task::kTonemap, Task::kDejpeg, Task::kEnhance},
      .parameters = {Parameter::real("lambda", 0.01, 1e-6, 10, "cost of a nonzero gradient"),
                     Parameter::real("kappa", 2, 1.01, 10, "rate of the continuation"),
                     Parameter::real("growth", 8, 1, 100,
                                     "in tone mapping, the factor on lambda from layer to layer")},
      .run =
          [](const Call& call) {
            const double lambda =
                call.values.real("lambda") * std::pow(call.values.real("growth"), call.layer);
            return baselines::l0_smoothing(call.input.problem.target, lambda,
                                           call.values.real("kappa"));
          },
  };
}

}  // namespace rgif::experiments::methods
