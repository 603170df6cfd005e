#include "plus/reconstruction.hpp"

#include "kernels/algebra.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/vectorise.hpp"

namespace rgif {
namespace {

/// Four rings of eight neighbours, from next door out to `radius`: a wide reach for few weights.
/// The weights are scaled so that cutting along an edge costs the same at any radius.
Window ring_neighbours(double radius, double smoothness) {
  constexpr int kRings = 4;
  constexpr double kInnermost = 1.2;
  Window neighbours;
  double cut = 0;
  for (int ring = 0; ring < kRings; ++ring) {
    const double distance =
        kInnermost * std::pow(radius / kInnermost, std::pow(ring / (kRings - 1.0), 0.75));
    for (int direction = 0; direction < 4; ++direction) {
      const double angle = (direction + 0.5 * (ring % 2)) * CV_PI / 4;
      neighbours.push_back(
          {cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle))});
      cut += std::hypot(neighbours.back().dx, neighbours.back().dy);
    }
  }
  for (Offset& offset : neighbours) offset.weight = static_cast<float>(smoothness / cut);
  return neighbours;
}

/// w = (floor + 1 / (1 + colour distance)) * exp(-d^2 / (2 lambda^2)) / sqrt(d^2 + delta^2):
/// total variation for small differences d, released beyond lambda. The guide's heavy tail and
/// floor let texture weaken a tie but never cut it.
RGIF_VECTORISED void edge_weights(const Planes& guide, const Plane& estimate, int y,
                                  const Offset& offset, float lambda, float delta, float* weights) {
  constexpr float kFloor = 0.15F;
  const std::ptrdiff_t j = offset.dy * estimate.grid().stride() + offset.dx;
  const int width = estimate.grid().size.width;
  std::fill_n(weights, width, 1.0F);
  for (const Plane& channel : guide) {
    const float* colour = channel.row(y);
#pragma omp simd
    for (int x = 0; x < width; ++x) weights[x] += square(colour[x] - colour[x + j]);
  }
  const float* depth = estimate.row(y);
  const float rate = 0.5F / square(lambda);
  const float scale = offset.weight;
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    const float difference = square(depth[x] - depth[x + j]);
    weights[x] = scale * (kFloor * weights[x] + 1) * decay(rate * difference) /
                 (weights[x] * __builtin_sqrtf(difference + square(delta)));
  }
}

}  // namespace

cv::Mat reconstruct_edges(const Observation& observation, const PlusOptions& options) {
  const Problem& problem = observation.input.problem;
  const double spacing = std::min(observation.spacing, 64.0);
  const double noise = observation.noise_scale;
  const double smoothness =
      options.smoothness * 50 * std::pow(spacing, 0.62) * std::pow(noise, 1.2);
  const Window neighbours = ring_neighbours(3 * std::pow(spacing, 0.7), smoothness);
  const auto delta =
      static_cast<float>(std::max(1.5, 5.5 * std::pow(spacing, -0.7)) * std::pow(noise, 0.5));
  const double last_lambda = 5;
  const double first_lambda = options.anneal ? 80 : last_lambda;
  const int steps = spacing < 3 ? 6 : spacing < 6 ? 8 : 10;

  const Grid grid{problem.target.size(), reach(neighbours)};
  constexpr double kColourScale = 8;
  const Planes guide = split_planes(
      grid, problem.guide,
      static_cast<float>(1 / (kColourScale * std::sqrt(2.0 * problem.guide.channels()))));
  StencilSystem system(grid, neighbours);
  // B^T B is at most the identity, so the samples' weight alone can stand in for it in the matrix.
  observation.spread(observation.weight).copyTo(system.mass.view());
  const auto solver = make_solver({.max_iterations = spacing < 3 ? 3 : 5});
  Plane estimate(grid, problem.target);
  Plane residual(grid);
  Plane correction(grid);
  const cv::Mat mass = system.mass.view().clone();
  for (int step = 0; step < steps; ++step) {
    const auto lambda = static_cast<float>(
        first_lambda * std::pow(last_lambda / first_lambda, step / (steps - 1.0)));
    system.set_weights([&](int y, const Offset& offset, float* weights) {
      edge_weights(guide, estimate, y, offset, lambda, delta, weights);
    });
    system.mass.clear();
    system.multiply(estimate, residual);
    cv::subtract(observation.pull(estimate.view()), residual.view(), residual.view());
    mass.copyTo(system.mass.view());
    system.make_definite();
    solver->set_up(system);
    solver->solve(residual, correction);
    kernels::correct(correction, estimate);
  }
  return estimate.view().clone();
}

}  // namespace rgif
