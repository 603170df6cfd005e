#include "rgif/options.hpp"

#include "core/base/fields.hpp"
#include "core/model/solver_choice.hpp"
#include "core/solvers/preconditioner_choice.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

/// Below this, a Gaussian's exponent overflows a float.
constexpr double kNarrowestGaussian = 1e-3;
constexpr double kTightestTolerance = 1e-12;

}  // namespace

Fields fields_of(Options& options) {
  const auto width = [](const char* name, double& value, const char* help) {
    return Field{name, &value, kNarrowestGaussian, kInfinity, help};
  };
  return {{"alpha", &options.alpha, 0, 1, "weight of smoothness against data; below 1"},
          {"r_d", &options.r_d, 0, kMaxRadius, "radius of the data term's patch"},
          {"r_s", &options.r_s, 0, kMaxRadius, "radius of the smoothness window"},
          width("sigma_d", options.sigma_d, "spatial width of the data term"),
          width("sigma_s", options.sigma_s, "spatial width of the smoothness term"),
          width("sigma_g", options.sigma_g, "width of the guide weight; inf ignores the guide"),
          width("lambda_d", options.lambda_d, "bandwidth of the data term; inf is L2"),
          width("lambda_s", options.lambda_s, "bandwidth of the smoothness term; inf is L2"),
          choice_field("norm_d", options.norm_d, kNormNames, "robust norm of the data term"),
          choice_field("norm_s", options.norm_s, kNormNames, "robust norm of the smoothness term"),
          {"stride_d", &options.stride_d, 1, kMaxRadius, "thins the data term's patch"},
          {"stride_s", &options.stride_s, 1, kMaxRadius, "thins the smoothness window"},
          flag_field("share_weights", options.share_weights, "one set of weights for all channels"),
          flag_field("adapt", options.adapt, "a bandwidth for each pixel"),
          choice_field("bandwidth_rule", options.bandwidth_rule, kBandwidthRuleNames,
                       "how the bandwidth adapts"),
          {"beta", &options.beta, 0, 1e3, "smoothness of the bandwidth"},
          {"tau", &options.tau, 0, 1e3, "step of the bandwidth"},
          {"lambda_floor", &options.lambda_floor, 0.01, 1,
           "least bandwidth, as a fraction of the first"},
          {"iterations", &options.iterations, 0, kMaxIterations,
           "exactly this many reweightings; 0 uses the next three"},
          {"warm_up", &options.warm_up, 0, kMaxIterations, "first steps, on thinned windows"},
          {"max_iterations", &options.max_iterations, 1, kMaxIterations,
           "most reweightings after those"},
          {"min_change", &options.min_change, 0, kInfinity, "mean change that counts as converged"},
          {"rough_tolerance", &options.rough_tolerance, kTightestTolerance, 1,
           "the tolerance while neither it nor iterations is set", true}};
}

Fields fields_of(SolverOptions& options) {
  return {choice_field("solver", options.type, kSolverNames, "linear solver"),
          choice_field("preconditioner", options.preconditioner, kPreconditionerNames,
                       "multilevel needs pcg, and ichol eigen-cg; auto takes the faster of jacobi "
                       "and multilevel"),
          {"tolerance", &options.tolerance, kTightestTolerance, 1,
           "residual at which a linear solve stops, relative to its start"},
          {"solver_iterations", &options.max_iterations, 1, kMaxIterations,
           "most iterations of a linear solve"}};
}

void Options::validate() const {
  if (!(alpha >= 0 && alpha < 1))
    reject("alpha is {}; use a value from 0 to below 1 (at 1 the system is singular)", alpha);
  validate_fields(*this);
  validate_fields(solver_options_of(*this));
  require_preconditioner_suits(solver);
}

}  // namespace rgif
