// Written by `make fit FIT=uncertainty`.
#include "plus/uncertainty/fitted_causes.hpp"

namespace rgif::plus {

// clang-format off
const std::array<ErrorCause, 6> kErrorCauses{{
    {"noise", false, 9.199e-01F,
     {0, 0.2111F, 0.5983F, 0, 0.1906F, 0, 0, 0, 0, 0, 0, 0, 0, -0.9392F, 1.2242F}},
    {"shape", false, 3.758e-02F,
     {0, 0.4109F, 0, 0.0266F, 0.0389F, 0, 0.5236F, 0, 0, 0, 0, 0, 0, 0.8147F, 0.1135F}},
    {"edge", false, 1.196e-01F,
     {0, 0, 0.0759F, 0.0105F, 0.0156F, 0.7908F, 0.1073F, 0, 0, 0, 0, 0, 0, -0.4463F, 0.5293F}},
    {"hole", false, 1.817e-01F,
     {0.6564F, 0, 0, 0.0226F, 0, 0, 0.3210F, 0, 0, 0.7230F, -0.0492F, 0, 0, 0, -0.1544F}},
    {"false match", true, 1.332e+00F,
     {0.0337F, 0.0592F, 0.1155F, 0, 0, 0, 0, 0.7916F, 0, 0, 0.8282F, 0.3566F, 0, 0, 0}},
    {"false patch", true, 3.095e-01F,
     {0.3359F, 0, 0.3727F, 0, 0, 0.2915F, 0, 0, 0.3563F, 0, 0.5245F, 0.0982F, 0.2958F, 0, 0}},
}};
// clang-format on

}  // namespace rgif::plus
