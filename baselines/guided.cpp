#include "baselines/guided.hpp"

#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/runtime.hpp"
#include "rgif/vectorise.hpp"

namespace rgif::baselines {
namespace {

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

/// The same for three channels, by the adjugate of the covariance.
RGIF_VECTORISED void fit_colour_row(const Images& moments, Images& fit, int y, double epsilon) {
  const auto m = [&](int i) { return moments[i].ptr<float>(y); };
  const float *mb = m(0), *mg = m(1), *mr = m(2);
  const float *mbb = m(3), *mbg = m(4), *mbr = m(5), *mgg = m(6), *mgr = m(7), *mrr = m(8);
  float *ab = fit[0].ptr<float>(y), *ag = fit[1].ptr<float>(y), *ar = fit[2].ptr<float>(y),
        *offset = fit[3].ptr<float>(y);
  const int width = fit[0].cols;
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    const double b = mb[x], g = mg[x], r = mr[x], f = offset[x];
    const double bb = mbb[x] - b * b + epsilon, gg = mgg[x] - g * g + epsilon,
                 rr = mrr[x] - r * r + epsilon;
    const double bg = mbg[x] - b * g, br = mbr[x] - b * r, gr = mgr[x] - g * r;
    const double bf = ab[x] - b * f, gf = ag[x] - g * f, rf = ar[x] - r * f;
    const double c00 = gg * rr - gr * gr, c01 = br * gr - bg * rr, c02 = bg * gr - br * gg;
    const double c11 = bb * rr - br * br, c12 = bg * br - bb * gr, c22 = bb * gg - bg * bg;
    const double inverse = 1 / (bb * c00 + bg * c01 + br * c02);
    ab[x] = static_cast<float>((c00 * bf + c01 * gf + c02 * rf) * inverse);
    ag[x] = static_cast<float>((c01 * bf + c11 * gf + c12 * rf) * inverse);
    ar[x] = static_cast<float>((c02 * bf + c12 * gf + c22 * rf) * inverse);
    offset[x] = static_cast<float>(f - ab[x] * b - ag[x] * g - ar[x] * r);
  }
}

}  // namespace

cv::Mat guided_filter(const Problem& problem, const GuidedOptions& options) {
  const WindowMeans average(problem.target.size(), options.radius);
  Images guide;
  cv::split(problem.guide.channels() == 3 ? problem.guide : channel_mean(problem.guide), guide);
  const int count = static_cast<int>(guide.size());
  std::vector<std::pair<cv::Mat, cv::Mat>> factors;
  // Centred, so that floats hold the variances.
  for (cv::Mat& channel : guide) factors.emplace_back(channel -= 128, cv::Mat());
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
      (count == 3 ? fit_colour_row : fit_grey_row)(moments, fit, y, options.epsilon);
    });
    parallel_for(count + 1, [&](int i) { average(fit[i]); });
    for (int i = 0; i < count; ++i) cv::accumulateProduct(fit[i], guide[i], fit[count]);
    return fit[count] += centre;
  });
}

}  // namespace rgif::baselines
