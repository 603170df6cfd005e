#include "rgif/units.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <opencv2/imgproc.hpp>

#include "rgif/error.hpp"
#include "rgif/limits.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// `(image - before) * scale + after`, in double precision so that large offsets survive.
cv::Mat affine(const cv::Mat& image, double before, double scale, double after, int depth,
               double bound) {
  cv::Mat result(image.size(), CV_MAKETYPE(depth, image.channels()));
  parallel_for(image.rows, [&](int y) {
    cv::Mat_<double> row;
    image.row(y).reshape(1).convertTo(row, CV_64F);
    double* values = row[0];
    for (int x = 0; x < row.cols; ++x)
      values[x] = std::clamp((values[x] - before) * scale + after, -bound, bound);
    row.convertTo(result.row(y).reshape(1), depth);
  });
  return result;
}

/// Calls `use` with each finite value of the masked pixels, in every `step`th row.
template <class Use>
void for_finite_values(const cv::Mat& image, const cv::Mat& mask, int step, const Use& use) {
  const int channels = image.channels();
  cv::Mat_<double> row;
  for (int y = 0; y < image.rows; y += step) {
    image.row(y).reshape(1).convertTo(row, CV_64F);
    for (int i = 0; i < row.cols; ++i) {
      if (std::isfinite(row(i)) && (mask.empty() || mask.at<uchar>(y, i / channels) != 0))
        use(row(i));
    }
  }
}

}  // namespace

cv::Mat Range::normalise(const cv::Mat& image) const {
  if (!(high > low) || !std::isfinite(high - low))
    reject("the range is {}:{}; use finite LO:HI with LO below HI", low, high);
  if (image.depth() == CV_8U && low == 0 && high == 255) {
    cv::Mat floats(image.size(), CV_32FC(image.channels()));
    parallel_for(image.rows, [&](int y) { image.row(y).convertTo(floats.row(y), CV_32F); });
    return floats;
  }
  constexpr double kSquaresStayFinite = 1e7;
  return affine(image, low, 255 / (high - low), 0, CV_32F, kSquaresStayFinite);
}

cv::Mat Range::restore(const cv::Mat& normalised, int depth) const {
  const bool wide = depth == CV_64F || depth == CV_32S;
  if (!wide && low == 0 && high == 255) return normalised;
  return affine(normalised, 0, (high - low) / 255, low, wide ? CV_64F : CV_32F,
                wide ? DBL_MAX : FLT_MAX);
}

Range robust_range(const cv::Mat& image, const cv::Mat& mask) {
  std::vector<double> values;
  const auto collect = [&](double value) { values.push_back(value); };
  // A sample is enough for percentiles, unless it misses nearly all the known pixels.
  const int step = 1 + static_cast<int>(image.total() * image.channels() / 4'000'000);
  for_finite_values(image, mask, step, collect);
  if (step > 1 && values.size() < 1000) for_finite_values(image, mask, 1, collect);
  if (values.empty()) return {};
  const auto ranked = [&](std::size_t rank) {
    std::nth_element(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(rank),
                     values.end());
    return values[rank];
  };
  const std::size_t tail = values.size() / 100;
  Range range{ranked(tail), ranked(values.size() - 1 - tail)};
  const double width = range.high > range.low ? range.high - range.low : DBL_MAX;
  const Range fences{range.low - width, range.high + width};
  for_finite_values(image, mask, 1, [&](double value) {
    if (value >= fences.low && value <= fences.high)
      range = {std::min(range.low, value), std::max(range.high, value)};
  });
  if (range.high == range.low) range.high += std::max(255.0, std::abs(range.low));
  return range;
}

Range picture_range(const cv::Mat& picture) {
  if (picture.depth() == CV_8U) return {0, 255};
  return picture.depth() == CV_16U ? Range{0, 65535} : robust_range(picture);
}

cv::Mat normalised_guide(const cv::Mat& guide) {
  require_image(guide, "guide");
  cv::Mat colour = guide;
  if (guide.channels() == 4) {
    colour = cv::Mat(guide.size(), CV_MAKETYPE(guide.depth(), 3));
    cv::mixChannels(guide, colour, {0, 0, 1, 1, 2, 2});
  }
  cv::Mat normalised = picture_range(colour).normalise(colour);
  if (guide.depth() >= CV_32F) {
    cv::patchNaNs(normalised, 0);
    cv::Mat values = normalised.reshape(1);
    cv::min(cv::max(values, -1e3), 1e3, values);
  }
  return normalised;
}

cv::Mat finite_mask(const cv::Mat& image) {
  cv::Mat mask(image.size(), CV_8U, cv::Scalar(255));
  if (image.depth() < CV_32F) return mask;
  const int channels = image.channels();
  parallel_for(image.rows, [&](int y) {
    cv::Mat_<double> row;
    image.row(y).reshape(1).convertTo(row, CV_64F);
    for (int i = 0; i < row.cols; ++i) {
      if (!std::isfinite(row(i))) mask.at<uchar>(y, i / channels) = 0;
    }
  });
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
