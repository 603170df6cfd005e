#include "rivals/jbu.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/base/memory.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "rivals/common.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/jbu.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

/// The planes that `spread` fills: three of colour, and then these.
constexpr int kValuePlane = 3;
constexpr int kWeightPlane = 4;

/// Adds one sample to each pixel of row `y`. `samples` are the planes that `spread` fills.
void add_jbu_samples(const Planes& samples, int row, float row_weight, float rate,
                     // Where every colour is far off, distance alone decides.
                     const Planes& guide, int y, float* sum, float* total) {
  const Floats trace = splat(1e-12F);
  const std::array colour{samples[0].row(row), samples[1].row(row), samples[2].row(row)};
  const std::array own{guide[0].row(y), guide[1].row(y), guide[2].row(y)};
  const float* value = samples[kValuePlane].row(row);
  const float* weight = samples[kWeightPlane].row(row);
  const int width = guide[0].grid().size.width;
  for (int x = 0; x < width; x += kLanes) {
    Floats distance = splat(0);
    for (int c = 0; c < 3; ++c) {
      const Floats step = load(colour[c] + x) - load(own[c] + x);
      distance = MulAdd(step, step, distance);
    }
    const Floats w =
        splat(row_weight) * load(weight + x) * (exp_minus(splat(rate) * distance) + trace);
    add_to(sum + x, w * load(value + x));
    add_to(total + x, w);
  }
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {
namespace {

HWY_EXPORT(add_jbu_samples);

using HWY_NAMESPACE::kValuePlane;
using HWY_NAMESPACE::kWeightPlane;

float spatial_weight(int pixel, int pixels, int sample, int samples, double sigma) {
  const double distance = (pixel + 0.5) * samples / pixels - 0.5 - sample;
  return sample < 0 || sample >= samples
             ? 0
             : static_cast<float>(std::exp(-distance * distance / (2 * sigma * sigma)));
}

/// For each output column, the sample `shift` columns from its own: three planes of colour, its
/// value and its weight, with a row for each row of samples. The kernel then reads them in order.
void spread(const Prepared& input, const cv::Mat_<cv::Vec3f>& colours, int shift, double sigma,
            Planes& to) {
  // Filled holes keep a trace of weight, for windows that hold nothing else.
  constexpr float kHoleWeight = 1e-8F;
  const int width = to[0].grid().size.width;
  std::vector<int> source(width);
  std::vector<float> weight(width);
  for (int x = 0; x < width; ++x) {
    const int column = nearest_index(x, width, colours.cols) + shift;
    weight[x] = spatial_weight(x, width, column, colours.cols, sigma);
    source[x] = std::clamp(column, 0, colours.cols - 1);
  }
  parallel_for(colours.rows, [&](int row) {
    for (int x = 0; x < width; ++x) {
      to[kValuePlane].row(row)[x] = input.samples.at<float>(row, source[x]);
      to[kWeightPlane].row(row)[x] =
          weight[x] * (input.sample_confidence.empty()
                           ? 1
                           : input.sample_confidence.at<float>(row, source[x]) + kHoleWeight);
      for (int c = 0; c < 3; ++c) to[c].row(row)[x] = colours(row, source[x])[c];
    }
  });
}

}  // namespace

Fields fields_of(JbuOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.2, 16, "spatial width, in low-resolution pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"}};
}

void JbuOptions::validate() const { validate_fields(*this); }

cv::Mat jbu(const Prepared& input, const JbuOptions& options) {
  options.validate();
  const cv::Size size = input.problem.guide.size();
  const Grid grid{size, 0};
  const Grid sample_rows{{size.width, input.samples.rows}, 0};
  require_memory("jbu", input.problem,
                 5 * plane_bytes(grid) + 5 * plane_bytes(sample_rows) + image_bytes(size, 4) +
                     image_bytes(input.samples.size(), 3),
                 options.memory_limit);
  const cv::Mat colour_guide = three_channels(input.problem.guide);
  const Planes guide = split_planes(grid, colour_guide);
  cv::Mat_<cv::Vec3f> colours;
  cv::resize(colour_guide, colours, input.samples.size(), 0, 0, cv::INTER_LINEAR);
  const int radius = cvCeil(2 * options.sigma_space);
  // The mean over three channels, in a Gaussian.
  const auto rate = static_cast<float>(1 / (6 * options.sigma_colour * options.sigma_colour));

  Plane sum(grid);
  Plane total(grid);
  Planes samples = zero_planes(sample_rows, kWeightPlane + 1);
  for (int shift = -radius; shift <= radius; ++shift) {
    spread(input, colours, shift, options.sigma_space, samples);
    parallel_for(size.height, [&](int y) {
      const int own = nearest_index(y, size.height, colours.rows);
      for (int row = std::max(0, own - radius); row <= std::min(colours.rows - 1, own + radius);
           ++row) {
        HWY_DYNAMIC_DISPATCH(add_jbu_samples)
        (samples, row, spatial_weight(y, size.height, row, colours.rows, options.sigma_space), rate,
         guide, y, sum.row(y), total.row(y));
      }
    });
  }
  return sum.view() / total.view();
}

}  // namespace rgif::baselines
#endif
