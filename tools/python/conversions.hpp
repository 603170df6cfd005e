#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "jobs/file_job.hpp"

/// Between Python's values and ours.
///
/// An array crosses as (`dtype.str`, shape, its bytes in C order), through the buffer protocol.
/// pybind11/numpy.h is not used: before 2.12 it misreads NumPy 2's dtypes, and says nothing.
namespace rgif::tools {

namespace py = pybind11;

/// A copy, with RGB turned into BGR; empty for None.
cv::Mat to_mat(const py::handle& array, const char* name);
/// 8-bit, and nonzero where any channel is.
cv::Mat to_mask(const py::handle& array);
/// The way back.
py::tuple from_mat(const cv::Mat& image);

/// `options` has the keywords that rgif/_options.py has checked, and no others.
experiments::Request to_request(const std::string& task, const py::dict& options);

/// The value of a key that may be missing or None.
template <class Value>
std::optional<Value> item_of(const py::dict& items, const char* key) {
  if (!items.contains(key) || items[key].is_none()) return std::nullopt;
  return items[key].cast<Value>();
}

/// A text that may hold a file name which is not UTF-8.
py::str from_text(const std::string& text);
/// (notes, warnings)
py::tuple from_remarks(const Remarks& remarks);
py::dict from_report(const RecordingReport& report);

}  // namespace rgif::tools
