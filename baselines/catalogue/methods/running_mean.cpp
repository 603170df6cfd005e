#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "rgif/plus.hpp"
#include "rivals/opencv_adapter.hpp"
#include "rivals/realsense.hpp"

namespace rgif::methods {

Method running_mean_entry() {
  return {
      .name = "running-mean",
      .citation = "librealsense's temporal filter over a stream's frames, and then rgif-plus",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::RunningMeanOptions>(),
      .run =
          [](const Call& call) {
            const cv::Mat samples = call.workspace.get<baselines::RunningMean>().add(
                call.input, options_from<baselines::RunningMeanOptions>(call.values));
            const Prepared steadied = prepare_depth(call.input.range.restore(samples, CV_32F),
                                                    baselines::eight_bit_guide(call.input.problem),
                                                    {.range = call.input.range,
                                                     .invalid = std::vector<double>(),
                                                     .stretch = true,
                                                     .range_is_measured = !call.input.range_given});
            PlusOptions plus;
            plus.memory_limit = call.controls.memory_limit;
            return PlusUpsampler(plus).run(steadied).image;
          },
      .approximation = true,
  };
}

}  // namespace rgif::methods
