#include "prepare/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <functional>
#include <limits>
#include <vector>

#include "rgif/runtime.hpp"

namespace rgif {
namespace {

constexpr Range kNoValues{DBL_MAX, -DBL_MAX};
/// Rows in one parallel task.
constexpr int kRowsInTask = 32;

/// Floats hold every other type exactly, and a vector takes twice as many of them.
bool needs_doubles(const cv::Mat& image) {
  return image.depth() == CV_64F || image.depth() == CV_32S;
}

template <class Value>
const Value* row_as(const cv::Mat& image, int y, cv::Mat& buffer) {
  if (image.depth() == cv::DataType<Value>::depth) return image.ptr<Value>(y);
  image.row(y).convertTo(buffer, cv::DataType<Value>::depth);
  return buffer.ptr<Value>();
}

/// A mask with one byte for each channel of each pixel.
cv::Mat mask_of_values(const cv::Mat& image, const cv::Mat& mask) {
  if (mask.empty() || image.channels() == 1) return mask;
  cv::Mat repeated;
  cv::merge(std::vector<cv::Mat>(image.channels(), mask), repeated);
  return repeated;
}

/// The nearest finite `Value` to `bound` on the side of `towards`.
template <class Value>
Value rounded_inwards(double bound, Value towards) {
  constexpr double kTop = std::numeric_limits<Value>::max();
  const auto rounded = static_cast<Value>(std::clamp(bound, -kTop, kTop));
  const bool outside = towards > 0 ? rounded < bound : rounded > bound;
  return outside ? std::nextafter(rounded, towards) : rounded;
}

template <class Value>
Range extremes_as(const cv::Mat& image, const cv::Mat& mask, Range within) {
  constexpr Value kNone = std::numeric_limits<Value>::infinity();
  const Value floor = rounded_inwards(within.low, kNone);
  const Value ceiling = rounded_inwards(within.high, -kNone);
  const int count = image.cols * image.channels();
  const std::vector<uchar> everything(mask.empty() ? count : 0, 1);
  std::vector<Range> parts((image.rows + kRowsInTask - 1) / kRowsInTask);
  parallel_for(static_cast<int>(parts.size()), [&, floor, ceiling, count](int task) {
    cv::Mat buffer;
    Value low = kNone;
    Value high = -kNone;
    for (int y = task * kRowsInTask; y < std::min(image.rows, (task + 1) * kRowsInTask); ++y) {
      const auto* values = row_as<Value>(image, y, buffer);
      const uchar* used = mask.empty() ? everything.data() : mask.ptr(y);
#pragma omp simd reduction(min : low) reduction(max : high)
      for (int i = 0; i < count; ++i) {
        const Value value = values[i];
        const bool counts = (int{used[i] != 0} & int{value >= floor} & int{value <= ceiling}) != 0;
        const Value for_low = counts ? value : kNone;
        const Value for_high = counts ? value : -kNone;
        low = for_low < low ? for_low : low;
        high = for_high > high ? for_high : high;
      }
    }
    parts[task] = {low, high};
  });
  Range all = kNoValues;
  for (const Range& part : parts)
    all = {std::min(all.low, part.low), std::max(all.high, part.high)};
  return all;
}

/// Appends the finite masked values of every `step`th row.
template <class Value>
void gather_values(const cv::Mat& image, const cv::Mat& mask, int step, std::vector<Value>& all) {
  const int count = image.cols * image.channels();
  const std::vector<uchar> everything(mask.empty() ? count : 0, 1);
  std::vector<Value> kept(count);
  cv::Mat buffer;
  for (int y = 0; y < image.rows; y += step) {
    const auto* values = row_as<Value>(image, y, buffer);
    const uchar* used = mask.empty() ? everything.data() : mask.ptr(y);
    int size = 0;
    for (int start = 0; start < count; start += 8) {
      // Most of a LiDAR frame is holes, which are passed eight at a time.
      std::uint64_t any = 1;
      if (start + 8 <= count) std::memcpy(&any, used + start, 8);
      for (int i = start; any != 0 && i < std::min(count, start + 8); ++i) {
        kept[size] = values[i];  // Without a branch: the next one overwrites it if it is not used.
        size += int{used[i] != 0} & int{std::isfinite(values[i])};
      }
    }
    all.insert(all.end(), kept.begin(), kept.begin() + size);
  }
}

/// The value of that rank, exactly. A rank near the front is found in one pass: a sample gives a
/// pivot that very likely lies past it, and only what comes before the pivot is ordered.
template <class Value, class Before>
Value ranked_value(const std::vector<Value>& values, std::size_t rank, Before before) {
  const auto select = [&](std::vector<Value> some, std::size_t place) {
    std::nth_element(some.begin(), some.begin() + place, some.end(), before);
    return some[place];
  };
  constexpr std::size_t kStride = 61;  // A prime, so that the sample falls on every column.
  if (values.size() < 100 * kStride) return select(values, rank);
  std::vector<Value> sample;
  for (std::size_t i = 0; i < values.size(); i += kStride) sample.push_back(values[i]);
  const Value pivot = select(std::move(sample), 2 * rank / kStride + 4);
  std::vector<Value> front;
  std::size_t ties = 0;
  for (const Value value : values) {
    ties += static_cast<std::size_t>(value == pivot);
    if (before(value, pivot)) front.push_back(value);
  }
  if (rank < front.size()) return select(std::move(front), rank);
  return rank < front.size() + ties ? pivot : select(values, rank);
}

template <class Value>
Range central_range_as(const cv::Mat& image, const cv::Mat& mask) {
  const std::size_t total = image.total() * image.channels();
  // A sample is enough for percentiles, unless it misses nearly all the known pixels.
  const int step = 1 + static_cast<int>(total / 4'000'000);
  std::vector<Value> values;
  values.reserve(total / step + image.cols * image.channels());
  gather_values(image, mask, step, values);
  if (step > 1 && values.size() < 1000) gather_values(image, mask, 1, values);
  if (values.empty()) return kNoValues;
  const std::size_t tail = values.size() / 100;
  Range range;
  parallel_for(2, [&](int end) {
    if (end == 0) range.low = ranked_value(values, tail, std::less<>());
    if (end == 1) range.high = ranked_value(values, tail, std::greater<>());
  });
  return range;
}

}  // namespace

Range extremes(const cv::Mat& image, const cv::Mat& mask, Range within) {
  const auto find = needs_doubles(image) ? extremes_as<double> : extremes_as<float>;
  return find(image, mask_of_values(image, mask), within);
}

Range central_range(const cv::Mat& image, const cv::Mat& mask) {
  const auto find = needs_doubles(image) ? central_range_as<double> : central_range_as<float>;
  return find(image, mask_of_values(image, mask));
}

}  // namespace rgif
