#include "baselines/nlm_wls.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method nlm_wls_entry() {
  return {
      .name = "nlm-wls",
      .citation = "Non-local weighted least squares: Park et al. 2011",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::NlmWlsOptions>(),
      .run =
          [](const Call& call) {
            return baselines::nlm_wls(call.input,
                                      options_from<baselines::NlmWlsOptions>(call.values));
          },
      .approximation = true,
  };
}

}  // namespace rgif::experiments::methods
