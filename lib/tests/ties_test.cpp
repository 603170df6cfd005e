#include "kernels/ties.hpp"

#include <Eigen/Dense>

#include "depth_scene.hpp"
#include "plus/canvas.hpp"

namespace rgif::test {
namespace {

/// A canvas with random contents, and its ties weighed once.
struct TiedCanvas {
  explicit TiedCanvas(cv::Size samples) : canvas({kSize, samples, 4, 3}) {
    kernels::Ties& ties = canvas.ties;
    ties.offsets = {{1, 0, 0.3F}, {0, 1, 0.2F}, {-2, 1, 0.1F}, {3, 2, 0.05F}};
    int seed = 0;
    const auto fill = [&](Plane& plane, double low, double high) {
      noise(kSize, 1, low, high, ++seed).copyTo(plane.view());
    };
    for (Plane& plane : ties.guide) fill(plane, 0, 2);
    fill(ties.slope_x, -1, 1);
    fill(ties.slope_y, -1, 1);
    fill(ties.noise, 0, 4);
    fill(ties.emphasis, 1, 2);
    fill(canvas.estimate, 90, 110);
    canvas.estimate.view().copyTo(canvas.previous.view());
    for (int y = 0; y < kSize.height; ++y) kernels::weigh_ties(ties, kShape, canvas.estimate, y);
  }

  /// Calls `use(i, j, offset, stored weight)` for each tie within the image.
  template <class Use>
  void for_ties(const Use& use) const {
    for (int k = 0; k < 4; ++k) {
      const Offset& offset = canvas.ties.offsets[k];
      for (int index = 0; index < kSize.area(); ++index) {
        const cv::Point i(index % kSize.width, index / kSize.width);
        const cv::Point j = i + cv::Point(offset.dx, offset.dy);
        const auto word = std::bit_cast<std::uint32_t>(at(canvas.ties.weights[k / 2], i));
        const auto weight = std::bit_cast<float>(k % 2 == 0 ? word << 16U : word);
        if (cv::Rect({}, kSize).contains(j)) use(i, j, offset, weight);
      }
    }
  }
  static float at(const Plane& plane, cv::Point point) { return plane.row(point.y)[point.x]; }
  [[nodiscard]] double rise(cv::Point point, const Offset& offset) const {
    return at(canvas.ties.slope_x, point) * offset.dx + at(canvas.ties.slope_y, point) * offset.dy;
  }

  static inline const cv::Size kSize{18, 12};
  static constexpr kernels::TieShape kShape{4, 0.5F, 0.6F, 0.02F, 0.8F, 0.1F};
  plus::Canvas canvas;
};

TEST(Ties, WeighAsTheFormulaSaysToWithinTheRoughPower) {
  const TiedCanvas tied({6, 4});
  const kernels::Ties& ties = tied.canvas.ties;
  const auto at = TiedCanvas::at;
  double bias = 0;
  int count = 0;
  tied.for_ties([&](cv::Point i, cv::Point j, const Offset& offset, float weight) {
    double colour = 0;
    for (const Plane& plane : ties.guide) colour += std::pow(at(plane, i) - at(plane, j), 2);
    const double x = std::pow(
        (at(tied.canvas.estimate, j) - at(tied.canvas.estimate, i) - tied.rise(i, offset)) /
            (4 + 0.5 * at(ties.noise, i)),
        2);
    const double exact = offset.weight * at(ties.emphasis, i) * at(ties.emphasis, j) *
                         (0.1 + std::pow(1 + colour, -0.8)) * std::pow(1 + x + 0.02 * x * x, -0.6);
    EXPECT_NEAR(std::log(weight / exact), 0, 0.2);
    bias += std::log(weight / exact);
    ++count;
  });
  EXPECT_NEAR(bias / count, 0, 0.13);
}

TEST(Ties, AndTheDataTermConvergeToTheDenseSolution) {
  const cv::Size pixels = TiedCanvas::kSize;
  const cv::Size size(6, 4);
  for (const Sampling sampling : {Sampling::kArea, Sampling::kBicubic, Sampling::kPoint}) {
    TiedCanvas tied(size);
    plus::Canvas& canvas = tied.canvas;
    plus::Observation seen{
        noise(size, 1, 80, 120, 20), cv::Mat(size, CV_32F, cv::Scalar(1)), {}, sampling, {1}};
    seen.confidence.at<float>(1, 2) = 0;
    seen.confidence.at<float>(2, 4) = 0.5;
    constexpr float kSlack = 0.05F;

    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(pixels.area(), pixels.area());
    Eigen::VectorXd rhs = Eigen::VectorXd::Zero(pixels.area());
    tied.for_ties([&](cv::Point i, cv::Point j, const Offset& offset, float weight) {
      const int a = i.y * pixels.width + i.x, b = j.y * pixels.width + j.x;
      const double rise = (tied.rise(i, offset) + tied.rise(j, offset)) / 2;
      matrix(a, a) += weight, matrix(b, b) += weight, matrix(a, b) -= weight,
          matrix(b, a) -= weight;
      rhs[a] -= weight * rise, rhs[b] += weight * rise;
    });
    Eigen::MatrixXd reduction(size.area(), pixels.area());
    for (int i = 0; i < pixels.area(); ++i) {
      cv::Mat_<float> impulse(pixels, 0);
      impulse(i) = 1;
      const cv::Mat_<float> column = sampled(impulse, sampling, size);
      for (int k = 0; k < size.area(); ++k) reduction(k, i) = column(k);
    }
    for (int k = 0; k < size.area(); ++k) {
      const double trust = seen.confidence.at<float>(k);
      const double weight = trust / (kSlack * (2 - trust));  // Unit noise, and the doubt.
      matrix += weight * reduction.row(k).transpose() * reduction.row(k);
      rhs += weight * seen.samples.at<float>(k) * reduction.row(k).transpose();
    }
    Eigen::VectorXd dense = matrix.ldlt().solve(rhs);

    canvas.set_sampling(sampling);
    canvas.data().reset(seen, {.exact_noise = 1});
    const auto sum = [&](int y) {
      kernels::sum_ties(canvas.ties, y, 1, 1e-3F, canvas.step.row(y), canvas.force.row(y));
    };
    const auto relax = [&](int y) {
      kernels::relax(canvas.ties, y, 0.6F, canvas.step.row(y), canvas.force.row(y),
                     canvas.estimate.row(y), canvas.previous.row(y));
    };
    canvas.data().adapt(sum, canvas.step, kSlack, canvas.force);
    for (int iteration = 0; iteration < 300; ++iteration) {
      canvas.data().pull(relax, canvas.step, canvas.force, canvas.previous);
      std::swap(canvas.estimate, canvas.previous);
    }
    EXPECT_LT(max_difference(canvas.estimate.view(), cv::Mat(pixels, CV_64F, dense.data())), 0.02)
        << static_cast<int>(sampling);
  }
}

}  // namespace
}  // namespace rgif::test
