#include <map>
#include <opencv2/imgproc.hpp>

#include "core/base/memory.hpp"
#include "peak_memory.hpp"
#include "rgif/runtime.hpp"
#include "rivals/adaptive_manifolds.hpp"
#include "rivals/ar.hpp"
#include "rivals/bilateral.hpp"
#include "rivals/bilateral_solver.hpp"
#include "rivals/bm3d.hpp"
#include "rivals/farbman.hpp"
#include "rivals/fgs.hpp"
#include "rivals/generalized.hpp"
#include "rivals/guided.hpp"
#include "rivals/jbu.hpp"
#include "rivals/l0.hpp"
#include "rivals/nlm_wls.hpp"
#include "rivals/rgdr.hpp"
#include "rivals/rolling_guidance.hpp"
#include "rivals/rtv.hpp"
#include "rivals/scale_map.hpp"
#include "rivals/weighted_median.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace baselines;
using Rival = std::function<cv::Mat(const Prepared& input, std::size_t limit)>;

/// With few iterations, since neither test here needs them to converge.
std::map<std::string, Rival> every_rival() {
  using In = const Prepared&;
  using Limit = std::size_t;
  return {
      {"adaptive-manifolds",
       [](In in, Limit limit) { return adaptive_manifolds(in.problem, {.memory_limit = limit}); }},
      {"ar",
       [](In in, Limit limit) {
         return autoregressive(
             in,
             {.sigma_colour = 40, .sigma_shape = 10, .max_iterations = 3, .memory_limit = limit});
       }},
      {"bilateral",
       [](In in, Limit limit) {
         return joint_bilateral(in.problem, {.sigma_space = 1, .memory_limit = limit});
       }},
      {"bilateral-solver",
       [](In in, Limit limit) { return bilateral_solver(in.problem, {.memory_limit = limit}); }},
      {"bm3d", [](In in, Limit limit) { return bm3d(in.samples, 5, limit); }},
      {"farbman",
       [](In in, Limit limit) {
         return farbman_wls(in.problem.target, log_luminance_of(in.problem.guide),
                            {.memory_limit = limit});
       }},
      {"fgs",
       [](In in, Limit limit) {
         return fast_global_smoother(in.problem, {.memory_limit = limit});
       }},
      {"generalized",
       [](In in, Limit limit) {
         return generalized_smoothing(in.problem,
                                      {.truncation = 2, .iterations = 1, .memory_limit = limit});
       }},
      {"guided",
       [](In in, Limit limit) { return guided_filter(in.problem, {.memory_limit = limit}); }},
      {"jbu", [](In in, Limit limit) { return jbu(in, {.memory_limit = limit}); }},
      {"l0",
       [](In in, Limit limit) {
         return l0_smoothing(in.problem.target, {.kappa = 10, .memory_limit = limit});
       }},
      {"nlm-wls",
       [](In in, Limit limit) { return nlm_wls(in, {.nonlocal = 0.01, .memory_limit = limit}); }},
      {"rgdr",
       [](In in, Limit limit) { return rgdr(in.problem, {.sweeps = 1, .memory_limit = limit}); }},
      {"rolling-guidance",
       [](In in, Limit limit) {
         return rolling_guidance(in.problem.target,
                                 {.sigma_space = 1, .iterations = 2, .memory_limit = limit});
       }},
      {"rtv",
       [](In in, Limit limit) {
         return relative_total_variation(in.problem.target,
                                         {.iterations = 1, .memory_limit = limit});
       }},
      {"scale-map",
       [](In in, Limit limit) {
         return scale_map(in.problem, {.rounds = 1, .memory_limit = limit});
       }},
      {"weighted-median", [](In in, Limit limit) {
         return weighted_median(in.problem, {.radius = 1, .memory_limit = limit});
       }}};
}

Prepared twofold(cv::Size size) {
  return prepare_depth(noisy_step(size / 2, 1, 1), noisy_step(size, 3, 2), {.range = Range{}});
}

TEST(EveryRival, AgreesWithScalarOnEveryInstructionSet) {
  const Prepared input = twofold({42, 22});  // No multiple of any vector's width.
  for (const char* name : {"ar", "bm3d", "generalized", "guided", "jbu", "nlm-wls", "rgdr"}) {
    const Rival rival = every_rival().at(name);
    use_instruction_set(instruction_sets().back());
    const cv::Mat scalar = rival(input, 0);
    for (const std::string& set : instruction_sets()) {
      use_instruction_set(set);
      EXPECT_LT(max_difference(rival(input, 0), scalar), 0.02) << name << " on " << set;
    }
  }
  use_instruction_set("");
}

TEST(EveryRival, RefusesATinyLimitAndKeepsWithinTheLeastThatItAccepts) {
  if (!kPeaksAreReal) GTEST_SKIP();
  constexpr double kFixedBytes = 1e6;  // Code and tables, for which the budget has its own share.
  for (const auto& entry : every_rival()) {
    const auto& [name, rival] = entry;
    rival(twofold({48, 48}), 0);
    for (const cv::Size size : {cv::Size(320, 240), cv::Size(2, 2000), cv::Size(2000, 2)}) {
      const Prepared input = twofold(size);
      const TightRun tight =
          run_at_least_limit([&](std::size_t limit) { entry.second(input, limit); });
      const ImageShape shape =
          name == "bm3d" ? ImageShape{size / 2, 1, 0} : shape_of(input.problem);
      const double allowed = spare_bytes(shape, tight.limit);
      EXPECT_GT(tight.limit, 1) << name << " ignores the limit";
      EXPECT_LT(tight.rise, allowed + kFixedBytes) << name << " at " << size;
    }
  }
}

}  // namespace
}  // namespace rgif::test
