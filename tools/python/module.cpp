#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <opencv2/core/utils/logger.hpp>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"
#include "rgif/runtime.hpp"

// The private half of the Python module; rgif/__init__.py gives it its signatures.
namespace rgif::tools {
namespace {

namespace py = pybind11;
using namespace experiments;
using OptionalArray = std::optional<py::array>;

/// Copies, and turns RGB into BGR or back.
void copy_swapping_colours(const cv::Mat& from, cv::Mat& to) {
  from.copyTo(to);
  if (from.channels() == 3 || from.channels() == 4) cv::mixChannels(from, to, {0, 2, 2, 0});
}

cv::Mat to_mat(const OptionalArray& given, const char* name) {
  if (!given) return {};
  const py::array& array = *given;
  const py::ssize_t channels = array.ndim() == 3 ? array.shape(2) : 1;
  if (array.ndim() < 2 || array.ndim() > 3 || array.size() == 0 || channels > CV_CN_MAX)
    reject(
        "the {} must have the shape (height, width) or (height, width, channels), and not be empty",
        name);
  if (array.size() / channels > kMaxPixels)
    reject("the {} has more than the limit of {} pixels", name, kMaxPixels);
  const char kind = array.dtype().kind();
  if (std::string_view("buif").find(kind) == std::string_view::npos)
    reject("the {} must hold real numbers", name);

  // The same types as a .npy file gets, so that results equal the command line's.
  static const std::map<std::string, std::pair<const char*, int>> types{
      {"b1", {"u1", CV_8U}},  {"u1", {"u1", CV_8U}},  {"i1", {"i1", CV_8S}},
      {"u2", {"u2", CV_16U}}, {"i2", {"i2", CV_16S}}, {"i4", {"i4", CV_32S}},
      {"f2", {"f4", CV_32F}}, {"f4", {"f4", CV_32F}}};
  const auto found = types.find(kind + std::to_string(array.itemsize()));
  const auto [type, depth] = found != types.end() ? found->second : std::pair("f8", CV_64F);
  const py::array plain = py::module_::import("numpy").attr("require")(array, type, "CA");
  cv::Mat image;
  copy_swapping_colours(
      cv::Mat(static_cast<int>(array.shape(0)), static_cast<int>(array.shape(1)),
              CV_MAKETYPE(depth, static_cast<int>(channels)), const_cast<void*>(plain.data())),
      image);
  return image;
}

py::array to_array(const cv::Mat& floats) {
  std::vector<py::ssize_t> shape{floats.rows, floats.cols};
  if (floats.channels() > 1) shape.push_back(floats.channels());
  py::array array(py::dtype(floats.depth() == CV_64F ? "f8" : "f4"), shape);
  cv::Mat view(floats.size(), floats.type(), array.mutable_data());
  copy_swapping_colours(floats, view);
  return array;
}

/// `extras` holds the numbers and switches that the caller set, by name.
py::array apply(const std::string& task, const std::string& method, const Settings& settings,
                const py::array& image, const OptionalArray& guide, const OptionalArray& confidence,
                const std::optional<std::vector<double>>& invalid,
                const std::map<std::string, double>& extras) {
  const auto extra = [&](const char* name) {
    return extras.contains(name) ? std::optional(extras.at(name)) : std::nullopt;
  };
  Request request{task_named(task), to_mat(image, "image"), to_mat(guide, "guide")};
  request.input = {std::nullopt, invalid, to_mat(confidence, "confidence map"),
                   extra("keep_holes").value_or(0) != 0};
  if (extras.contains("low")) request.input.range = {extras.at("low"), extras.at("high")};
  request.is_depth = extra("depth").value_or(0) != 0;
  request.amount = extra("amount");
  request.exposure = extra("exposure");
  request.saturation = extra("saturation");
  request.controls.memory_limit =
      static_cast<std::size_t>(std::clamp(extra("memory_limit").value_or(0), 0.0, 1e18));
  Outcome outcome;
  {
    const py::gil_scoped_release unlocked;
    outcome = apply_method(find_method(method, request.task), request, settings);
  }
  return to_array(extra("base").value_or(0) != 0 ? outcome.notes.images.at("base") : outcome.image);
}

Scores score_arrays(const py::array& result, const py::array& truth,
                    const std::optional<std::vector<double>>& invalid, std::optional<bool> depth) {
  const cv::Mat image = to_mat(result, "result");
  const Reference reference{.truth = to_mat(truth, "truth"), .invalid = invalid};
  const py::gil_scoped_release unlocked;
  return score(depth.value_or(is_grey(reference.truth)) ? Task::kUpsample : Task::kFilter, image,
               reference);
}

py::dict describe_methods() {
  py::dict methods;
  for (const Method& method : all_methods()) {
    Names tasks;
    for (const Task task : method.tasks) tasks.push_back(name_of(task));
    std::map<std::string, std::string> parameters;
    for (const Parameter& parameter : method.parameters)
      parameters[parameter.name] = parameter.help + "; " + parameter.allowed();
    methods[method.name.c_str()] = py::dict(
        py::arg("citation") = method.citation, py::arg("approximation") = method.approximation,
        py::arg("tasks") = tasks, py::arg("parameters") = parameters);
  }
  return methods;
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  py::register_exception<InputError>(module, "InputError", PyExc_ValueError);
  py::register_exception<MemoryError>(module, "TooLargeError", PyExc_MemoryError);
  cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_ERROR);
  module.attr("version") = RGIF_VERSION;
  module.def("apply", apply);
  module.def("score", score_arrays);
  module.def("methods", describe_methods);
  module.def("set_threads", set_threads);
}

}  // namespace rgif::tools
