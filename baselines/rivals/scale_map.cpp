#include "rivals/scale_map.hpp"

#include <array>

#include "core/base/memory.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/plane.hpp"
#include "rgif/stencil_system.hpp"
#include "rivals/common.hpp"

namespace rgif::baselines {
namespace {

using Axes = std::array<cv::Mat, 2>;

constexpr double kLeastGradient = 0.004;  // One level of 255, so that the ratio stays finite.
constexpr double kIsotropy = 0.01;  // Added to the tensor, so that flat regions are smoothed too.

/// The reweighting for rho = |x|^0.9.
cv::Mat sparse_weight(const cv::Mat& error) {
  constexpr double kPower = 1.1;         // 2 - 0.9
  constexpr double kLeastError = 1e-12;  // cv::pow takes a logarithm.
  constexpr double kSmoothing = 1e-4;    // Bounds the weight where there is no error.
  cv::Mat power;
  cv::pow(cv::max(cv::abs(error), kLeastError), kPower, power);
  return 1 / (power + kSmoothing);
}

/// Each pixel gets the value of its left (axis 0) or upper (axis 1) neighbour, or 0.
cv::Mat shifted_forward(const cv::Mat& image, int axis) {
  cv::Mat extended;
  cv::copyMakeBorder(image, extended, axis, 0, 1 - axis, 0, cv::BORDER_CONSTANT, 0);
  return extended(cv::Rect({}, image.size())).clone();
}

/// With a and b the forward differences, 2ab = a^2 + b^2 - (a - b)^2, so the tensor's cross term
/// becomes a weight between the right and the lower neighbour.
void set_tensor_weights(StencilSystem& system, const Axes& g, double beta) {
  const cv::Mat scale = beta / (g[0].mul(g[0]) + g[1].mul(g[1]) + 2 * kIsotropy);
  const cv::Mat cross = -scale.mul(g[0].mul(g[1]));
  set_weight_images(system,
                    {scale.mul(g[1].mul(g[1]) + kIsotropy) + cross,
                     scale.mul(g[0].mul(g[0]) + kIsotropy) + cross, shifted_forward(-cross, 0)});
}

cv::Mat restore_channel(const cv::Mat& noisy, const cv::Mat& guide,
                        const ScaleMapOptions& options) {
  const Grid grid{noisy.size(), 1};
  const Axes g{forward_difference(guide, 0), forward_difference(guide, 1)};
  Axes p;
  for (int k = 0; k < 2; ++k) {
    p[k] = 1 / cv::max(cv::abs(g[k]), kLeastGradient);
    cv::Mat(-p[k]).copyTo(p[k], g[k] < 0);
  }
  p[0].col(grid.size.width - 1).setTo(0);
  p[1].row(grid.size.height - 1).setTo(0);

  StencilSystem scale_system(grid, {{1, 0}, {0, 1}, {-1, 1}});
  set_tensor_weights(scale_system, g, options.beta);
  StencilSystem image_system(grid, {{1, 0}, {0, 1}});

  const auto solver = make_solver(options.solver);
  Plane s(grid, 1);
  Plane image(grid, noisy);
  for (int round = 0; round < options.rounds; ++round) {
    // First s, given the image.
    const Axes ratio{p[0].mul(forward_difference(image.view(), 0)),
                     p[1].mul(forward_difference(image.view(), 1))};
    Axes a{sparse_weight(s.view() - ratio[0]), sparse_weight(s.view() - ratio[1])};
    cv::add(a[0], a[1], scale_system.mass.view());
    solver->set_up(scale_system);
    solve_from(*solver, scale_system, Plane(grid, a[0].mul(ratio[0]) + a[1].mul(ratio[1])), s);

    // Then the image, given s.
    cv::Mat(options.lambda * sparse_weight(image.view() - noisy)).copyTo(image_system.mass.view());
    cv::Mat rhs = image_system.mass.view().mul(noisy);
    for (int k = 0; k < 2; ++k) {
      const cv::Mat flux = a[k].mul(p[k]).mul(s.view());
      rhs += shifted_forward(flux, k) - flux;
    }
    set_weight_images(image_system, {a[0].mul(p[0]).mul(p[0]), a[1].mul(p[1]).mul(p[1])});
    solver->set_up(image_system);
    solve_from(*solver, image_system, Plane(grid, rhs), image);
  }
  return image.view().clone();
}

}  // namespace

Fields fields_of(ScaleMapOptions& options) {
  return {{"lambda", &options.lambda, 1e-3, 1e4, "weight of the noisy picture"},
          {"beta", &options.beta, 0, 1e4, "smoothness of the map"},
          {"rounds", &options.rounds, 1, 100, "reweightings"}};
}

void ScaleMapOptions::validate() const { validate_fields(*this); }

cv::Mat scale_map(const Problem& problem, const ScaleMapOptions& options) {
  options.validate();
  const Grid grid{problem.target.size(), 1};
  require_memory("scale-map", problem,
                 2 * weighing_bytes(grid, 3) + 12 * plane_bytes(grid) +
                     image_bytes(grid.size, 20 + 2 * problem.target.channels()),
                 options.memory_limit);
  const bool paired = problem.guide.channels() == problem.target.channels();
  int index = 0;
  return per_channel(problem.target, [&](const cv::Mat& channel) {
    cv::Mat guide = channel_mean(problem.guide);
    if (paired) cv::extractChannel(problem.guide, guide, index++);
    return cv::Mat(255 * restore_channel(channel / 255, guide / 255, options));
  });
}

}  // namespace rgif::baselines
