#include "baselines/usual.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method usual_entry() {
  return {
      .name = "usual",
      .citation = "The usual clean-up of a matcher's output: speckles, holes and a weighted median",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::UsualOptions>(),
      .run =
          [](const Call& call) {
            return baselines::usual_clean_up(call.input,
                                             rival_options<baselines::UsualOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
