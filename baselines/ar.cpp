#include "baselines/ar.hpp"

#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/conjugate_gradients.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "rgif/vectorise.hpp"

namespace rgif::baselines {
namespace {

constexpr int kWindowRadius = 4;
constexpr int kPatchRadius = 3;
constexpr int kPatchSide = 2 * kPatchRadius + 1;
constexpr int kMirrored = kWindowRadius + kPatchRadius;

/// The matrix A, as bfloat16 weights and each row's exact inverse sum.
struct Predictor {
  explicit Predictor(const Grid& image_grid)
      : grid(image_grid), window(gaussian_window(kWindowRadius, 1)), inverse_sum(grid) {
    window.pop_back();  // The centre.
    weights = PageBuffer(sizeof(std::uint16_t) *
                         (grid.size.height * window.size() * grid.stride() + grid.left_margin()));
  }
  [[nodiscard]] std::uint16_t* row(int y, std::size_t k) const {
    return static_cast<std::uint16_t*>(weights.data()) + (y * window.size() + k) * grid.stride() +
           grid.left_margin();
  }

  Grid grid;
  Window window;
  PageBuffer weights;
  Plane inverse_sum;
};

[[gnu::always_inline]] inline float widened(std::uint16_t weight) {
  return __builtin_bit_cast(float, std::uint32_t{weight} << 16U);
}

using Yuv = std::array<cv::Mat_<float>, 3>;

/// The squared colour difference between a run of pixels and the run at an offset from it.
RGIF_VECTORISED void colour_distance(const Yuv& yuv, cv::Point from, cv::Point to, int count,
                                     bool sum_first, float* out) {
  const float *y0 = &yuv[0](from), *u0 = &yuv[1](from), *v0 = &yuv[2](from);
  const float *y1 = &yuv[0](to), *u1 = &yuv[1](to), *v1 = &yuv[2](to);
  const float cross = sum_first ? 2 : 0;
#pragma omp simd
  for (int x = 0; x < count; ++x) {
    const float y = y0[x] - y1[x], u = u0[x] - u1[x], v = v0[x] - v1[x];
    out[x] = y * y + u * u + v * v + cross * (y * u + y * v + u * v);
  }
}

/// -log a(x, y) before normalising: one row of the result for each offset of the window.
RGIF_VECTORISED cv::Mat_<float> exponents_of_row(const Yuv& yuv, const Plane& depth,
                                                 const Window& window, int y,
                                                 const ArOptions& options) {
  const auto [width, height] = depth.grid().size;
  const cv::Point origin(kMirrored, kMirrored + y);
  const auto shape_rate = static_cast<float>(1 / (6 * options.sigma_shape * options.sigma_shape));
  const auto colour_rate =
      static_cast<float>(1 / (6 * options.sigma_colour * options.sigma_colour));
  const auto depth_rate = static_cast<float>(1 / (2 * options.sigma_depth * options.sigma_depth));
  cv::Mat_<float> shape(kPatchSide * kPatchSide, width);
  for (int k = 0; k < shape.rows; ++k) {
    float* kernel = shape[k];
    colour_distance(
        yuv, origin,
        origin + cv::Point(k % kPatchSide - kPatchRadius, k / kPatchSide - kPatchRadius), width,
        false, kernel);
#pragma omp simd
    for (int x = 0; x < shape.cols; ++x) kernel[x] = colour_rate * decay(shape_rate * kernel[x]);
  }

  const int count = width;
  cv::Mat_<float> exponents(static_cast<int>(window.size()), width, FLT_MAX);
  std::vector<float> distances(width + kPatchSide);
  for (int k = 0; k < exponents.rows; ++k) {
    const Offset& offset = window[k];
    if (y + offset.dy < 0 || y + offset.dy >= height) continue;
    const int first = std::max(0, -offset.dx);
    const int last = count - std::max(0, offset.dx);
    float* exponent = exponents[k];
    const float *own = depth.row(y), *other = depth.row(y + offset.dy) + offset.dx,
                *distance = distances.data();
#pragma omp simd
    for (int x = first; x < last; ++x) exponent[x] = depth_rate * square(own[x] - other[x]);
    for (int row = 0; row < kPatchSide; ++row) {
      const cv::Point start = origin + cv::Point(-kPatchRadius, row - kPatchRadius);
      colour_distance(yuv, start, start + cv::Point(offset.dx, offset.dy), count + kPatchSide - 1,
                      options.sum_before_squaring, distances.data());
      const float* kernel = shape[row * kPatchSide];
#pragma omp simd
      for (int x = first; x < last; ++x) {
        for (int column = 0; column < kPatchSide; ++column)
          exponent[x] += kernel[column * count + x] * distance[x + column];
      }
    }
  }
  return exponents;
}

/// Subtracting each pixel's least exponent first means that no row can underflow to 0 / 0.
RGIF_VECTORISED void store_row(const cv::Mat_<float>& exponents, int y, Predictor& a) {
  cv::Mat_<float> least;
  cv::reduce(exponents, least, 0, cv::REDUCE_MIN);
  const float* lowest = least[0];
  float* sum = a.inverse_sum.row(y);
  const int width = exponents.cols;
  for (int k = 0; k < exponents.rows; ++k) {
    const float* exponent = exponents[k];
    std::uint16_t* weight = a.row(y, k);
#pragma omp simd
    for (int x = 0; x < width; ++x) {
      weight[x] = static_cast<std::uint16_t>(
          (__builtin_bit_cast(std::uint32_t, decay(exponent[x] - lowest[x])) + 0x8000U) >> 16U);
      sum[x] += widened(weight[x]);
    }
  }
  for (int x = 0; x < width; ++x) sum[x] = 1 / sum[x];
}

/// error = (Id - A) u, and scaled = error / row sum, ready for the transpose.
RGIF_VECTORISED void prediction_error(const Predictor& a, const Plane& u, int y, float* error,
                                      float* scaled) {
  const int width = a.grid.size.width;
  const float *own = u.row(y), *inverse = a.inverse_sum.row(y);
  std::fill_n(error, width, 0.0F);
  for (std::size_t k = 0; k < a.window.size(); ++k) {
    const std::uint16_t* weight = a.row(y, k);
    const float* other = u.row(y + a.window[k].dy) + a.window[k].dx;
#pragma omp simd
    for (int x = 0; x < width; ++x) error[x] += widened(weight[x]) * (own[x] - other[x]);
  }
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    error[x] *= inverse[x];
    scaled[x] = error[x] * inverse[x];
  }
}

/// Adds, over the pixels that predict from row y, -weight * value; or (weight * value)^2.
template <bool Squared>
RGIF_VECTORISED void add_transposed(const Predictor& a, const Plane& values, int y, float* sum) {
  const int width = a.grid.size.width;
  for (std::size_t k = 0; k < a.window.size(); ++k) {
    const int source = y - a.window[k].dy;
    if (source < 0 || source >= a.grid.size.height) continue;
    const std::uint16_t* weight = a.row(source, k) - a.window[k].dx;
    const float* value = values.row(source) - a.window[k].dx;
#pragma omp simd
    for (int x = 0; x < width; ++x)
      sum[x] += Squared ? square(widened(weight[x]) * value[x]) : -widened(weight[x]) * value[x];
  }
}

}  // namespace

