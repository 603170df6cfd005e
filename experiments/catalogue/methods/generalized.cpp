#include "baselines/generalized.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method generalized_entry() {
  return {
      .name = "generalized",
      .citation = "Generalized smoothing: Liu et al. 2020, with its authors' parameters",
      .tasks = {Task::kUpsample},
      .parameters = {Parameter::real("lambda", 1.6, 0, 1e3, "weight of smoothness"),
                     Parameter::real("truncation", 0.08, 0.001, 10,
                                     "b, as a fraction of the range"),
                     Parameter::integer("radius", 5, 1, 64, "of both windows"),
                     Parameter::integer("stride", 2, 1, 64, "thins the smoothness window"),
                     Parameter::integer("iterations", 10, 1, 1000, "reweightings")},
      .run =
          [](const Call& call) {
            return baselines::generalized_smoothing(
                call.input.problem, {call.values.real("lambda"), call.values.real("truncation"),
                                     call.values.integer("radius"), call.values.integer("stride"),
                                     call.values.integer("iterations")});
          },
  };
}

}  // namespace rgif::experiments::methods
