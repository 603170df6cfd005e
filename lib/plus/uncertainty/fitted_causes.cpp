// Written by `make fit FIT=uncertainty`.
#include "plus/uncertainty/fitted_causes.hpp"

namespace rgif::plus {

// clang-format off
const std::array<ErrorCause, 6> kErrorCauses{{
    {"noise", false, 9.359e-01F,
     {0, 0.2099F, 0.6160F, 0, 0.1741F, 0, 0, 0, 0, 0, 0, 0, -0.9286F, 1.2252F}},
    {"shape", false, 3.785e-02F,
     {0, 0.4127F, 0, 0.0264F, 0.0385F, 0, 0.5224F, 0, 0, 0, 0, 0, 0.8148F, 0.1181F}},
    {"edge", false, 1.183e-01F,
     {0, 0, 0.0743F, 0.0105F, 0.0157F, 0.7915F, 0.1080F, 0, 0, 0, 0, 0, -0.4484F, 0.5323F}},
    {"hole", false, 1.817e-01F,
     {0.6589F, 0, 0, 0.0222F, 0, 0, 0.3188F, 0, 0.7184F, -0.0466F, 0, 0, 0, -0.1549F}},
    {"fraction of a pixel", true, 4.826e-01F,
     {0.4795F, 0.0228F, 0.3237F, 0, 0, 0.1740F, 0, 0, 0, 0, 0.2071F, 0, 0, 0}},
    {"false match", true, 1.562e+00F,
     {0.4916F, 0.0891F, 0, 0, 0, 0, 0, 0.4194F, 0, 1.6497F, 0.6716F, 0.3455F, 0, 0}},
}};
// clang-format on

}  // namespace rgif::plus
