#include "core/prepare/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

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
  convert_exactly(image.row(y), buffer, cv::DataType<Value>::depth);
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

/// As std::any_of, but with no early exit, so that it is vectorised.
template <class Value, class Test>
bool holds_any(const Value* values, int count, const Test& test) {
  int found = 0;
  for (int i = 0; i < count; ++i) found |= int{test(values[i])};
  return found != 0;
}

/// Appends the finite masked values of every `step`th row.
template <class Value>
void gather_values(const cv::Mat& image, const cv::Mat& mask, int step, std::vector<Value>& all) {
  const int count = image.cols * image.channels();
  const std::vector<uchar> everything(mask.empty() ? count : 0, 255);
  std::vector<Value> kept(count);
  cv::Mat buffer;
  for (int y = 0; y < image.rows; y += step) {
    const auto* values = row_as<Value>(image, y, buffer);
    const uchar* used = mask.empty() ? everything.data() : mask.ptr(y);
    int size = 0;
    for (int start = 0; start < count; start += 8) {
      // Eight at a time are most often all holes, as in LiDAR, or all known.
      std::uint64_t eight = 1;
      if (start + 8 <= count) std::memcpy(&eight, used + start, 8);
      if (eight == UINT64_MAX) {
        std::memcpy(&kept[size], values + start, 8 * sizeof(Value));
        size += 8;
      } else if (eight != 0) {
        for (int i = start; i < std::min(count, start + 8); ++i) {
          kept[size] = values[i];  // Without a branch: the next overwrites it if it is not used.
          size += int{used[i] != 0};
        }
      }
    }
    const auto bad = [](Value v) { return !(std::abs(v) <= std::numeric_limits<Value>::max()); };
    auto end = kept.begin() + size;
    if (holds_any(kept.data(), size, bad)) end = std::remove_if(kept.begin(), end, bad);
    all.insert(all.end(), kept.begin(), end);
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
  // Twice the rank that the sample should have, and a few more for its chance error.
  const Value pivot = select(std::move(sample), 2 * rank / kStride + 4);
  std::vector<Value> front;
  std::size_t at_pivot = 0;
  constexpr std::size_t kRun = 64;  // Neighbours are alike, so most runs hold nothing of the tail.
  for (std::size_t start = 0; start < values.size(); start += kRun) {
    const Value* run = &values[start];
    const auto count = static_cast<int>(std::min(kRun, values.size() - start));
    if (!holds_any(run, count, [&](Value value) { return !before(pivot, value); })) continue;
    for (int i = 0; i < count; ++i) {
      at_pivot += static_cast<std::size_t>(run[i] == pivot);
      if (before(run[i], pivot)) front.push_back(run[i]);
    }
  }
  if (rank < front.size()) return select(std::move(front), rank);
  return rank < front.size() + at_pivot ? pivot : select(values, rank);
}

template <class Value>
Spread spread_as(const cv::Mat& image, const cv::Mat& mask) {
  const std::size_t total = image.total() * image.channels();
  // A sample is enough for percentiles, unless it misses nearly all the known pixels.
  const int step = 1 + static_cast<int>(total / 4'000'000);
  std::vector<Value> values;
  values.reserve(total / step + image.cols * image.channels());
  gather_values(image, mask, step, values);
  if (step > 1 && values.size() < 1000) gather_values(image, mask, 1, values);
  if (values.empty()) return {kNoValues, kNoValues, {}};
  const std::size_t tail = values.size() / 100;
  Range central;
  parallel_for(2, [&](int end) {
    if (end == 0) central.low = ranked_value(values, tail, std::less<>());
    if (end == 1) central.high = ranked_value(values, tail, std::greater<>());
  });
  const auto extremes_within = [&](Range within) {
    // The gathered values are fewer than the pixels, and need no mask.
    return step == 1 && values.size() < total / 2
               ? extremes_as<Value>(cv::Mat(values).reshape(1, 1), {}, within)
               : extremes_as<Value>(image, mask, within);
  };
  const Range all = extremes_within({-DBL_MAX, DBL_MAX});
  const double width = central.high > central.low ? central.high - central.low : DBL_MAX;
  const Range fences{central.low - width, central.high + width};
  Range robust = all.low >= fences.low && all.high <= fences.high ? all : extremes_within(fences);
  if (robust.high == robust.low) robust.high += std::max(255.0, std::abs(robust.low));
  return {all, central, robust};
}

}  // namespace

void convert_exactly(const cv::Mat& image, cv::Mat& result, int depth) {
  if (image.depth() != CV_32S || depth != CV_64F) return image.convertTo(result, depth);
  result.create(image.size(), CV_64FC(image.channels()));
  for (int y = 0; y < image.rows; ++y)
    std::copy_n(image.ptr<int>(y), image.cols * image.channels(), result.ptr<double>(y));
}

Range extremes(const cv::Mat& image, const cv::Mat& mask, Range within) {
  const auto find = needs_doubles(image) ? extremes_as<double> : extremes_as<float>;
  return find(image, mask_of_values(image, mask), within);
}

Spread spread_of(const cv::Mat& image, const cv::Mat& mask) {
  const auto find = needs_doubles(image) ? spread_as<double> : spread_as<float>;
  return find(image, mask_of_values(image, mask));
}

}  // namespace rgif
