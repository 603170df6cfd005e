#include <memory>
#include <vector>

#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "rgif/plus.hpp"
#include "rivals/opencv_adapter.hpp"
#include "rivals/realsense.hpp"

namespace rgif::methods {
namespace {

class RunningMeanAlgorithm final : public Algorithm {
 public:
  explicit RunningMeanAlgorithm(const Setup& setup)
      : options_(options_from<baselines::RunningMeanOptions>(setup.values)),
        plus_({.memory_limit = setup.controls.memory_limit}) {}

  MethodResult run(const Prepared& input, int /*layer*/) override {
    const cv::Mat samples = mean_.add(input, options_);
    const Prepared steadied = prepare_depth(input.range.restore(samples, CV_32F),
                                            baselines::eight_bit_guide(input.problem),
                                            {.range = input.range,
                                             .invalid = std::vector<double>(),
                                             .stretch = true,
                                             .range_is_measured = !input.range_given});
    return {plus_.run(steadied).image};
  }

 private:
  baselines::RunningMeanOptions options_;
  baselines::RunningMean mean_;
  PlusUpsampler plus_;
};

}  // namespace

Method running_mean_entry() {
  return {
      .name = "running-mean",
      .citation = "librealsense's temporal filter over a stream's frames, and then rgif-plus",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::RunningMeanOptions>(),
      .approximation = true,
      .make = [](const Setup& setup) { return std::make_unique<RunningMeanAlgorithm>(setup); },
  };
}

}  // namespace rgif::methods
