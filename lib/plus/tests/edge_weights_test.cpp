#include "plus/kernels/edge_weights.hpp"

#include <Eigen/Dense>

#include "depth_scene.hpp"
#include "plus/solve/workspace.hpp"

namespace rgif::test {
namespace {

/// A workspace with random contents, and its edges weighed once.
struct WeighedEdges {
  explicit WeighedEdges(cv::Size samples) : workspace({kSize, samples, 4, 3}) {
    kernels::EdgeGraph& graph = workspace.graph;
    graph.offsets = {{1, 0, 0.3F}, {0, 1, 0.2F}, {-2, 1, 0.1F}, {3, 2, 0.05F}};
    int seed = 0;
    const auto fill = [&](Plane& plane, double low, double high) {
      noise(kSize, 1, low, high, ++seed).copyTo(plane.view());
    };
    for (Plane& plane : graph.guide) fill(plane, 0, 2);
    fill(graph.slope_x, -1, 1);
    fill(graph.slope_y, -1, 1);
    fill(graph.noise, 0, 4);
    fill(graph.emphasis, 1, 2);
    fill(workspace.estimate, 90, 110);
    workspace.estimate.view().copyTo(workspace.previous.view());
    for (int y = 0; y < kSize.height; ++y)
      kernels::weigh_edges(graph, kShape, workspace.estimate, y);
  }

  /// Calls `use(i, j, offset, stored weight)` for each edge within the image.
  template <class Use>
  void for_edges(const Use& use) const {
    for (int k = 0; k < 4; ++k) {
      const Offset& offset = workspace.graph.offsets[k];
      for (int index = 0; index < kSize.area(); ++index) {
        const cv::Point i(index % kSize.width, index / kSize.width);
        const cv::Point j = i + cv::Point(offset.dx, offset.dy);
        const auto word = std::bit_cast<std::uint32_t>(at(workspace.graph.weights[k / 2], i));
        const auto weight = std::bit_cast<float>(k % 2 == 0 ? word << 16U : word);
        if (cv::Rect({}, kSize).contains(j)) use(i, j, offset, weight);
      }
    }
  }
  static float at(const Plane& plane, cv::Point point) { return plane.row(point.y)[point.x]; }
  [[nodiscard]] double rise(cv::Point point, const Offset& offset) const {
    return at(workspace.graph.slope_x, point) * offset.dx +
           at(workspace.graph.slope_y, point) * offset.dy;
  }

  static inline const cv::Size kSize{18, 12};
  static constexpr kernels::WeightShape kShape{4, 0.5F, 0.6F, 0.02F, 0.8F, 0.1F};
  plus::Workspace workspace;
};

TEST(EdgeGraph, WeighsAsTheFormulaSaysToWithinTheRoughPower) {
  const WeighedEdges edges({6, 4});
  const kernels::EdgeGraph& graph = edges.workspace.graph;
  const auto at = WeighedEdges::at;
  double bias = 0;
  int count = 0;
  edges.for_edges([&](cv::Point i, cv::Point j, const Offset& offset, float weight) {
    double colour = 0;
    for (const Plane& plane : graph.guide) colour += std::pow(at(plane, i) - at(plane, j), 2);
    const double x = std::pow((at(edges.workspace.estimate, j) - at(edges.workspace.estimate, i) -
                               edges.rise(i, offset)) /
                                  (4 + 0.5 * at(graph.noise, i)),
                              2);
    const double exact = offset.weight * at(graph.emphasis, i) * at(graph.emphasis, j) *
                         (0.1 + std::pow(1 + colour, -0.8)) * std::pow(1 + x + 0.02 * x * x, -0.6);
    EXPECT_NEAR(std::log(weight / exact), 0, 0.2);
    bias += std::log(weight / exact);
    ++count;
  });
  EXPECT_NEAR(bias / count, 0, 0.13);
}

TEST(EdgeGraph, AndTheDataTermConvergeToTheDenseSolution) {
  const cv::Size pixels = WeighedEdges::kSize;
  const cv::Size size(6, 4);
  for (const Sampling sampling : {Sampling::kArea, Sampling::kBicubic, Sampling::kPoint}) {
    WeighedEdges edges(size);
    plus::Workspace& workspace = edges.workspace;
    plus::Observation observation{
        noise(size, 1, 80, 120, 20), cv::Mat(size, CV_32F, cv::Scalar(1)), {}, 1, sampling, {1}};
    observation.confidence.at<float>(1, 2) = 0;
    observation.confidence.at<float>(2, 4) = 0.5;
    constexpr float kDataVariance = 0.05F;

    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(pixels.area(), pixels.area());
    Eigen::VectorXd rhs = Eigen::VectorXd::Zero(pixels.area());
    edges.for_edges([&](cv::Point i, cv::Point j, const Offset& offset, float weight) {
      const int a = i.y * pixels.width + i.x, b = j.y * pixels.width + j.x;
      const double rise = (edges.rise(i, offset) + edges.rise(j, offset)) / 2;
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
      const double trust = observation.confidence.at<float>(k);
      const double weight = trust / (kDataVariance * (2 - trust));  // Unit noise, and the doubt.
      matrix += weight * reduction.row(k).transpose() * reduction.row(k);
      rhs += weight * observation.samples.at<float>(k) * reduction.row(k).transpose();
    }
    Eigen::VectorXd dense = matrix.ldlt().solve(rhs);

    workspace.set_sampling(sampling);
    workspace.data().reset(observation, {.exact_noise = 1});
    const auto sum = [&](int y) {
      kernels::sum_edges(workspace.graph, y, 1, 1e-3F, workspace.step.row(y),
                         workspace.force.row(y));
    };
    const auto relax = [&](int y) {
      kernels::relax(workspace.graph, y, 0.6F, workspace.step.row(y), workspace.force.row(y),
                     workspace.estimate.row(y), workspace.previous.row(y));
    };
    workspace.data().adapt(sum, workspace.step, kDataVariance, workspace.force);
    for (int iteration = 0; iteration < 300; ++iteration) {
      workspace.data().pull(relax, workspace.step, workspace.force, workspace.previous);
      std::swap(workspace.estimate, workspace.previous);
    }
    EXPECT_LT(max_difference(workspace.estimate.view(), cv::Mat(pixels, CV_64F, dense.data())),
              0.02)
        << static_cast<int>(sampling);
  }
}

}  // namespace
}  // namespace rgif::test
