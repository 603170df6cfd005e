#include "rivals/nlm_wls.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/slic.hpp>
#include <utility>

#include "core/base/memory.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/plane.hpp"
#include "rgif/problem.hpp"
#include "rgif/stencil_system.hpp"
#include "rgif/window.hpp"
#include "rivals/common.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/nlm_wls.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

/// `tensor` holds xx, xy and yy of each pixel's precision matrix.
void nonlocal_weights(const Planes& tensor, int y, const Offset& offset, float scale,
                      float* weights) {
  const std::ptrdiff_t shift = offset.dy * tensor[0].grid().stride() + offset.dx;
  const std::array entries{tensor[0].row(y), tensor[1].row(y), tensor[2].row(y)};
  const std::array factors{offset.dx * offset.dx, 2 * offset.dx * offset.dy, offset.dy * offset.dy};
  const auto gaussian_at = [&](std::ptrdiff_t x) HWY_ATTR {
    Floats form = splat(0);
    for (int k = 0; k < 3; ++k)
      form = MulAdd(splat(static_cast<float>(factors[k])), load(entries[k] + x), form);
    return exp_minus(form);
  };
  const Floats half = splat(scale * offset.weight / 2);
  const int width = tensor[0].grid().size.width;
  for (int x = 0; x < width; x += kLanes)
    store_first(half * (gaussian_at(x) + gaussian_at(x + shift)), weights + x, width - x);
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {
namespace {

HWY_EXPORT(nonlocal_weights);

constexpr int kNonlocalRadius = 5;          // The 11 x 11 window.
constexpr double kSobelScale = 1.0 / 8;     // Takes its sum to levels a pixel.
constexpr double kAcrossSuperpixels = 0.7;  // What is left of a weight that crosses their border.
constexpr double kTensorSigma = 1.5;        // Of the blur that makes gradients a structure tensor.

cv::Mat superpixels(const cv::Mat& guide) {
  constexpr int kRegion = 24;         // A superpixel's side.
  constexpr float kCompactness = 25;  // SLIC's weight of distance against colour.
  constexpr int kSlicIterations = 3;
  cv::Mat labels = cv::Mat::zeros(guide.size(), CV_32S);
  if (std::min(guide.rows, guide.cols) >= 2 * kRegion) {
    const auto slic =
        cv::ximgproc::createSuperpixelSLIC(guide, cv::ximgproc::SLIC, kRegion, kCompactness);
    slic->iterate(kSlicIterations);
    slic->getLabels(labels);
  }
  labels.convertTo(labels, CV_32F);
  return labels;
}

cv::Mat local_weights(const Problem& problem, const cv::Mat& labels, const cv::Mat& gradient,
                      int axis, const NlmWlsOptions& options) {
  const cv::Mat colour = forward_difference(problem.guide, axis);
  const cv::Mat depth = forward_difference(problem.target, axis);
  cv::Mat weight;
  cv::exp(channel_mean(colour.mul(colour)) / (-2 * options.sigma_colour * options.sigma_colour) -
              depth.mul(depth) / (2 * options.sigma_depth * options.sigma_depth),
          weight);
  const cv::Mat saliency = gradient.mul(gradient) / (options.sigma_colour * options.sigma_colour);
  // Twice a pixel's value and the difference to the next are the sum of both.
  cv::Mat damping;
  cv::sqrt(1 + 2 * saliency + forward_difference(saliency, axis), damping);
  weight = options.local * weight / damping;
  cv::Mat(kAcrossSuperpixels * weight).copyTo(weight, forward_difference(labels, axis) != 0);
  return weight;
}

}  // namespace

Fields fields_of(NlmWlsOptions& options) {
  return {{"local", &options.local, 0, 1e3, "weight of the four-neighbour term"},
          {"nonlocal", &options.nonlocal, 0, 1e3, "weight of the 11x11 term"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          {"sigma_depth", &options.sigma_depth, 0.1, 1e4, "width of the bicubic-depth weight"},
          {"edge_scale", &options.edge_scale, 0.01, 1e3,
           "guide gradient at which the Gaussians narrow"}};
}

void NlmWlsOptions::validate() const { validate_fields(*this); }

cv::Mat nlm_wls(const Prepared& input, const NlmWlsOptions& options) {
  const Problem& problem = input.problem;
  const Grid grid{problem.target.size(), kNonlocalRadius};
  const Window neighbours = forward_half(gaussian_window(kNonlocalRadius, kNonlocalRadius / 2.0));
  options.validate();
  require_memory(
      "nlm-wls", problem,
      weighing_bytes(grid, neighbours.size()) + 12 * plane_bytes(grid) + image_bytes(grid.size, 22),
      options.memory_limit);
  const cv::Mat guide = three_channels(problem.guide);
  std::array<cv::Mat, 2> gradient;
  for (int axis = 0; axis < 2; ++axis)
    cv::Sobel(guide, gradient[axis], CV_32F, 1 - axis, axis, 3, kSobelScale);
  Planes tensor;
  for (const auto& [a, b] : {std::pair(0, 0), std::pair(0, 1), std::pair(1, 1)}) {
    cv::Mat entry = channel_mean(gradient[a].mul(gradient[b]));
    cv::GaussianBlur(entry, entry, {}, kTensorSigma);
    tensor.emplace_back(grid, entry, 0,
                        static_cast<float>(1 / (2 * options.edge_scale * options.edge_scale)));
  }
  const cv::Mat labels = superpixels(guide);
  const std::array<cv::Mat_<float>, 2> local{
      local_weights(problem, labels, channel_mean(gradient[0]), 0, options),
      local_weights(problem, labels, channel_mean(gradient[1]), 1, options)};

  StencilSystem system(grid, neighbours);
  system.set_weights([&](int y, const Offset& offset, float* weights) {
    HWY_DYNAMIC_DISPATCH(nonlocal_weights)
    (tensor, y, offset, static_cast<float>(options.nonlocal), weights);
    if (std::abs(offset.dx) + offset.dy != 1) return;  // Not one of the four neighbours.
    for (int x = 0; x < grid.size.width; ++x) weights[x] += local[offset.dy](y, x);
  });
  // A trace of the bicubic depth holds regions that are cut off from every sample.
  constexpr double kAnchor = 1e-5;
  const SparseSamples samples = sparse_samples(input);
  cv::add(samples.weight, kAnchor, system.mass.view());
  const auto solver = make_solver(options.solver);
  solver->set_up(system);
  Plane u(grid, problem.target);
  solve_from(*solver, system, Plane(grid, samples.weighted + kAnchor * problem.target), u);
  return u.view().clone();
}

}  // namespace rgif::baselines
#endif
