#include "rgif/units.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>

#include "core/base/huge_pages.hpp"
#include "core/prepare/statistics.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// `(value - before) * scale + after`, in double precision so that large offsets survive.
struct Affine {
  double before;
  double scale;
  double after;
  double bound;  ///< Results are clamped to plus or minus this.
};

template <class From, class To>
void map_values(const cv::Mat& image, const Affine& map, cv::Mat& result) {
  const int count = image.cols * image.channels();
  parallel_for(image.rows, [&, map, count](int y) {
    const auto* in = image.ptr<From>(y);
    auto* out = result.ptr<To>(y);
    for (int i = 0; i < count; ++i) {
      const double value = (in[i] - map.before) * map.scale + map.after;
      out[i] = static_cast<To>(std::clamp(value, -map.bound, map.bound));
    }
  });
}

template <class To>
cv::Mat affine(const cv::Mat& image, const Affine& map) {
  cv::Mat result = new_image(image.size(), CV_MAKETYPE(cv::DataType<To>::depth, image.channels()));
  if (image.depth() == CV_32F) {
    map_values<float, To>(image, map, result);
  } else if (image.depth() == CV_16U) {
    map_values<ushort, To>(image, map, result);
  } else {
    cv::Mat doubles = image;
    if (image.depth() != CV_64F) convert_exactly(image, doubles, CV_64F);
    map_values<double, To>(doubles, map, result);
  }
  return result;
}

template <class Value>
void mark_finite(const cv::Mat& image, cv::Mat& mask) {
  const int channels = image.channels();
  const int count = image.cols * channels;
  parallel_for(image.rows, [&, channels, count](int y) {
    const auto finite = [](Value v) { return std::abs(v) <= std::numeric_limits<Value>::max(); };
    const auto* values = image.ptr<Value>(y);
    uchar* marks = mask.ptr(y);
    const int end = count;  // A local, which the stores to `marks` cannot alias.
    int bad = 0;
    for (int i = 0; i < end; ++i) bad |= static_cast<int>(!finite(values[i]));
    if (bad == 0) return;
    if (channels == 1) {
      for (int i = 0; i < end; ++i) marks[i] = finite(values[i]) ? 255 : 0;
    } else {
      for (int i = 0; i < end; ++i) marks[i / channels] &= finite(values[i]) ? 255 : 0;
    }
  });
}

}  // namespace

cv::Mat Range::normalise(const cv::Mat& image) const {
  if (!(high > low) || !std::isfinite(high - low))
    reject("the range is {}:{}; use finite LO:HI with LO below HI", low, high);
  if (image.depth() == CV_8U && low == 0 && high == 255) {
    cv::Mat floats = new_image(image.size(), CV_32FC(image.channels()));
    constexpr int kRows = 16;  // In one task.
    parallel_for((image.rows + kRows - 1) / kRows, [&](int task) {
      const cv::Range rows(task * kRows, std::min(image.rows, (task + 1) * kRows));
      image.rowRange(rows).convertTo(floats.rowRange(rows), CV_32F);
    });
    return floats;
  }
  constexpr double kSquaresStayFinite = 1e7;
  return affine<float>(image, {low, 255 / (high - low), 0, kSquaresStayFinite});
}

cv::Mat Range::restore(const cv::Mat& normalised, int depth) const {
  const bool wide = depth == CV_64F || depth == CV_32S;
  if (!wide && low == 0 && high == 255) return normalised;
  const Affine map{0, (high - low) / 255, low, wide ? DBL_MAX : FLT_MAX};
  return wide ? affine<double>(normalised, map) : affine<float>(normalised, map);
}

Range robust_range(const cv::Mat& image, const cv::Mat& mask) {
  return spread_of(image, mask).robust;
}

Range picture_range(const cv::Mat& picture) {
  if (picture.depth() == CV_8U) return {0, 255};
  return picture.depth() == CV_16U ? Range{0, 65535} : robust_range(picture);
}

cv::Mat finite_mask(const cv::Mat& image) {
  cv::Mat mask(image.size(), CV_8U, cv::Scalar(255));
  if (image.depth() == CV_32F) mark_finite<float>(image, mask);
  if (image.depth() == CV_64F) mark_finite<double>(image, mask);
  if (image.depth() == CV_16F) {
    cv::Mat floats;
    image.convertTo(floats, CV_32F);
    mark_finite<float>(floats, mask);
  }
  return mask;
}

bool all_finite(const cv::Mat& image) {
  if (image.depth() != CV_32F)
    return cv::countNonZero(finite_mask(image)) == static_cast<int>(image.total());
  std::atomic<bool> finite = true;
  const int count = image.cols * image.channels();
  parallel_for(image.rows, [&](int y) {
    const auto* values = image.ptr<float>(y);
    int bad = 0;
    for (int i = 0; i < count; ++i) bad |= static_cast<int>(!(std::abs(values[i]) <= FLT_MAX));
    if (bad != 0) finite = false;
  });
  return finite;
}

void require_image(const cv::Mat& image, std::string_view name) {
  if (image.empty() || image.dims != 2) reject("the {} is empty or not two-dimensional", name);
  if (static_cast<std::int64_t>(image.total()) > kMaxPixels)
    reject("the {} has {} x {} pixels and the limit is {}; cut it into parts", name, image.cols,
           image.rows, kMaxPixels);
}

void require_same_size(const cv::Mat& a, std::string_view a_name, const cv::Mat& b,
                       std::string_view b_name) {
  if (a.size() != b.size())
    reject("the {} is {} x {} but the {} is {} x {}; they must have one size", a_name, a.cols,
           a.rows, b_name, b.cols, b.rows);
}

}  // namespace rgif
