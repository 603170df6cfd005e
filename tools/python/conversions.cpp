#include "conversions.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "catalogue/task.hpp"
#include "catalogue/wording.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "io/calibration/camera_files.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif::tools {

cv::Mat to_mat(const py::handle& array, const char* name) {
  if (array.is_none()) return {};
  const auto parts = array.cast<py::tuple>();
  const py::buffer_info bytes = parts[2].cast<py::buffer>().request();
  return image_from_numpy(
      parts[0].cast<std::string>(), parts[1].cast<std::vector<std::int64_t>>(),
      {static_cast<const char*>(bytes.ptr), static_cast<std::size_t>(bytes.size)}, name);
}

cv::Mat to_mask(const py::handle& array) {
  cv::Mat channels = to_mat(array, "mask");
  if (channels.channels() == 1) return channels;
  cv::Mat any;
  cv::reduce(channels.reshape(1, static_cast<int>(channels.total())), any, 1, cv::REDUCE_MAX);
  return any.reshape(1, channels.rows);
}

py::tuple from_mat(const cv::Mat& image) {
  // In the order of OpenCV's depths.
  constexpr std::array kTypes{"u1", "i1", "u2", "i2", "i4", "f4", "f8", "f2"};
  std::vector<int> shape{image.rows, image.cols};
  if (image.channels() > 1) shape.push_back(image.channels());
  const py::bytearray bytes(nullptr, image.total() * image.elemSize());
  if (!image.empty()) {
    cv::Mat view(image.size(), image.type(), PyByteArray_AsString(bytes.ptr()));
    image.copyTo(view);
    if (image.channels() == 3 || image.channels() == 4) cv::mixChannels(image, view, {0, 2, 2, 0});
  }
  return py::make_tuple(kTypes.at(image.depth()), shape, bytes);
}

Camera to_camera(const py::handle& given) {
  if (py::isinstance<py::bytes>(given)) return read_camera(given.cast<std::string>());
  if (!py::isinstance<py::dict>(given)) return camera_from(given.cast<Numbers>());
  Camera camera = camera_from(given["numbers"].cast<Numbers>());
  camera.distortion = given["distortion"].cast<Numbers>();
  camera.fisheye = given["fisheye"].cast<bool>();
  return camera;
}

Rig to_rig(const py::dict& options) {
  Rig rig{.units_per_metre = item_of<double>(options, "units_per_metre")};
  if (options.contains("camera")) rig.camera = to_camera(options["camera"]);
  if (options.contains("depth_camera")) rig.depth_camera = to_camera(options["depth_camera"]);
  if (options.contains("extrinsics")) {
    const py::object pose = options["extrinsics"];
    rig.extrinsics = py::isinstance<py::bytes>(pose) ? read_pose(pose.cast<std::string>())
                                                     : pose_from(pose.cast<Numbers>());
  }
  return rig;
}

std::vector<std::filesystem::path> rig_files(const py::dict& options) {
  std::vector<std::string> sources;
  for (const char* key : {"camera", "depth_camera", "extrinsics"}) {
    if (options.contains(key) && py::isinstance<py::bytes>(options[key]))
      sources.push_back(options[key].cast<std::string>());
  }
  return calibration_files(sources);
}

TaskOptions to_task_options(const std::string& task, const py::dict& options) {
  const auto number = [&](const char* key) { return item_of<double>(options, key); };
  const auto flag = [&](const char* key) { return item_of<bool>(options, key).value_or(false); };
  DepthOptions depth{.input = {.invalid = item_of<Numbers>(options, "invalid"),
                               .keep_holes = flag("keep_holes"),
                               .stretch = flag("stretch")},
                     .rig = to_rig(options),
                     .cloud = flag("cloud"),
                     .temporal = flag("temporal")};
  if (const auto range = item_of<Numbers>(options, "range")) {
    if (range->size() != 2) reject("range must be (low, high)");
    depth.input.range = {range->front(), range->back()};
  }
  depth.input.alignment =
      alignment_named(item_of<std::string>(options, "align").value_or(""),
                      item_of<Numbers>(options, "guide_shift").value_or(Numbers()));
  depth.uncertainty = flag("uncertainty");
  depth.max_uncertainty = number("max_uncertainty");
  depth.max_fill = number("max_fill").value_or(depth.max_fill);
  const double memory_limit = number("memory_limit").value_or(0);
  if (std::isnan(memory_limit)) reject("memory_limit must be a number of bytes");
  return {.task = task_named(task),
          .depth = depth,
          .filters_depth = flag("depth"),
          .amount = number("amount"),
          .exposure = number("exposure"),
          .saturation = number("saturation"),
          .memory_limit = static_cast<std::size_t>(std::clamp(memory_limit, 0.0, 1e18))};
}

py::str from_text(const std::string& text) {
  return py::reinterpret_steal<py::str>(
      PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "surrogateescape"));
}

py::list from_texts(const std::vector<std::string>& texts) {
  py::list list;
  for (const std::string& text : texts) list.append(from_text(text));
  return list;
}

py::tuple from_remarks(const Remarks& remarks) {
  const Remarks worded = spelled(remarks, Spelling::kKeywords);
  return py::make_tuple(from_texts(worded.notes), from_texts(worded.warnings));
}

py::dict from_problems(const std::vector<FrameProblem>& problems) {
  py::dict reasons;
  for (const FrameProblem& problem : problems)
    reasons[from_text(problem.file.string())] =
        from_text(spelled(problem.reason, Spelling::kKeywords));
  return reasons;
}

py::dict from_report(const RecordingReport& report) {
  return py::dict(py::arg("total") = report.total, py::arg("written") = report.written,
                  py::arg("up_to_date") = report.up_to_date,
                  py::arg("failed") = from_problems(report.failed),
                  py::arg("unpaired") = from_problems(report.unpaired),
                  py::arg("seconds_left") = report.seconds_left);
}

}  // namespace rgif::tools
