#include "baselines/nlm_wls.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method nlm_wls_entry() {
  return {
      .name = "nlm-wls",
      .citation = "Non-local weighted least squares: Park et al. 2011",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::NlmWlsOptions>(),
      .run =
          [](const Call& call) {
            return baselines::nlm_wls(call.input, rival_options<baselines::NlmWlsOptions>(call));
          },
      .approximation = true,
  };
}

}  // namespace rgif::experiments::methods
