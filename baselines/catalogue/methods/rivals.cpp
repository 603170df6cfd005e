// The rivals whose parameters are just the fields of their options.
#include <type_traits>

#include "catalogue/rival_options.hpp"
#include "rivals/adaptive_manifolds.hpp"
#include "rivals/ar.hpp"
#include "rivals/bilateral.hpp"
#include "rivals/bilateral_solver.hpp"
#include "rivals/farbman.hpp"
#include "rivals/fgs.hpp"
#include "rivals/generalized.hpp"
#include "rivals/guided.hpp"
#include "rivals/jbu.hpp"
#include "rivals/l0.hpp"
#include "rivals/nlm_wls.hpp"
#include "rivals/realsense.hpp"
#include "rivals/reinhard.hpp"
#include "rivals/rolling_guidance.hpp"
#include "rivals/rtv.hpp"
#include "rivals/scale_map.hpp"
#include "rivals/usual.hpp"
#include "rivals/weighted_median.hpp"

namespace rgif::methods {
namespace {

using enum Task;

/// The entry of a `filter` that takes the call, or only its prepared input, problem or target.
template <class Input, class RivalOptions>
Method rival(const char* name, const char* citation, std::vector<Task> tasks,
             cv::Mat (*filter)(const Input&, const RivalOptions&)) {
  const auto run = [filter](const Call& call) {
    const auto options = rival_options<RivalOptions>(call);
    if constexpr (std::is_same_v<Input, Call>) {
      return filter(call, options);
    } else if constexpr (std::is_same_v<Input, Prepared>) {
      return filter(call.input, options);
    } else if constexpr (std::is_same_v<Input, Problem>) {
      return filter(call.input.problem, options);
    } else {
      return filter(call.input.problem.target, options);
    }
  };
  return {name, citation, std::move(tasks), parameters_of<RivalOptions>(), run};
}

Method approximated(Method method) {
  method.approximation = true;
  return method;
}

}  // namespace

Method adaptive_manifolds_entry() {
  return rival("adaptive-manifolds", "Adaptive manifolds: Gastal and Oliveira 2012, from OpenCV",
               {kEnhance}, baselines::adaptive_manifolds);
}

Method ar_entry() {
  return rival("ar", "Colour-guided autoregressive model: Yang et al. 2014", {kUpsample},
               baselines::autoregressive);
}

Method bilateral_entry() {
  return rival("bilateral",
               "Bilateral filter, joint if there is a guide: Tomasi and Manduchi 1998, from OpenCV",
               {kFilter, kUpsample, kDenoise, kEnhance}, baselines::joint_bilateral);
}

Method bilateral_solver_entry() {
  return rival("bilateral-solver", "Fast bilateral solver: Barron and Poole 2016, from OpenCV",
               {kUpsample}, baselines::bilateral_solver);
}

Method farbman_entry() {
  const auto filter = +[](const Call& call, const baselines::FarbmanOptions& options) {
    const Problem& problem = call.input.problem;
    // In tone mapping, the input is log luminance already.
    const cv::Mat log_luminance = call.task == kTonemap
                                      ? call.input.restore(problem.target)
                                      : baselines::log_luminance_of(problem.guide);
    return baselines::farbman_wls(problem.target, log_luminance, options, call.layer);
  };
  return rival("farbman", "Edge-preserving weighted least squares: Farbman et al. 2008",
               {kFilter, kEnhance, kTonemap}, filter);
}

Method fgs_entry() {
  return rival("fgs", "Fast global smoother: Min et al. 2014, from OpenCV", {kUpsample, kDenoise},
               baselines::fast_global_smoother);
}

Method generalized_entry() {
  return rival("generalized",
               "Generalized smoothing: Liu et al. 2020, with its authors' parameters", {kUpsample},
               baselines::generalized_smoothing);
}

Method guided_entry() {
  return rival("guided", "Guided filter: He, Sun and Tang 2013",
               {kFilter, kUpsample, kDenoise, kEnhance}, baselines::guided_filter);
}

Method jbu_entry() {
  return rival("jbu", "Joint bilateral upsampling: Kopf et al. 2007", {kUpsample}, baselines::jbu);
}

Method l0_entry() {
  const auto filter = +[](const Call& call, const baselines::L0Options& options) {
    return baselines::l0_smoothing(call.input.problem.target, options, call.layer);
  };
  return rival("l0", "L0 gradient minimisation: Xu et al. 2011, from OpenCV",
               {kTonemap, kDejpeg, kEnhance}, filter);
}

Method nlm_wls_entry() {
  return approximated(rival("nlm-wls", "Non-local weighted least squares: Park et al. 2011",
                            {kUpsample}, baselines::nlm_wls));
}

Method realsense_entry() {
  return approximated(
      rival("realsense",
            "librealsense's spatial filter and hole filling, from its documentation; no guide",
            {kUpsample}, baselines::realsense_chain));
}

Method reinhard_entry() {
  return {
      .name = "reinhard",
      .citation = "Reinhard and Devlin 2005, from OpenCV",
      .tasks = {kTonemap},
      .parameters = parameters_of<baselines::ReinhardOptions>(),
      .map_tones =
          [](const cv::Mat& radiance, const Values& values, double exposure, double saturation) {
            return baselines::reinhard(radiance, options_from<baselines::ReinhardOptions>(values),
                                       exposure, saturation);
          },
  };
}

Method rolling_guidance_entry() {
  return rival("rolling-guidance", "Rolling guidance filter: Zhang et al. 2014, from OpenCV",
               {kDetexture}, baselines::rolling_guidance);
}

Method rtv_entry() {
  return rival("rtv", "Relative total variation: Xu et al. 2012", {kDetexture},
               baselines::relative_total_variation);
}

Method scale_map_entry() {
  return approximated(rival(
      "scale-map", "Cross-field restoration by a scale map: Yan et al. 2013, Shen et al. 2015",
      {kDenoise, kUpsample}, baselines::scale_map));
}

Method usual_entry() {
  return rival("usual",
               "The usual clean-up of a matcher's output: speckles, holes and a weighted median",
               {kUpsample}, baselines::usual_clean_up);
}

Method weighted_median_entry() {
  return rival("weighted-median", "Joint weighted median: Zhang, Xu and Jia 2014, from OpenCV",
               {kDejpeg}, baselines::weighted_median);
}

}  // namespace rgif::methods
