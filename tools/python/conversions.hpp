#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "depth/task_runner.hpp"
#include "rgif/recording.hpp"

/// Between Python's values and ours.
///
/// An array crosses as (`dtype.str`, shape, its bytes in C order), through the buffer protocol.
/// pybind11/numpy.h is not used: before 2.12 it misreads NumPy 2's dtypes, and says nothing.
namespace rgif::tools {

namespace py = pybind11;
using Numbers = std::vector<double>;

/// A copy, with RGB turned into BGR; empty for None.
cv::Mat to_mat(const py::handle& array, const char* name);

/// 8-bit, and nonzero where any channel is.
cv::Mat to_mask(const py::handle& array);

/// The way back.
py::tuple from_mat(const cv::Mat& image);

/// The value of a key that may be missing or None.
template <class Value>
std::optional<Value> item_of(const py::dict& items, const char* key) {
  if (!items.contains(key) || items[key].is_none()) return std::nullopt;
  return items[key].cast<Value>();
}

/// From a path as bytes, from numbers, or from the fields of a `rgif.Camera`.
Camera to_camera(const py::handle& given);

Rig to_rig(const py::dict& options);

/// The files that `to_rig` reads.
std::vector<std::filesystem::path> rig_files(const py::dict& options);

/// `options` has the keywords that rgif/_options.py has checked, and no others.
TaskOptions to_task_options(const std::string& task, const py::dict& options);

/// A text that may hold a file name which is not UTF-8.
py::str from_text(const std::string& text);

py::list from_texts(const std::vector<std::string>& texts);

/// (notes, warnings)
py::tuple from_remarks(const Remarks& remarks);

py::dict from_problems(const std::vector<FrameProblem>& problems);

py::dict from_report(const RecordingReport& report);

}  // namespace rgif::tools
