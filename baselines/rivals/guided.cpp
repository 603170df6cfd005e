#include "rivals/guided.hpp"

#include <array>
#include <opencv2/imgproc.hpp>
#include <utility>
#include <vector>

#include "core/base/memory.hpp"
#include "rgif/runtime.hpp"
#include "rivals/common.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/guided.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

/// Fits a and b at one vector of pixels, by the adjugate of the covariance. Floats would lose it.
template <class Doubles>
HWY_INLINE void fit_colour(Doubles tag, const std::array<const float*, 9>& moments,
                           const std::array<float*, 4>& fit, int x, double epsilon) {
  const hn::Rebind<float, Doubles> floats;
  const auto get = [&](const float* row)
                       HWY_ATTR { return PromoteTo(tag, hn::LoadU(floats, row + x)); };
  const auto put = [&](auto value, float* row)
                       HWY_ATTR { hn::StoreU(DemoteTo(floats, value), floats, row + x); };
  const auto ridge = hn::Set(tag, epsilon);
  const auto b = get(moments[0]), g = get(moments[1]), r = get(moments[2]), f = get(fit[3]);
  const auto bb = get(moments[3]) - b * b + ridge, gg = get(moments[6]) - g * g + ridge,
             rr = get(moments[8]) - r * r + ridge;
  const auto bg = get(moments[4]) - b * g, br = get(moments[5]) - b * r,
             gr = get(moments[7]) - g * r;
  const auto bf = get(fit[0]) - b * f, gf = get(fit[1]) - g * f, rf = get(fit[2]) - r * f;
  const auto c00 = gg * rr - gr * gr, c01 = br * gr - bg * rr, c02 = bg * gr - br * gg;
  const auto c11 = bb * rr - br * br, c12 = bg * br - bb * gr, c22 = bb * gg - bg * bg;
  const auto inverse = hn::Set(tag, 1) / (bb * c00 + bg * c01 + br * c02);
  put((c00 * bf + c01 * gf + c02 * rf) * inverse, fit[0]);
  put((c01 * bf + c11 * gf + c12 * rf) * inverse, fit[1]);
  put((c02 * bf + c12 * gf + c22 * rf) * inverse, fit[2]);
  put(f - get(fit[0]) * b - get(fit[1]) * g - get(fit[2]) * r, fit[3]);
}

/// `fit_grey_row` for three channels.
void fit_colour_row(const std::vector<cv::Mat>& moments, std::vector<cv::Mat>& fit, int y,
                    double epsilon) {
  std::array<const float*, 9> moment_rows{};
  std::array<float*, 4> fit_rows{};
  for (int i = 0; i < 9; ++i) moment_rows[i] = moments[i].ptr<float>(y);
  for (int i = 0; i < 4; ++i) fit_rows[i] = fit[i].ptr<float>(y);
  const hn::ScalableTag<double> wide;
  const auto lanes = static_cast<int>(hn::Lanes(wide));
  int x = 0;
  for (; x + lanes <= fit[0].cols; x += lanes) fit_colour(wide, moment_rows, fit_rows, x, epsilon);
  for (; x < fit[0].cols; ++x)
    fit_colour(hn::CappedTag<double, 1>(), moment_rows, fit_rows, x, epsilon);
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {
namespace {

HWY_EXPORT(fit_colour_row);

using Images = std::vector<cv::Mat>;

class WindowMeans {
 public:
  WindowMeans(cv::Size size, int radius)
      : window_(2 * radius + 1, 2 * radius + 1), inverse_counts_(size, CV_32F, cv::Scalar(1)) {
    sum(inverse_counts_);
    cv::divide(1, inverse_counts_, inverse_counts_);
  }

  /// Replaces an image with its local means.
  void operator()(cv::Mat& image) const {
    sum(image);
    cv::multiply(image, inverse_counts_, image);
  }

  /// The local means of each product; an empty second factor counts as 1.
  [[nodiscard]] Images of_products(const std::vector<std::pair<cv::Mat, cv::Mat>>& factors) const {
    Images means(factors.size());
    parallel_for(static_cast<int>(factors.size()), [&](int i) {
      const auto& [first, second] = factors[i];
      means[i] = second.empty() ? first.clone() : cv::Mat(first.mul(second));
      (*this)(means[i]);
    });
    return means;
  }

 private:
  void sum(cv::Mat& image) const {
    cv::boxFilter(image, image, -1, window_, {-1, -1}, false, cv::BORDER_CONSTANT);
  }

  cv::Size window_;
  cv::Mat inverse_counts_;
};

/// `moments` holds the means of the guide and of its square. `fit` holds those of guide * f and of
/// f, and gets a and b in their place.
void fit_grey_row(const Images& moments, Images& fit, int y, double epsilon) {
  const float *mean = moments[0].ptr<float>(y), *mean_square = moments[1].ptr<float>(y);
  float *a = fit[0].ptr<float>(y), *b = fit[1].ptr<float>(y);
  for (int x = 0; x < fit[0].cols; ++x) {
    const double m = mean[x];
    a[x] = static_cast<float>((a[x] - m * b[x]) / (mean_square[x] - m * m + epsilon));
    b[x] -= a[x] * mean[x];
  }
}

}  // namespace

Fields fields_of(GuidedOptions& options) {
  return {
      {"radius", &options.radius, 1, 256, "of the window"},
      {"epsilon", &options.epsilon, 0.01, 1e6, "variance below which the guide counts as flat"}};
}

void GuidedOptions::validate() const { validate_fields(*this); }

cv::Mat guided_filter(const Problem& problem, const GuidedOptions& options) {
  options.validate();
  // The guide, nine moments, the counts, the fit and the results; and each box filter's rows of
  // doubles.
  const cv::Size size = problem.target.size();
  const cv::Size box_rows(size.width + 2 * options.radius, 2 * options.radius + 8);
  require_memory(
      "guided", problem,
      image_bytes(size, 20 + 2 * problem.target.channels()) + image_bytes(box_rows, 2 * threads()),
      options.memory_limit);
  const WindowMeans average(problem.target.size(), options.radius);
  Images guide;
  cv::split(problem.guide.channels() == 3 ? problem.guide : channel_mean(problem.guide), guide);
  const int count = static_cast<int>(guide.size());
  std::vector<std::pair<cv::Mat, cv::Mat>> factors;
  constexpr double kMidGrey = 128;  // Centred on it, floats hold the variances.
  for (cv::Mat& channel : guide) factors.emplace_back(channel -= kMidGrey, cv::Mat());
  for (int i = 0; i < count; ++i) {
    for (int j = i; j < count; ++j) factors.emplace_back(guide[i], guide[j]);
  }
  const Images moments = average.of_products(factors);

  return per_channel(problem.target, [&](const cv::Mat& channel) {
    const double centre = cv::mean(channel)[0];
    const cv::Mat target = channel - centre;
    factors.clear();
    for (const cv::Mat& colour : guide) factors.emplace_back(target, colour);
    factors.emplace_back(target, cv::Mat());
    Images fit = average.of_products(factors);
    parallel_for(target.rows, [&](int y) {
      (count == 3 ? HWY_DYNAMIC_DISPATCH(fit_colour_row) : fit_grey_row)(moments, fit, y,
                                                                         options.epsilon);
    });
    parallel_for(count + 1, [&](int i) { average(fit[i]); });
    for (int i = 0; i < count; ++i) cv::accumulateProduct(fit[i], guide[i], fit[count]);
    return fit[count] += centre;
  });
}

}  // namespace rgif::baselines
#endif
