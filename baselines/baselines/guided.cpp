#include "baselines/guided.hpp"

#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/runtime.hpp"

namespace rgif::baselines {
namespace {

using Images = std::vector<cv::Mat>;

class WindowMeans {
 public:
  WindowMeans(cv::Size size, int radius)
      : window_(2 * radius + 1, 2 * radius + 1), counts_(size, CV_32F, cv::Scalar(1)) {
    sum(counts_);
  }

  /// Replaces each image with its local means.
  void operator()(Images& images) const {
    parallel_for(static_cast<int>(images.size()), [&](int i) {
      sum(images[i]);
      cv::divide(images[i], counts_, images[i]);
    });
  }

 private:
  void sum(cv::Mat& image) const {
    cv::boxFilter(image, image, -1, window_, {-1, -1}, false, cv::BORDER_CONSTANT);
  }

  cv::Size window_;
  cv::Mat counts_;
};

template <int N>
cv::Mat filter_with(const cv::Mat& target, const cv::Mat& guide_image,
                    const GuidedOptions& options) {
  using Vector = cv::Matx<double, N, 1>;
  const WindowMeans average(target.size(), options.radius);
  Images guide;
  cv::split(guide_image - cv::Scalar::all(128),
            guide);  // Centred, so that floats hold the variances.
  Images moments;    // The N means, then the products i <= j.
  for (const cv::Mat& channel : guide) moments.push_back(channel.clone());
  for (int i = 0; i < N; ++i) {
    for (int j = i; j < N; ++j) moments.emplace_back(guide[i].mul(guide[j]));
  }
  average(moments);

  return per_channel(target, [&](const cv::Mat& channel) {
    const double centre = cv::mean(channel)[0];
    Images fit(N + 1);  // guide * f and f; then, in their place, a and b.
    fit[N] = channel - centre;
    for (int i = 0; i < N; ++i) fit[i] = guide[i].mul(fit[N]);
    average(fit);
    parallel_for(target.rows, [&](int y) {
      for (int x = 0; x < target.cols; ++x) {
        const auto at = [&](const cv::Mat& image) -> double { return image.at<float>(y, x); };
        Vector mean;
        Vector cross;
        cv::Matx<double, N, N> covariance;
        for (int i = 0; i < N; ++i) mean(i) = at(moments[i]);
        for (int i = 0, product = N; i < N; ++i) {
          cross(i) = at(fit[i]) - mean(i) * at(fit[N]);
          for (int j = i; j < N; ++j)
            covariance(i, j) = covariance(j, i) = at(moments[product++]) - mean(i) * mean(j);
          covariance(i, i) += options.epsilon;
        }
        Vector a = cross * (1 / covariance(0, 0));
        if constexpr (N > 1) a = covariance.solve(cross, cv::DECOMP_LU);
        for (int i = 0; i < N; ++i) fit[i].at<float>(y, x) = static_cast<float>(a(i));
        fit[N].at<float>(y, x) -= static_cast<float>(a.dot(mean));
      }
    });
    average(fit);
    for (int i = 0; i < N; ++i) cv::accumulateProduct(fit[i], guide[i], fit[N]);
    return cv::Mat(fit[N] + centre);
  });
}

}  // namespace

cv::Mat guided_filter(const Problem& problem, const GuidedOptions& options) {
  if (problem.guide.channels() == 3) return filter_with<3>(problem.target, problem.guide, options);
  return filter_with<1>(problem.target, channel_mean(problem.guide), options);
}

}  // namespace rgif::baselines