cv::Mat autoregressive(const Prepared& input, const ArOptions& options) {
  const Grid grid{input.problem.target.size(), kWindowRadius};
  if (grid.size.area() == 1) return input.problem.target.clone();
  if (const double needed = 260.0 * grid.size.area();
      needed > static_cast<double>(machine_memory())) {
    throw MemoryError(fmt::format("ar needs about {}; use a smaller image or another method",
                                  format_bytes(needed)),
                      needed);
  }
  cv::Mat colours;
  cv::cvtColor(three_channels(input.problem.guide), colours, cv::COLOR_BGR2YUV);
  cv::copyMakeBorder(colours, colours, kMirrored, kMirrored, kMirrored, kMirrored,
                     cv::BORDER_REFLECT);
  Yuv yuv;
  for (int c = 0; c < 3; ++c) cv::extractChannel(colours, yuv[c], c);
  Plane u(grid, input.problem.target);
  Predictor a(grid);
  parallel_for(grid.size.height,
               [&](int y) { store_row(exponents_of_row(yuv, u, a.window, y, options), y, a); });

  const SparseSamples samples = sparse_samples(input);
  const Plane data_weight(grid, samples.weight, 0, static_cast<float>(options.mu));
  Plane scaled(grid);
  // The product has a 17x17 stencil, so its two factors are applied in turn.
  const auto multiply = [&](const Plane& x, Plane& product) {
    parallel_for(grid.size.height,
                 [&](int y) { prediction_error(a, x, y, product.row(y), scaled.row(y)); });
    parallel_for(grid.size.height, [&](int y) {
      float* sum = product.row(y);
      add_transposed<false>(a, scaled, y, sum);
      for (int i = 0; i < grid.size.width; ++i) sum[i] += data_weight.row(y)[i] * x.row(y)[i];
    });
  };
  Plane diagonal(grid, 1);
  parallel_for(grid.size.height,
               [&](int y) { add_transposed<true>(a, a.inverse_sum, y, diagonal.row(y)); });

  ConjugateGradients solver(grid);
  solver.set_diagonal(diagonal, data_weight);
  Plane residual(grid);
  Plane correction(grid);
  multiply(u, residual);
  cv::subtract(options.mu * samples.weighted, residual.view(), residual.view());
  solver.solve(multiply, {.tolerance = options.tolerance, .max_iterations = options.max_iterations},
               residual, correction);
  return u.view() + correction.view();
}

}  // namespace rgif::baselines
