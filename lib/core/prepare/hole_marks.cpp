#include "core/prepare/hole_marks.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cfloat>
#include <climits>
#include <cmath>

#include "core/prepare/statistics.hpp"
#include "rgif/advice.hpp"
#include "rgif/prepare.hpp"

namespace rgif {
namespace {

/// OpenCV's stereo matchers count in sixteenths of a pixel.
constexpr double kSubpixels = 16;

bool is_among(double value, std::initializer_list<double> list) {
  return std::find(list.begin(), list.end(), value) != list.end();
}

/// No measurement comes near these, so they are marks whatever else the map holds.
bool is_type_limit(double value) {
  return is_among(std::abs(value), {FLT_MAX, DBL_MAX}) ||
         is_among(value, {INT_MIN, INT_MAX, UINT_MAX, static_cast<double>(LLONG_MIN),
                          static_cast<double>(LLONG_MAX), static_cast<double>(ULLONG_MAX)});
}

/// The greatest value of the map's type, or of the 16-bit type that it was widened from.
bool is_greatest_of_type(double value, int depth) {
  if (depth == CV_8U) return value == UCHAR_MAX;
  if (depth == CV_8S) return value == SCHAR_MAX;
  constexpr double kGreatestHalf = 65504;
  if (depth == CV_32F && value == kGreatestHalf) return true;
  return value == (depth == CV_16S ? SHRT_MAX : USHRT_MAX);
}

/// A map that was stretched to fill its type reaches the top too, but without a gap below it.
bool stands_apart(double top, const Range& rest) {
  if (top > UCHAR_MAX) return rest.high < 0.95 * top;
  // Eight bits are often all used, and a map of two levels is a drawing, not a measurement.
  return top - rest.high >= 32 && rest.high > rest.low;
}

/// OpenCV marks a failed match with (minDisparity - 1) * 16, and always fails on a band at the
/// left. That band tells a positive mark from a near wall.
bool is_matcher_constant(const cv::Mat& depth, double least, const Range& rest) {
  constexpr double kGreatestMark = 63 * kSubpixels;
  return depth.depth() == CV_16S && std::fmod(least, kSubpixels) == 0 && least <= kGreatestMark &&
         rest.low - least >= kSubpixels / 2 && rest.high > rest.low && depth.cols > 2 &&
         cv::countNonZero(depth.colRange(0, 2) != least) == 0;
}

bool is_low_mark(const cv::Mat& depth, double least, const Range& rest) {
  // The only negative value among distances.
  const bool customary = is_among(least, {-1, -kSubpixels, -999, -9999, -99999, -32767, SHRT_MIN});
  // Among signed values, only one that is out of all proportion.
  const bool remote = least <= -9999 && rest.low > least / 2;
  return (customary && (rest.low > 0 || remote)) || is_matcher_constant(depth, least, rest);
}

std::string doubt_about(std::vector<double> marks, double top) {
  marks.push_back(top);
  const std::string list = fmt::format("{}", fmt::join(marks, ","));
  return fmt::format(
      "{} is the type's greatest value, but is taken for a distance since others come close to it; "
      "if it marks holes, {}",
      top, advise(advice::kHoleMarks, list));
}

}  // namespace

HoleMarks find_hole_marks(const cv::Mat& depth) {
  HoleMarks marks{{0}, {}};
  // A sensor's usual frame is settled by the cheapest of passes.
  if (depth.depth() == CV_16U && cv::norm(depth, cv::NORM_INF) < USHRT_MAX) return marks;
  const cv::Mat nonzero = depth != 0;
  const Range all = extremes(depth, nonzero);
  if (all.low >= all.high) return marks;
  // Most maps have no candidate at either end, and need no second pass.
  const bool top = is_type_limit(all.high) || is_greatest_of_type(all.high, depth.depth());
  const bool bottom = all.low == std::floor(all.low) && (all.low < 0 || depth.depth() == CV_16S);
  Range span = all;
  if (top) {
    const Range rest = extremes(depth, nonzero, {all.low, std::nextafter(all.high, -DBL_MAX)});
    if (is_type_limit(all.high) || stands_apart(all.high, rest)) {
      marks.values.push_back(all.high);
      span = rest;
    }
  }
  if (bottom && span.low < span.high) {
    const Range rest = extremes(depth, nonzero, {std::nextafter(all.low, DBL_MAX), span.high});
    if (is_type_limit(all.low) || is_low_mark(depth, all.low, rest))
      marks.values.push_back(all.low);
  }
  // A stretched map has a few pixels at the top; a hundredth of them is worth a word.
  if (top && span.high == all.high && cv::countNonZero(depth == all.high) > depth.total() / 100.0)
    marks.doubt = doubt_about(marks.values, all.high);
  return marks;
}

std::vector<double> default_invalid(const cv::Mat& depth) {
  return find_hole_marks(single_channel_depth(depth)).values;
}

}  // namespace rgif
