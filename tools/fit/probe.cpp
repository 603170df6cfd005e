// The Python module behind plus_fit/probe.py: runs rgif-plus on a crop, with any constants.
#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "plus/constants.hpp"
#include "plus/fitted_table.hpp"
#include "plus/reading/conditions.hpp"
#include "plus/reading/observe.hpp"
#include "plus/schedule.hpp"
#include "plus/solve/preparation.hpp"
#include "plus/solve/rings.hpp"
#include "plus/solve/solve.hpp"
#include "plus/solve/workspace.hpp"
#include "plus/uncertainty/error_signs.hpp"
#include "rgif/plus.hpp"
#include "rgif/prepare.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {

namespace py = pybind11;

template <class Value>
using Dense = py::array_t<Value, py::array::c_style | py::array::forcecast>;

/// Of a `Case` of cases.py.
Prepared prepared_case(const py::object& drawn) {
  const Dense<float> depths(drawn.attr("depth"));
  const Dense<std::uint8_t> colours(drawn.attr("guide"));
  const py::object recipe = drawn.attr("recipe");
  const int channels = colours.ndim() == 3 ? colours.shape(2) : 1;
  const cv::Mat depth(depths.shape(0), depths.shape(1), CV_32F, depths.request().ptr);
  const cv::Mat guide(depth.size() * recipe.attr("factor").cast<int>(), CV_8UC(channels),
                      colours.request().ptr);
  InputOptions options;
  if (cv::countNonZero(depth == 0) == 0) options.invalid.emplace();
  if (recipe.attr("eight_bits").cast<bool>()) options.range = Range{};
  return prepare_depth(depth.clone(), guide.clone(), options);
}

/// The whole result, the log of each sign of error in the input's units, and the sign of a matcher.
py::tuple result_and_error_signs(const py::object& drawn) {
  const Prepared input = prepared_case(drawn);
  const cv::Mat result = upsample_plus(input, {.fast = drawn.attr("fast").cast<bool>()});
  const auto as_array = [](const cv::Mat& image) {
    return Dense<float>({image.rows, image.cols}, image.ptr<float>());
  };
  const double log_unit = std::log((input.range.high - input.range.low) / 255);
  const plus::ErrorSigns signs(input, result);
  py::list logs;
  for (const plus::ErrorSign& sign : plus::kErrorSigns)
    logs.append(as_array(signs.log_of(sign) + (sign.is_depth ? log_unit : 0)));
  return py::make_tuple(as_array(input.range.restore(result, CV_32F)), logs, signs.matcher());
}

/// What is read from the input is read from all of it, as in use. Only the solve is cropped.
class FitProbe {
 public:
  /// Takes a `Case` of cases.py. Its crop is empty if only the signs are wanted.
  explicit FitProbe(const py::object& drawn) {
    const py::object recipe = drawn.attr("recipe");
    const int factor = recipe.attr("factor").cast<int>();
    const Prepared input = prepared_case(drawn);
    const int channels = input.problem.guide.channels();
    PlusOptions told{.fast = drawn.attr("fast").cast<bool>()};
    if (recipe.attr("told").cast<bool>()) {
      const auto named =
          std::ranges::find(kSamplingNames, recipe.attr("kernel").cast<std::string>());
      if (named == kSamplingNames.end()) throw py::value_error("its kernel cannot be told");
      told.sampling = static_cast<Sampling>(named - kSamplingNames.begin());
    }
    schedule_ = told.fast ? plus::kFastSchedule : plus::kFullSchedule;
    plus::Workspace whole({input.problem.guide.size(), input.samples.size(), 0, channels});
    whole.load_guide(input.problem.guide);
    const plus::Readings readings =
        plus::observe(input, whole.graph.guide, schedule_.patches, told);
    signs.assign(readings.signs.val, readings.signs.val + plus::kSigns);
    const auto [left, top, width, height] = drawn.attr("crop").cast<std::array<int, 4>>();
    if (width == 0) return;
    observation_ = readings.all.front();
    plus::prepare_for_solve(observation_, schedule_, told, whole);
    conditions = plus::conditions_of(observation_, told.fast);
    range_ = input.range;

    const cv::Rect samples(left, top, width, height);
    const cv::Rect pixels(samples.tl() * factor, samples.size() * factor);
    observation_.samples = observation_.samples(samples).clone();
    if (!observation_.confidence.empty())
      observation_.confidence = observation_.confidence(samples).clone();
    observation_.start = observation_.start(pixels).clone();
    guide_ = input.problem.guide(pixels).clone();
    workspace_ = std::make_unique<plus::Workspace>(plus::Workspace::Shape{
        pixels.size(), samples.size(), plus::kRings * schedule_.directions, channels});
  }

  /// The crop's pixels, row by row, under these values of the constants.
  Dense<float> run(const Dense<float>& values) {
    plus::Constants constants{};
    const float* value = values.data();
    for (const plus::ConstantKey& key : plus::keys_of(constants)) *key.value = *value++;
    workspace_->load_guide(guide_);
    const cv::Mat levels =
        observation_.levels(plus::solve(observation_, constants, schedule_, *workspace_));
    return Dense<float>(levels.size().area(), range_.restore(levels, CV_32F).ptr<float>());
  }

  std::vector<float> signs;  ///< What the detector of kernels sees.
  plus::Conditions conditions;

 private:
  plus::Schedule schedule_{};
  plus::Observation observation_;
  Range range_;
  cv::Mat guide_;
  std::unique_ptr<plus::Workspace> workspace_;
};

PYBIND11_MODULE(fit_probe, module) {
  set_threads(1);  // Cases run side by side instead.
  py::class_<FitProbe>(module, "Crop")
      .def(py::init<py::object>())
      .def("run", &FitProbe::run)
      .def_readonly("signs", &FitProbe::signs)
      .def_readonly("conditions", &FitProbe::conditions);
  module.def("result_and_error_signs", &result_and_error_signs);
  py::dict is_depth;
  for (const plus::ErrorSign& sign : plus::kErrorSigns) is_depth[sign.name] = sign.is_depth;
  module.attr("error_signs") = is_depth;
  py::list rows;
  plus::Constants unused{};
  for (const plus::ConstantKey& key : plus::keys_of(unused))
    rows.append(
        py::make_tuple(key.name, key.low, key.high, plus::fitted_table().rows.at(key.name)));
  module.attr("rows") = rows;
  module.attr("columns") = plus::fitted_table().columns;
}

}  // namespace rgif::tools
